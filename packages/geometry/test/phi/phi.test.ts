import fc from "fast-check";
import { expect, test } from "vitest";
import { activeSet } from "../../src/phi/active-set.js";
import { pairDistance, pairPhi } from "../../src/phi/pair.js";
import { tangentPhi } from "../../src/phi/tangent.js";
import { createWallBatch } from "../../src/walls/batch.js";
import { lidWall } from "../../src/walls/flat.js";
import { paraboloidWall } from "../../src/walls/paraboloid.js";
import { differences, imagesOf, minus, near, range, seeded } from "../naive.js";

const instanceOf = (reach, rest) => ({
  dimension: 2,
  count: reach.length,
  pairReach: Float64Array.from(reach),
  lidReach: Float64Array.from(reach),
  pairExtra: new Map(),
  container: { walls: [] },
  ...rest,
});

test("the pair function is the squared distance less the least allowed, and has that gradient", () => {
  expect(pairPhi(Float64Array.of(9, 9, 1, 1, 4, 5), 2, 1, 2, 4)).toBe(9);
  const { point } = seeded();
  for (let trial = 0; trial < 50; trial++) {
    const [centers, gradient] = [point(6, -5, 5), new Float64Array(3)];
    pairPhi(Float64Array.from(centers), 3, 0, 1, 2, gradient);
    const slopes = differences((at) => pairPhi(Float64Array.from(at), 3, 0, 1, 2), centers, 1e-4);
    expect([...gradient, ...gradient.map((g) => -g)]).toEqual(near(slopes, 7));
  }
});

test("a pair's own clearance counts in either order, and from any distance", () => {
  const instance = instanceOf([1, 1, 2], { pairExtra: new Map([[0 * 3 + 2, 50]]) });
  expect([pairDistance(instance, 0, 2), pairDistance(instance, 2, 0), pairDistance(instance, 1, 2)]).toEqual([
    53, 53, 3,
  ]);
  const active = activeSet(instance, { centers: Float64Array.of(0, 0, 9, 9, 0, 53), size: 1 }, 0.1);
  expect(active).toEqual([{ spheres: [0, 2], value: 0, gradient: Float64Array.of(0, -1), sizeGradient: 0 }]);
});

test.each([
  ["open space", undefined],
  ["a cell so small that a pair meets twice", { fixed: [2.5, 0], growth: [0, 1] }],
])("the active pairs are those of a double loop, in %s", (_, cell) => {
  const { point } = seeded();
  const [reach, centers] = [point(25, 0.2, 0.9), range(25).map(() => point(2, 0, 6))];
  const periods = cell ? [2.5, 6] : [];
  const expected = centers.flatMap((a, i) =>
    centers.flatMap((b, j) =>
      imagesOf(b, periods, 4).flatMap((image) => {
        const offset = minus(a, image);
        const apart = Math.hypot(...offset);
        const value = apart - reach[i] - reach[j];
        // The image moves with the size by as many periods as it is from its sphere.
        const sizeGradient = (((b[1] - image[1]) / 6) * offset[1]) / apart;
        return i < j && value <= 0.3 ? [[value, i, j, ...offset.map((x) => x / apart), sizeGradient]] : [];
      }),
    ),
  );
  const found = activeSet(
    instanceOf(reach, { cell }),
    { centers: Float64Array.from(centers.flat()), size: 6 },
    0.3,
  ).map(({ value, spheres, gradient, sizeGradient }) => [value, ...spheres, ...gradient, sizeGradient]);
  const byValue = (rows) => rows.toSorted((a, b) => a[0] - b[0]);
  expect(expected.length).toBeGreaterThan(20);
  expect(byValue(found)).toEqual(byValue(expected).map((row) => near(row)));
});

test("only the spheres near a wall are active at it", () => {
  const wall = lidWall(2);
  const active = activeSet(
    instanceOf([1, 1], { container: { walls: [wall] } }),
    { centers: Float64Array.of(0, 1, 9, 3.75), size: 5 },
    0.5,
  );
  expect(active).toEqual([{ spheres: [1], wall, value: 0.25, gradient: Float64Array.of(0, -1), sizeGradient: 1 }]);
});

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
