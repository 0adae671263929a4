import { createRandom } from "@phipack/core";
import { expect, test, vi } from "vitest";
import { searchBin } from "../../src/one-bin/search.js";
import { certifyLayouts } from "../../src/presolve/postsolve.js";
import { presolve } from "../../src/presolve/presolve.js";
import { stack, strategy } from "../fixtures/plugins.js";
import { layoutOf, modelOf } from "../models.js";

// A tube that holds seven balls in single file.
const tube = { dimension: 3, container: { type: "cylinder", radius: 2.2 }, size: 29 };
const presolved = presolve(modelOf({ ...tube, spheres: [{ radius: 2, count: "any" }] }));
const knapsack = [{ itemType: 0, least: 0, most: 9, value: 1 }];
const search = (own, known) =>
  [...searchBin(presolved, own, knapsack, { random: createRandom(1) }, known)].filter(Boolean);
const stacker = strategy("stacker", (instance) => [stack(instance, 0)]);

test("a strategy that can only shrink a container fills a bin all the same", () => {
  const best = search(stacker).at(-1);
  expect(best.itemTypes).toHaveLength(7);
  expect(certifyLayouts(presolved, [best])).toBeDefined();
});

test("a strategy's own fill works in scaled lengths, and only its gains come out", () => {
  const filling = (...heights) => ({
    kinds: new Int32Array(heights.length),
    centers: Float64Array.from(heights.flatMap((height) => [0, 0, height])),
  });
  const fill = vi.fn(() => [filling(1.5), undefined, filling(1.5, 4), filling(2, 5)]);
  const initial = layoutOf(29, [0, 0, 0, 6]);
  expect(search({ ...stacker, fill }, { initial, toBeat: initial })).toEqual([
    layoutOf(29, [0, 0, 0, 3], [0, 0, 0, 8]),
  ]);
  expect(fill.mock.calls[0]).toMatchObject([{ size: 14.5, most: Int32Array.of(9) }, { initial: filling(3) }]);
});

test("a filling that the knapsack does not allow fails the restart", () => {
  const fill = () => [{ kinds: new Int32Array(10), centers: new Float64Array(30) }];
  expect(() => search({ ...stacker, fill })).toThrow(/stacker strategy gave a filling/);
});
