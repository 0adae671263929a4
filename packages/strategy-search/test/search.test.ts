import { createRandom } from "@phipack/core";
import { expect, test } from "vitest";
import { search } from "../src/index.js";
import { instanceOf, mixed, pack, shapes } from "./helpers.js";

const radii = (...values) => values.map((radius) => ({ radius }));
const units = (count) => [{ radius: 1, count }];
const ball = { type: "ball" };

test.each([
  ["one small sphere in a bowl", 2, { type: "paraboloid", p: 2 }, radii(1), 2],
  ["one sphere on the ridge", 2, { type: "paraboloid", p: 2 }, radii(6), 16],
  ["one sphere on the ridge, in 5D", 5, { type: "paraboloid", p: 2 }, radii(6), 16],
  ["a speck beside two discs", 2, ball, radii(3, 2, 1e-7), 5],
  ["radii thousands of times apart", 2, ball, radii(1, 4000, 30, 1, 900), 4900],
  ["seven discs", 2, ball, units(7), 3],
  ["nineteen discs", 2, ball, units(19), 1 + Math.SQRT2 + Math.sqrt(6)],
  ["specks among three giants", 2, ball, [{ radius: 100, count: 3 }, ...units(100)], 100 + 200 / Math.sqrt(3)],
  ["a simplex in 12D", 12, ball, units(13), 1 + Math.sqrt(24 / 13)],
  ["eight in a cube", 3, { type: "cube" }, units(8), 4],
  ["a tube that fits exactly", 3, { type: "cylinder", radius: 1 }, units(3), 6],
  ["a strip that two discs span exactly", 2, { type: "box", base: [4] }, units(6), 6],
  [
    "specks in a strip that the discs fill",
    2,
    { type: "box", base: [2] },
    [...units(5), { radius: 0.25, count: 8 }],
    10,
  ],
  [
    "a disc too wide for the waist and the floor",
    2,
    { type: "hourglass", a: 3, b: 4, waist: 6 },
    radii(5, 1),
    11 + 20 / 3,
  ],
])("finds the known optimum for %s", (_, dimension, container, spheres, optimum) => {
  const { size } = pack({ dimension, container, spheres }, { goal: optimum * (1 + 1e-9) });
  expect(size / optimum).toBeGreaterThan(1 - 1e-15);
  expect(size / optimum).toBeLessThan(1 + 1e-9);
});

test.each([2, 3].flatMap((dimension) => shapes(dimension).map((container) => [container.type, dimension, container])))(
  "yields ever smaller feasible packings in a %s in %iD, with clearances",
  (_, dimension, container) => {
    const clearance = { pair: 0.05, wall: 0.1, lid: 0.02, pairs: [[0, 25, 2]] };
    const { sizes } = pack({
      dimension,
      container,
      goal: "smallest",
      clearance,
      spheres: [...mixed(25), { radius: 1, wallClearance: 0.3 }],
    });
    expect(sizes.length).toBeGreaterThan(1);
    expect(sizes).toEqual(sizes.toSorted((a, b) => b - a));
  },
);

test("rows that span a strip exactly cost almost nothing", () => {
  const { size } = pack({ dimension: 2, container: { type: "box", base: [10] }, spheres: units(23) });
  expect(size).toBeLessThan((2 + 4 * Math.sqrt(3)) * (1 + 1e-4));
});

test("spheres that cannot pass the waist are shared between the two chambers", () => {
  const { spheres } = pack({
    dimension: 2,
    container: { type: "hourglass", a: 0.3, b: 0.4, waist: 5 },
    spheres: units(20),
  });
  const below = spheres.filter(({ center }) => center[1] < 5).length;
  expect(below).toBeGreaterThanOrEqual(3);
  expect(below).toBeLessThan(20);
});

test.each([1e-9, 1e12])("packs as well with every length times %d", (scale) => {
  const at = (k) => pack({ dimension: 2, container: { type: "paraboloid", p: 2 * k }, spheres: mixed(8, k) }).size / k;
  expect(at(scale) / at(1)).toBeCloseTo(1, 7);
});

test("a start of fixed work repeats exactly, and depends on its seed", () => {
  const problem = { dimension: 3, container: ball, spheres: mixed(15) };
  const first = pack(problem).packing;
  expect(pack(problem).packing).toEqual(first);
  expect(pack(problem, { seed: 2 }).packing.centers).not.toEqual(first.centers);
});

test("a resumed packing that overlaps is mended first, and kept", () => {
  const problem = { dimension: 2, container: ball, spheres: mixed(25) };
  const { centers, size } = pack(problem).packing;
  const initial = { centers: centers.map((x) => 0.9999 * x), size: 0.9999 * size };
  expect(pack(problem, { initial, goal: Infinity }).packing.size / size).toBeLessThan(1 + 1e-6);
});

test("a resumed packing whose centres coincide is pulled apart", () => {
  const initial = { centers: new Float64Array(14), size: 3 };
  expect(pack({ dimension: 2, container: ball, spheres: units(7) }, { initial, goal: Infinity }).size).toBeLessThan(4);
});

test("thousands of spheres get a first packing, even with no time left", () => {
  const instance = instanceOf({ dimension: 3, container: { type: "cube" }, spheres: mixed(4000) });
  const packings = [...search.run(instance, { random: createRandom(1), secondsLeft: () => -1 })].filter(Boolean);
  const volume = instance.radii.reduce((sum, radius) => sum + (4 / 3) * Math.PI * radius ** 3, 0);
  expect(volume / packings[0].size ** 3).toBeGreaterThan(0.4);
});
