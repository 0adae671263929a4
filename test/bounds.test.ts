import { createRandom } from "@phipack/core";
import { createModel, nearestTotals } from "@phipack/core/internal";
import { builtins } from "phipack";
import { expect, test } from "vitest";
import { leastBins, measureBin, mostValue } from "../packages/geometry/src/bounds/index.js";
import { regionAt } from "../packages/geometry/src/bounds/region.js";
import { createContainer, scaleShape } from "../packages/geometry/src/instance/shape.js";
import { brick, rectangle, ringMesh, starHole, starPoints, together } from "../packages/geometry/test/shapes.js";

const pluginOf = ({ container }) => builtins.find(({ name }) => name === container.type);

function binOf(keys) {
  const problem = { dimension: 2, container: { type: "cube" }, goal: "fewest", ...keys };
  return measureBin(createModel(problem, pluginOf(problem)));
}

test.each([
  ["a square that they span", { size: 4 }, 4],
  ["a single file", { container: { type: "box", base: [2] }, size: 10 }, 5],
  ["a circle too small for two", { container: { type: "ball" }, size: 1.999 }, 1],
  ["a hexagon of seven", { container: { type: "ball" }, size: 3 }, 7],
  ["a square, with clearances", { size: 5, clearance: { pair: 0.5, wall: 0.25, lid: 0.25 } }, 4],
  ["a far strip", { container: { type: "outline", points: rectangle(1e9 + 0.25, -1e9, 10, 2) }, size: 1 }, 5],
])("the capacity for unit discs in %s is the number that fit", (_, keys, count) => {
  expect(binOf({ ...keys, spheres: [{ radius: 1 }] }).itemTypes[0].capacity).toBe(count);
});

test("no capacity is below a square grid's count, at any scale", () => {
  const random = createRandom(1);
  for (let round = 0; round < 60; round++) {
    const [dimension, side, radius] = [2 + random.integer(4), 1 + random.integer(6), 2 ** (random.integer(60) - 30)];
    const [{ capacity }] = binOf({ dimension, size: 2 * side * radius, spheres: [{ radius }] }).itemTypes;
    expect(capacity).toBeGreaterThanOrEqual(side ** dimension);
  }
});

test("the bound on bins counts items that exclude each other, as well as volume", () => {
  const large = [
    { radius: 3.2, count: 2 },
    { radius: 3.1, count: 3 },
  ];
  expect(leastBins(binOf({ size: 10, spheres: large }), "most")).toBe(5);
  const mixed = [
    { radius: 3.2, count: 3 },
    { radius: 0.1, count: 7000 },
  ];
  expect(leastBins(binOf({ size: 10, spheres: mixed }), "most")).toBe(Math.ceil((Math.PI * (3 * 3.2 ** 2 + 70)) / 100));
});

test("the bound on the value is never below the best choice by volume and count", () => {
  const random = createRandom(2);
  for (let round = 0; round < 200; round++) {
    const shares = Array.from({ length: 7 }, () => 0.05 + 0.5 * random.next()).sort((a, b) => b - a);
    const itemTypes = shares.map((leastShare) => ({ leastShare, wallClearance: 0, capacity: 3 }));
    const values = shares.map(() => (round % 2 ? 1 + random.integer(5) : random.next()));
    const knapsack = values.map((value, itemType) => ({ itemType, least: 0, most: 1, value }));
    let best = 0;
    for (let chosen = 0; chosen < 128; chosen++) {
      const sum = (each) => each.reduce((total, one, type) => total + ((chosen >> type) & 1) * one, 0);
      if (sum(shares) <= 1 && sum(shares.map(() => 1)) <= 3) best = Math.max(best, sum(values));
    }
    const bound = mostValue({ itemTypes }, knapsack, nearestTotals);
    expect(bound).toBeGreaterThanOrEqual(best * (1 - 1e-15));
    expect(bound).toBeLessThanOrEqual(best + Math.max(...values));
    if (round % 2) expect(bound).toBe(Math.floor(bound));
  }
});

test.each([0, 1e6])("the largest circle in a triangle of sides 3, 4 and 5, at %d, has radius 1", (offset) => {
  const points = [
    [0, 0],
    [4, 0],
    [0, 3],
  ].map((point) => point.map((x) => x + offset));
  const spheres = [1.4, 1.002, 1, 0.99].map((radius) => ({ radius }));
  expect(binOf({ container: { type: "outline", points }, size: 1, spheres }).misfits).toEqual([0, 1]);
});

test("a pin leaves no room, or just enough, however large it is", () => {
  const misfitsOver = (radius, depth) =>
    binOf({
      size: 4,
      spheres: [{ radius: 1 }, { radius, center: [1, -radius + depth] }, { radius, center: [3, -radius + depth] }],
    }).misfits;
  expect([1e3, 1e9].flatMap((radius) => [misfitsOver(radius, 2), misfitsOver(radius, 2.1)])).toEqual([
    [],
    [0],
    [],
    [0],
  ]);
});

test.each([
  ["ball", {}, 7, 1e-13],
  ["ellipsoid", { semiAxes: [1, 2, 3] }, 3, 1e-13],
  ["box", { base: [0.1, 7] }, 3, 1e-13],
  ["cylinder", { radius: 2, innerRadius: 1 }, 4, 1e-13],
  ["cone", { slope: 0.3, baseRadius: 1 }, 32, 1e-12],
  ["paraboloid", { p: 2 }, 2, 1e-4],
  ["paraboloid", { p: 0.1 }, 9, 1e-3],
  ["hyperboloid", { a: 3, b: 4 }, 4, 1e-4],
  ["hourglass", { a: 1, b: 2, waist: 3 }, 6, 1e-3],
  ["outline", { points: starPoints, holes: [starHole] }, 2, 1e-12],
  ["mesh", brick([1e3, 0, 0], [1001, 2, 3]), 3, 1e-9],
  ["mesh", ringMesh, 3, 1e-11],
  // One block lies behind the other from every side that is tried.
  ["mesh", together(brick([0, 0, 0], [1, 1, 1]), brick([2, 2, 2], [3, 3, 3]), brick([5, 5, 5], [6, 6, 6])), 3, 3],
])("the proved volume of the %s is its volume, or a little more", (type, parameters, dimension, excess) => {
  const problem = { dimension, container: { type, ...parameters }, spheres: [{ radius: 1 }] };
  const plugin = pluginOf(problem);
  const region = regionAt(problem, plugin, 5, scaleShape(problem, plugin, 1));
  const ratio = region.mostVolume(0) / createContainer(problem, plugin).volume(5);
  expect(region.isChecked).toBe(true);
  expect(ratio).toBeGreaterThan(1 - 1e-15);
  expect(ratio).toBeLessThan(1 + excess);
});
