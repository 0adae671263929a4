import { expect, test } from "vitest";
import { pack } from "./helpers.js";

test.each([3, 24, 31])("two spheres lean across a tube in %iD", (dimension) => {
  const problem = { dimension, container: { type: "cylinder", radius: 1.5 }, spheres: [{ radius: 1, count: 2 }] };
  const goal = (2 + Math.sqrt(3)) * (1 + 1e-9);
  expect(pack(problem, { goal }).size).toBeCloseTo(2 + Math.sqrt(3), 8);
});

test("a dozen spheres in a narrow 4D cylinder do as well as under the feasible directions method", () => {
  const problem = {
    dimension: 4,
    container: { type: "cylinder", radius: 2.1 },
    clearance: { pair: 0.05, wall: 0.1 },
    spheres: Array.from({ length: 12 }, (_, i) => ({ radius: (50 + 6 * i) / 100 })),
  };
  const goal = 6.313;
  expect([1, 2, 3, 4].some((seed) => pack(problem, { seed, goal }).size <= goal)).toBe(true);
});

test.each([1, 2, 3, 4])("twelve spheres that fit below the waist of a 5D hourglass go there, with seed %i", (seed) => {
  const container = { type: "hourglass", a: 1.5, b: 3, waist: 4 };
  const spheres = Array.from({ length: 12 }, (_, i) => ({ radius: 1 - i / 24 }));
  // The feasible directions method needs about 6.
  expect(pack({ dimension: 5, container, spheres }, { seed, goal: 3 }).size).toBeLessThan(3);
});

test("spheres that overfill the floor of an hourglass in 31D are stacked above it", () => {
  const container = { type: "hourglass", a: 1.5, b: 3, waist: 4 };
  // The feasible directions method reaches 8.27.
  expect(pack({ dimension: 31, container, spheres: [{ radius: 1, count: 7 }] }, { goal: 8.3 }).size).toBeLessThan(8.3);
});
