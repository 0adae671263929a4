// What a run gives when its strategy gives nothing.
import * as shipped from "@phipack/containers";
import { verify } from "@phipack/geometry";
import { describe, expect, test, vi } from "vitest";
import { solve } from "../src/index.js";
import { stack, strategy } from "./fixtures/plugins.js";
import { listen, problem } from "./support.js";

const containers = Object.values(shipped);
const idle = { ...strategy("idle", () => []), honoursPeriodic: true, structures: ["random", "settled"] };
const plugins = [...containers, idle];
const construct = (given, options = {}) => solve(given, { plugins, strategy: "idle", starts: 1, ...options });
const isFeasible = (solution) =>
  verify(
    solution,
    containers.find(({ name }) => name === solution.problem.container.type),
  ).feasible;

const shapes = (n) => [
  { type: "paraboloid", p: 1e-9 },
  { type: "paraboloid", p: 1e9 },
  { type: "hyperboloid", a: 0.001, b: 30 },
  { type: "hourglass", a: 1.5, b: 3, waist: 4 },
  { type: "hourglass", a: 0.2, b: 1, waist: 400 },
  { type: "cone", slope: 0.01 },
  { type: "cylinder", radius: 1 },
  { type: "cylinder", radius: 5, innerRadius: 2.9 },
  { type: "box", base: new Array(n - 1).fill(2) },
  { type: "ball" },
  { type: "cube" },
  { type: "ellipsoid", semiAxes: Array.from({ length: n }, (_, k) => (k === 0 ? 1e-4 : 1)) },
];

describe.each([2, 3, 31])("in %d dimensions", (dimension) => {
  test.each(shapes(dimension))("%j holds a constructed packing", async (container) => {
    const spheres = [
      { radius: 1, count: 7 },
      { radius: 0.01, count: 5 },
    ];
    const solution = await construct({ dimension, container, spheres });
    expect([solution.spheres.length, isFeasible(solution)]).toEqual([12, true]);
  });
});

describe("a timed run", () => {
  const silent = { concurrency: 1, run: () => new Promise<undefined>(() => {}) };

  test("does not need its workers, and says that its packing is constructed", async () => {
    const { onProgress, warnings } = listen();
    const solution = await construct(problem, { starts: undefined, time: 0.01, executor: silent, onProgress });
    expect([solution.stopReason, isFeasible(solution)]).toEqual(["time", true]);
    expect(warnings[0]).toMatch(/constructed packing/);
  });

  test("whose time is over before it begins still gets a packing, and says so", async () => {
    const { onProgress, warnings } = listen();
    const options = { starts: undefined, time: 0.1, startedAt: Date.now() - 5000, executor: silent, onProgress };
    expect(isFeasible(await construct(problem, options))).toBe(true);
    expect(warnings).toContainEqual(expect.stringMatching(/longer than the time allowed/));
  });

  test("never ends behind a constructed packing", async () => {
    const poor = strategy("poor", (instance) => [stack(instance, 100)]);
    const { size } = await solve(problem, { plugins: [...containers, poor], strategy: "poor", time: 0.05 });
    expect(size).toBeLessThan(7);
  });
});

test.each([
  ["discs on a sheet, in staggered rows", { type: "box", base: [1250] }, 2, 2500, 12.5, 58 * 50 + 57 * 49],
  ["discs in a square that they span exactly", { type: "cube" }, 2, 0.6, 0.1, 9],
  ["balls in layers", { type: "cube" }, 3, 21.6, 1, 7 * 120 + 6 * 110],
])("fill begins with %s", async (_, container, dimension, size, radius, least) => {
  const solution = await construct({ dimension, container, size, spheres: [{ radius, count: "any" }] });
  expect(solution.spheres.length).toBeGreaterThanOrEqual(least);
  expect(isFeasible(solution)).toBe(true);
});

test("fit stops at a constructed packing, and starts nothing", async () => {
  const executor = { concurrency: 1, run: vi.fn() };
  const solution = await construct({ ...problem, size: 6 }, { executor });
  expect(solution).toMatchObject({ size: 6, stopReason: "optimal" });
  expect(executor.run).not.toHaveBeenCalled();
});

describe("beds", () => {
  const cube = { dimension: 3, container: { type: "cube" }, clearance: { pair: 0.1, wall: 0.01 } };
  const goals = [
    { spheres: [{ radius: 1, count: 30 }] },
    { size: 9, spheres: [{ radius: 1, count: 30 }] },
    { size: 9, spheres: [{ radius: 1, count: "any" }] },
    { size: 5, goal: "fewest", spheres: [{ radius: 1, count: 30 }] },
  ];

  test.each(goals)("a constructed packing keeps clear of its periodic images: %j", async (goal) => {
    const pin = { radius: 0.5, center: [0, 0, 2] };
    const given = { ...cube, ...goal, spheres: [...goal.spheres, pin], periodic: [true, false, true] };
    const solution = await construct(given);
    expect(solution.spheres.length).toBeGreaterThan(30);
    expect(isFeasible(solution)).toBe(true);
  });

  test.each(goals)("no constructed packing answers for a random one: %j", async (goal) => {
    await expect(construct({ ...cube, ...goal, structure: "random" })).rejects.toMatchObject({
      name: "NoPackingError",
    });
  });

  test("staggered rows wrap round a periodic axis", async () => {
    const given = { dimension: 2, container: { type: "cube" }, periodic: [true, true], size: 20 };
    const solution = await construct({ ...given, spheres: [{ radius: 1, count: "any" }] });
    expect([solution.spheres.length, isFeasible(solution)]).toEqual([110, true]);
  });

  test("the bound of a periodic cell leaves room for the crystal", async () => {
    const given = { dimension: 3, container: { type: "cube" }, periodic: [true, true, true], size: 5.657 };
    expect((await construct({ ...given, spheres: [{ radius: 1, count: "any" }] })).upperBound).toBeCloseTo(
      (32 * 4 * Math.PI) / 3,
    );
  });

  test("the first disordered packing is waited for", async () => {
    const slow = strategy("slow", function* (instance, { secondsLeft }) {
      while (secondsLeft() > -0.6) yield;
      yield stack(instance, 1);
    });
    const { onProgress, warnings } = listen();
    const options = { plugins: [...containers, { ...slow, structures: ["random"] }], strategy: "slow", onProgress };
    expect((await solve({ ...problem, structure: "random" }, { ...options, time: 0.01 })).size).toBeCloseTo(7);
    expect(warnings).toEqual([expect.stringMatching(/longer than the time allowed/)]);
  });

  test("a resumed packing of another structure is only a starting point", async () => {
    const resume = await construct(problem);
    const { onProgress, warnings } = listen();
    await expect(construct({ ...problem, structure: "settled" }, { resume, onProgress })).rejects.toThrow(
      /No feasible/,
    );
    expect(warnings).toEqual([expect.stringMatching(/not known to be settled/)]);
  });

  test.each([
    { periodic: [false, false, true] },
    { structure: "random" },
    { spheres: [...problem.spheres, { radius: 1, center: [0, 0, 0] }] },
  ])("a strategy that cannot honour %j is refused by name", async (keys) => {
    const old = { ...strategy("old", () => []), honoursPins: false };
    await expect(
      solve({ ...problem, ...keys }, { plugins: [...containers, old], strategy: "old" }),
    ).rejects.toMatchObject({ name: "InputError", message: expect.stringMatching(/\bold\b/) });
  });
});
