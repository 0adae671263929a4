import fc from "fast-check";
import { expect, it } from "vitest";
import type { Disc } from "../src/page/page.js";
import { withoutHidden } from "../src/svg/hidden.js";

const between = (min: number, max: number) => fc.integer({ min: 100 * min, max: 100 * max }).map((k) => k / 100);
const disc = fc.record({ x: between(10, 20), y: between(10, 20), r: between(0.1, 9) });
const seenAt = (discs: Disc[], x: number, y: number) =>
  discs.findLast((one) => Math.hypot(one.x - x, one.y - y) < one.r)?.index;

it("drops a disc behind a larger one, but not one in front", () => {
  const discs = [2, 8, 2].map((r, index) => ({ index, x: 10, y: 10, r }));
  expect(withoutHidden(discs, 20, 20)).toEqual(discs.slice(1));
});

it("never changes which disc is seen at a point", () => {
  const points = Array.from({ length: 70 * 70 }, (_, at) => [0.43 * (at % 70), 0.43 * Math.floor(at / 70)]);
  const property = fc.property(fc.array(disc, { minLength: 10, maxLength: 30 }), (shapes) => {
    const all = shapes.map((shape, index) => ({ ...shape, index }));
    const kept = withoutHidden(all, 30, 30);
    return points.every(([x, y]) => seenAt(kept, x, y) === seenAt(all, x, y));
  });
  fc.assert(property, { seed: 1, numRuns: 30 });
});
