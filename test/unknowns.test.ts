// The goal largest, and containers with ranges, through the library with fixed work.

import { parseContainer } from "@phipack/io";
import { runStart } from "@phipack/solver";
import {
  builtins,
  checkFigures,
  defineContainer,
  exportSolution,
  readOrder,
  readSolution,
  solve,
  verify,
} from "phipack";
import { describe, expect, test } from "vitest";
import { solveChecked as run } from "./solve-checked.js";

/** Like a queue, it passes only numbers, and is not trusted. `change` may alter each packing on its way. */
const remote = (concurrency, change = (packing) => packing) => ({
  concurrency,
  run: async (job, hooks) => change(await runStart(job, builtins, { ...hooks, onPacking() {} })),
});

const equal = (count, radius = 1) => [{ radius, count }];
const unequal = [{ radius: 2 }, { radius: 1 }, { radius: 1.5 }];
const ball = { type: "ball" };
const rectangle = (...sides) => ({ type: "rectangle", sides });

describe("largest", () => {
  const three = { goal: "largest", container: ball, size: 10, spheres: equal(3) };
  const threeIn = (pair, wall) => (10 - wall - pair / Math.sqrt(3)) / (1 + 2 / Math.sqrt(3));
  const around = [{ radius: 4, center: [0, 0] }, ...equal(3, 0.5)];
  const square = {
    type: "outline",
    points: [
      [50, 50],
      [60, 50],
      [60, 60],
      [50, 60],
    ],
  };

  test.each([
    ["no clearances", {}, threeIn(0, 0)],
    ["clearances", { clearance: { pair: 1, wall: 0.3 } }, threeIn(1, 0.3)],
    ["a clearance far wider than the spheres", { clearance: { pair: 16 } }, threeIn(16, 0)],
    ["a pin", { spheres: around, clearance: { pair: 1 } }, 5],
    ["a limit on the fill", { maxFill: 0.27 }, 3],
    // One circle of radius r rests at the height (r² + p²) / 2p.
    ["a lid", { container: { type: "paraboloid", p: 1 }, size: 9, spheres: equal(1), clearance: { lid: 1 } }, 3],
    ["a drawing", { container: square, size: undefined, spheres: equal(4), clearance: { pair: 1, wall: 0.5 } }, 2],
    [
      "a periodic cell",
      { container: { type: "cube" }, periodic: [true, true], spheres: equal(2), clearance: { pair: 1 } },
      (Math.sqrt(50) - 1) / 2,
    ],
  ])("meets the closed form with %s", async (_, keys, scale) => {
    expect((await run({ ...three, ...keys })).scale / scale).toBeCloseTo(1, 9);
  });

  test("the feasible directions method meets it too", async () => {
    const { scale } = await run({ ...three, clearance: { pair: 1, wall: 0.3 } }, { strategy: "fdm", lp: "js" });
    expect(scale / threeIn(1, 0.3)).toBeCloseTo(1, 6);
  });

  test("an exact fit has no margin, and is proved best", async () => {
    const solution = await run({
      goal: "largest",
      container: rectangle(10, 30),
      spheres: equal(3, 3),
      clearance: { wall: 1 },
    });
    expect(solution).toMatchObject({ format: "phipack-solution/3", size: 1, stopReason: "optimal" });
    expect(solution.spheres.map(({ radius }) => radius)).toEqual([4, 4, 4]);
    expect(solution.upperBound).toBeGreaterThanOrEqual(4 / 3);
    expect(solution.density).toBeCloseTo((48 * Math.PI) / 300, 12);
  });

  test("pins keep their radius, and exports have the scaled ones", async () => {
    const solution = await run({ ...three, spheres: around });
    const radii = solution.spheres.map(({ radius }) => radius);
    expect(radii).toEqual([4, 3, 3, 3].map((radius) => expect.closeTo(radius, 9)));
    expect(
      readSolution(await exportSolution(solution, ".pac")).arrangement.spheres.map(({ radius }) => radius),
    ).toEqual(radii);
    expect(await exportSolution(solution, ".svg")).toContain("radii scaled by");
  });

  test("the verifier refuses a wrong scale or radius, and reads every digit of a radius", async () => {
    const problem = { ...three, dimension: 2, spheres: equal(2, 2) };
    const spheres = [-5, 5].map((x) => ({ radius: 5, center: [x, 0], row: 0 }));
    const exact = { problem, size: 10, scale: 2.5, spheres };
    expect(verify(exact).feasible).toBe(true);
    expect(() => verify({ ...exact, scale: 2.5000000000001 })).toThrow("times the scale");
    expect(() => verify({ ...exact, scale: undefined })).toThrow("scale is missing");
    expect(() => verify({ ...exact, problem: { ...problem, goal: "fit" } })).toThrow("as in the problem");
    const literals = new Map([["spheres.1.radius", "5.00000000000000000001"]]);
    expect(verify(exact, { literals }).feasible).toBe(false);
    const { solution } = checkFigures({ ...exact, upperBound: 2.4, stopReason: "optimal" });
    expect(solution.upperBound).toBeCloseTo(2.5, 12);
  });

  test("a target stops it, and a resumed run keeps its scale, or scales with the container", async () => {
    const first = await run(three, { target: 2 });
    expect([first.stopReason, first.scale >= 2]).toEqual(["target", true]);
    expect((await run(three, { resume: first, target: 1 })).scale).toBe(first.scale);
    expect((await run({ ...three, size: 20 }, { resume: first, target: 1 })).scale).toBeCloseTo(2 * first.scale, 11);
  });

  test("the result is the same on any executor", async () => {
    const problem = { ...three, spheres: unequal, clearance: { pair: 0.5 } };
    const [here, there] = [await run(problem, { starts: 3 }), await run(problem, { starts: 3, executor: remote(3) })];
    expect(there.spheres).toEqual(here.spheres);
  });

  test.each([
    [{ size: undefined }, "needs a size"],
    [{ spheres: [{ diameter: 2, innerDiameter: 1 }] }, "is a ring"],
    [{ spheres: [around[0]] }, "nothing to scale"],
    [{ structure: "settled" }, "cannot settle"],
    [{ clearance: { wall: 11 } }, "The clearances alone leave no room"],
  ])("refuses %j", async (keys, message) => {
    await expect(run({ ...three, ...keys })).rejects.toThrow(message);
  });
});

