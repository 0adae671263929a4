import { createRandom, findContainers } from "@phipack/core";
import { createModel, summarize } from "@phipack/core/internal";
import { isTooSmall, lacksRoomForFew, SizeProver } from "@phipack/geometry/internal";
import { builtins, checkFigures, solve } from "phipack";
import { describe, expect, test } from "vitest";
import { closedForms } from "../../bench/src/problems/closed-forms.js";
import { solveChecked } from "../solve-checked.js";

const modelOf = (problem) => createModel(problem, findContainers(problem, builtins));
const circle = (radii) => ({ dimension: 2, container: { type: "ball" }, spheres: radii.map((radius) => ({ radius })) });
const once = { starts: 1, workers: 1 };

function boundBelow(problem, size) {
  const prover = new SizeProver(modelOf(problem), size / 2);
  for (const _ of prover.approach(size));
  return prover.bound;
}

describe("no size that holds a packing is ruled out", () => {
  const containers = (n, wide) => [
    { type: "ball" },
    { type: "cube" },
    { type: "box", base: new Array(n - 1).fill(2 * wide) },
    { type: "cylinder", radius: wide },
    { type: "paraboloid", p: wide / 2 },
    { type: "cone", slope: wide / 4, baseRadius: wide / 3 },
    { type: "hyperboloid", a: wide, b: 2 },
    { type: "ellipsoid", semiAxes: [wide, 1, 1.5].slice(0, n) },
  ];

  test.each(Array.from({ length: 48 }, (_, seed) => seed))("seed %i", async (seed) => {
    const random = createRandom(seed);
    const draw = (least, most) => Number((least + (most - least) * random.next()).toFixed(2));
    const dimension = seed % 3 === 0 ? 3 : 2;
    const spheres = Array.from({ length: 2 + random.integer(2) }, () => ({
      radius: draw(0.5, 1.2),
      count: 1 + random.integer(2),
      wallClearance: random.integer(2) * draw(0, 0.2),
    }));
    const clearance = { pair: random.integer(2) * draw(0, 0.3), lid: random.integer(2) * draw(0, 0.3) };
    const problem = { dimension, container: containers(dimension, draw(1.5, 3))[seed % 8], clearance, spheres };
    const { size } = await solveChecked(problem, { ...once, seed });
    expect(lacksRoomForFew(modelOf(problem), size)).toBe(false);
  });

  test.each(closedForms.filter(({ problem }) => problem.spheres.length <= 5).map((one) => [one.problem.name, one]))(
    "%s",
    (_, { problem, size }) => expect(isTooSmall(modelOf(problem), size * (1 + 1e-15))).toBe(false),
  );

  test("spheres that lie in a ring are left out", () => {
    const problem = {
      ...circle([]),
      spheres: [
        { radius: 2, innerDiameter: 3.9, count: 2 },
        { radius: 1.9, count: 2 },
      ],
    };
    expect([4, 3.99].map((size) => isTooSmall(modelOf(problem), size))).toEqual([false, true]);
  });
});

test.each(["circle-3", "circle-5", "circle-unequal", "strip-7", "ball-4", "ball-4d-5"])(
  "%s is proved to 1e-6",
  (name) => {
    const { problem, size } = closedForms.find((one) => one.problem.name === name);
    expect(boundBelow(problem, size)).toBeGreaterThan(size / (1 + 1e-6));
  },
);

test.each([
  ["a square", { type: "cube" }, 2 + Math.SQRT2 / 2 + Math.sqrt(6) / 2],
  ["a wedge with a right angle", { type: "cone", slope: 1 }, 1 + 2 * Math.SQRT2],
])("three circles in %s are proved to 1e-6", (_, container, size) => {
  const bound = boundBelow({ ...circle([1, 1, 1]), container }, size);
  expect(bound).toSatisfy((found) => found > size / (1 + 1e-6) && found <= size);
});

test("radii 1 to 10 are proved by the largest of them", () => {
  expect(boundBelow(circle([1, 2, 3, 4, 5, 6, 7, 8, 9, 10]), 22.000193013)).toBeGreaterThan(22.000193013 / (1 + 1e-6));
});

test("Oler's inequality bounds many equal circles", () => {
  // With ρ = (R − 1)/2, it allows 2πρ²/√3 + πρ + 1 circles.
  const [a, b] = [(2 * Math.PI) / Math.sqrt(3), Math.PI];
  const oler = 1 + (Math.sqrt(b * b + 4 * a * 99) - b) / a;
  const bound = boundBelow({ ...circle([]), spheres: [{ radius: 1, count: 100 }] }, 11.1);
  expect(bound).toSatisfy((found) => found <= oler && found > oler * (1 - 3e-4));
});

test("a timed run stops at its proof, and says how near it is", async () => {
  const solution = await solve(circle([4, 5, 6, 7]), { time: 1000, workers: 1 });
  expect(solution.stopReason).toBe("optimal");
  expect(summarize(solution, findContainers(solution.problem, builtins)).whenOptimal).toMatch(
    /within \de-7, .* proved best$/,
  );
});

test("an opened solution keeps a bound whose proof can be made again, and loses one that is a little higher", async () => {
  const solution = await solve(circle([4, 5, 6, 7]), once);
  expect(checkFigures(solution)).toEqual({ solution, notices: [] });
  const size = solution.size * (1 + 1e-5);
  const forged = { ...solution, size, density: undefined, lowerBound: size * (1 - 5e-7) };
  expect(checkFigures(forged).notices.map(({ field }) => field)).toEqual(["lowerBound", "stopReason"]);
});
