import fc from "fast-check";
import { expect, test } from "vitest";
import { tangentPhi } from "../../src/phi/tangent.js";
import { createWallBatch } from "../../src/walls/batch.js";
import { paraboloidWall } from "../../src/walls/paraboloid.js";

function fastPhi(center: number[], radius: number, p: number) {
  const batch = createWallBatch(center.length, 1);
  batch.centers.set(center);
  paraboloidWall(p, center.length).evaluate(batch);
  return batch.phi[0] - radius;
}

const steps = (min: number, max: number) => fc.integer({ min: min * 1000, max: max * 1000 }).map((k) => k / 1000);

test.each([
  ["inside", (wall: number, offset: number) => wall + offset],
  ["outside", (wall: number, offset: number) => wall - offset],
  ["below the bottom", (_: number, offset: number) => -offset],
])("equals the fast form %s", (_, height) => {
  const across = fc.array(steps(-8, 8), { minLength: 1, maxLength: 4 });
  const property = fc.property(across, steps(0, 30), steps(0.1, 10), (x, offset, p) => {
    const center = [...x, height(Math.hypot(...x) ** 2 / (2 * p), offset)];
    expect(tangentPhi(center, 0.7, p)).toBeCloseTo(fastPhi(center, 0.7, p), 9);
  });
  fc.assert(property, { seed: 1, numRuns: 500 });
});

test("on the axis, measures to the bottom or to a ring", () => {
  expect(tangentPhi([0, 0, 1.5], 1, 2)).toBeCloseTo(0.5, 12);
  expect(tangentPhi([0, 0, 10], 6, 2)).toBeCloseTo(0, 12);
  expect(tangentPhi([0, -3], 1, 2)).toBeCloseTo(-4, 12);
});