describe("ranges", () => {
  const sidesOf = ({ problem: { container }, size }) => container.sides ?? [...container.base, size];
  const volumeOf = (solution) => sidesOf(solution).reduce((product, side) => product * side);
  const near = (...values) => values.map((value) => expect.closeTo(value, 8));

  test("a coil takes the width that rows fill, and its file is an ordinary one with no bound", async () => {
    // Three rows of 4, 3 and 4, which are 2.5 apart, with no clearance at the lid.
    const height = 0.25 + 2 + 2.5 * Math.sqrt(3);
    const container = { type: "box", base: [{ min: 7.2, max: 12 }] };
    const options = { target: 10 * height * (1 + 1e-9) };
    const solution = await run({ container, spheres: equal(11), clearance: { pair: 0.5, wall: 0.25 } }, options);
    expect(solution).toMatchObject({ format: "phipack-solution/1", lowerBound: 0, stopReason: "target" });
    expect(sidesOf(solution)).toEqual(near(10, height));
  });

  test.each([
    ["two free sides", rectangle({ min: 4.5 }, { max: 4 }), [{ radius: 2 }, { radius: 1 }], [3 + Math.sqrt(8), 4]],
    ["a fixed last side", rectangle({}, 3), equal(2), [2 + Math.sqrt(3), 3]],
    ["ranges that it fills exactly", rectangle({ max: 6 }, { max: 4 }), equal(6), [6, 4]],
    ["ranges that leave room", rectangle({ min: 7, max: 9 }, { min: 5 }), equal(2), [7, 5]],
    ["a row with its own wall clearance", rectangle(3, {}), [{ radius: 1, wallClearance: 0.5 }], [3, 3]],
    ["a pin", rectangle({}, 2), [{ radius: 1, center: [1.5, 1] }, { radius: 1 }], [4.5, 2]],
  ])("a rectangle with %s has the size 1 and the least sides", async (_, container, spheres, sides) => {
    const solution = await run({ container, spheres }, { target: sides[0] * sides[1] * (1 + 1e-9) });
    expect([solution.problem.goal, solution.size, ...sidesOf(solution)]).toEqual(["smallest", 1, ...near(...sides)]);
  });

  test("a carton holds close-packed layers", async () => {
    const target = (2 + 3 * Math.SQRT2) ** 2 * (2 + 7 * Math.SQRT2) * (1 + 1e-9);
    const container = { type: "box", base: [{ min: 4 }, { min: 4 }] };
    expect(volumeOf(await run({ dimension: 3, container, spheres: equal(64) }, { target }))).toBeLessThanOrEqual(
      target,
    );
  });

  test("a smooth minimum is polished", async () => {
    // The area is (4/3)·√(2p)·h^1.5, where h = (1 + p)² / 2p. That is least at p = 1/2.
    const { problem, size } = await run({ container: { type: "paraboloid", p: {} }, spheres: equal(1) });
    expect(problem.container.p).toBeCloseTo(0.5, 4);
    expect(size).toBeCloseTo(2.25, 4);
  });

  test("a plugin's parameter may be free", async () => {
    const oval = defineContainer({ name: "oval", parameters: { a: 2 }, inside: "(x / a)^2 + y^2 <= 1" });
    const problem = { container: { type: "oval", a: { min: 1, max: 3 } }, spheres: equal(1) };
    const solution = await run(problem, { plugins: [oval], target: Math.PI * 1.0001 });
    expect([solution.problem.container.a, solution.stopReason]).toEqual([1, "target"]);
  });

  const free = { container: rectangle({ min: 4, max: 7 }, {}), spheres: unequal };

  test("the result is the same on any executor, and resuming it is no worse", async () => {
    const two = { ...free, spheres: unequal.slice(1) };
    const [here, there] = [await run(two, { starts: 2 }), await run(two, { starts: 2, executor: remote(2) })];
    expect([there.problem, there.spheres]).toEqual([here.problem, here.spheres]);
    expect((await run(two, { resume: here, target: 1e3 })).problem).toEqual(here.problem);
  });

  test("a worker's values must be within the ranges", async () => {
    const widened = ({ centers, size }) => ({ centers: centers.with(1, 8), size });
    const warnings = [];
    const onProgress = (event) => event.type === "warning" && warnings.push(event.message);
    const options = { starts: 1, seed: 1, executor: remote(1, widened), onProgress };
    expect(sidesOf(await solve({ dimension: 2, ...free }, options))[0]).toBeLessThanOrEqual(7);
    expect(warnings[0]).toContain("not feasible");
  });

  test.each([
    [{ goal: "fewest" }, "cannot go with the goal fewest"],
    [{ size: 2 }, "leave out `size`"],
    [{ spheres: equal("any") }, "give a count"],
    [{ container: undefined, stock: [{ container: free.container }] }, "stock[0].container.sides[0] is a range"],
    [{ container: rectangle({ min: 7, max: 4 }, 5) }, "above its max"],
    [{ container: rectangle({ min: 1, mx: 4 }, 5) }, 'did you mean "max"'],
    [{ container: { type: "ball", radius: {} } }, "no parameter that can be free"],
    [{ container: { type: "box", base: [{ max: 3 }] } }, "No container within the ranges holds"],
    [{ container: rectangle({ max: 4 }, { max: 5 }) }, "would have to be at least"],
  ])("refuses %j", async (keys, message) => {
    await expect(run({ ...free, ...keys })).rejects.toThrow(message);
  });

  test("a flag gives ranges, and a file's are converted with its other lengths", () => {
    expect(parseContainer("rectangle:freex6..12.5x..3x.5..x4", builtins).sides).toEqual([
      {},
      { min: 6, max: 12.5 },
      { max: 3 },
      { min: 0.5 },
      4,
    ]);
    expect(() => parseContainer("paraboloid:p=1...3", builtins)).toThrow("or a range such as");
    const container = { type: "cone", slope: { max: 2 }, baseRadius: { min: 1, max: 2 } };
    const file = JSON.stringify({ unit: "cm", dimension: 2, container, spheres: equal(1) });
    expect(readOrder(file, { unit: "mm", plugins: builtins }).container).toEqual({
      ...container,
      baseRadius: { min: 10, max: 20 },
    });
  });
});
