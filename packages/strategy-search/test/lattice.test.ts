import { createRandom } from "@phipack/core";
import { expect, test } from "vitest";
import { latticesOf } from "../src/lattice/lattices.js";
import { pack } from "./helpers.js";

const units = (count) => [{ radius: 1, count }];
const box = (...base) => ({ type: "box", base });

test.each([
  ["discs in rows", 2, box(70), [{ diameter: 14, count: 77 }], 207.99],
  ["balls in layers", 3, box(22.8, 14), [{ diameter: 2, count: 1226 }], 24.862],
  ["rows spread to the walls", 2, box(7.5), units(51), 2 + 16 * Math.sqrt(4 - 1.1 ** 2)],
  ["a face-centred cube", 3, { type: "cube" }, units(108), 2 + 5 * Math.SQRT2],
  ["a cube of D4", 4, { type: "cube" }, units(313), 2 + 4 * Math.SQRT2],
  ["a hexagon in a circle", 2, { type: "ball" }, units(199), 1 + 2 * Math.sqrt(52)],
])("is not behind the layout by hand for %s", (_, dimension, container, spheres, byHand) => {
  const goal = byHand * (1 + 1e-9);
  expect(pack({ dimension, container, spheres }, { goal }).size).toBeLessThan(goal);
});

test("nearly equal discs, and a few small ones among them, still lie in rows", () => {
  const random = createRandom(3);
  const spheres = Array.from({ length: 200 }, () => ({ radius: 1 - 0.01 * random.next() }));
  const goal = 2 + 19 * Math.sqrt(3);
  const problem = { dimension: 2, container: box(21), spheres: [...spheres, { radius: 0.3, count: 5 }] };
  expect(pack(problem, { goal }).size).toBeLessThan(goal);
});

test("rows follow the walls of a drawing that is turned", () => {
  const [cos, sin] = [0.8, 0.6];
  const [width, height] = [21, 2 + 14 * Math.sqrt(3)];
  const points = [
    [0, 0],
    [width, 0],
    [width, height],
    [0, height],
  ].map(([x, y]) => [cos * x - sin * y, sin * x + cos * y]);
  const problem = { dimension: 2, container: { type: "outline", points }, goal: "smallest", spheres: units(150) };
  expect(pack(problem, { goal: 1 + 1e-9 }).size).toBeLessThan(1 + 1e-9);
});

test.each([
  [2, Math.PI / Math.sqrt(12), Math.PI],
  [3, Math.PI / Math.sqrt(18), (4 / 3) * Math.PI],
  [4, Math.PI ** 2 / 16, Math.PI ** 2 / 2],
])("the first lattice in %iD is the densest lattice", (dimension, density, unitBall) => {
  expect((latticesOf(dimension)[0].density * unitBall) / 2 ** dimension).toBeCloseTo(density, 12);
});
