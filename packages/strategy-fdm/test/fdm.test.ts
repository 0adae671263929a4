import type { ContainerSpec, LpBackend, LpResult } from "@phipack/core";
import { analyze } from "@phipack/geometry/report";
import { js } from "@phipack/lp-js";
import { describe, expect, test } from "vitest";
import { createFdm, type Iteration } from "../src/index.js";
import { pluginOf, problemOf, runStart } from "./run.js";

const mixed = [1.43, 1.31, 1.07, 0.97, 0.83, 0.61];
const bowl = { type: "paraboloid", p: 1 };
const shapes = (n: number): ContainerSpec[] => [
  bowl,
  { type: "hyperboloid", a: 1, b: 2 },
  { type: "hourglass", a: 2, b: 3, waist: 3 },
  { type: "cone", slope: 0.5 },
  { type: "cylinder", radius: 2.1 },
  { type: "box", base: new Array(n - 1).fill(4.1) },
  { type: "ball" },
  { type: "cube" },
  { type: "ellipsoid", semiAxes: [1, 2, 1, 3].slice(0, n) },
];

describe.each([2, 3, 4])("in %i dimensions", (n) => {
  test.each(shapes(n))("every iterate in a $type is feasible, and the last is a local minimum", async (container) => {
    const problem = problemOf(n, container, mixed, { clearance: { pair: 0.05, wall: 0.1, lid: 0.2 } });
    const { iterates, verified, result } = await runStart(problem);
    expect([...new Set(iterates)].filter((packing) => !verified(packing))).toEqual([]);
    expect(iterates.every(({ size }, k) => k === 0 || size <= iterates[k - 1].size)).toBe(true);
    expect(analyze(result, pluginOf(problem)).localMinimum).toBe(true);
  });
});

test.each([
  ["a sphere on the ridge", problemOf(5, { type: "paraboloid", p: 2 }, [6]), 16],
  ["spheres that fill a tube", problemOf(3, { type: "cylinder", radius: 1 }, [1, 1, 1]), 6],
  ["a tube with a hair to spare", problemOf(3, { type: "cylinder", radius: 1 + 1e-9 }, [1, 1, 1]), 6],
  ["a tight tube", problemOf(3, { type: "cylinder", radius: 1.001 }, [1, 1]), 2 + Math.sqrt(4 - 0.002 ** 2)],
  ["a speck", problemOf(2, { type: "ball" }, [3, 2, 1e-7]), 5],
  ["very unequal radii", problemOf(2, { type: "ball" }, [1, 4000, 30, 1, 900]), 4900],
  ["a pair kept far apart", problemOf(2, { type: "ball" }, [1, 1, 1], { clearance: { pairs: [[0, 2, 20]] } }), 12],
  ["tiny lengths", problemOf(2, { type: "ball" }, [3e-9, 2e-9]), 5e-9],
  ["huge lengths", problemOf(2, { type: "ball" }, [3e12, 2e12]), 5e12],
])("finds the optimum for %s", async (_, problem, optimum) => {
  expect((await runStart(problem)).size / optimum).toBeCloseTo(1, 8);
});

test("a seed gives the same packing, and a listener sees every iteration", async () => {
  const problem = problemOf(2, bowl, mixed);
  const seen: Iteration[] = [];
  const watched = await runStart(problem, { strategy: createFdm({ onIteration: (one) => seen.push(one) }) });
  expect(watched.result).toEqual((await runStart(problem)).result);
  expect(seen).toHaveLength(watched.iterates.length - 1);
  expect(seen[0].epsilon).toBe(1);
  expect(seen[0].alpha).toBeGreaterThan(0);
  expect(seen.at(-1)).toMatchObject({ size: expect.closeTo(watched.size, 4), epsilon: 2 ** -19 });
});

describe.each([bowl, { type: "cone", slope: 0.5 }, { type: "cube" }])("resuming in a $type", (container) => {
  test.each([1.05, 1, 1 - 1e-9, 0.999])("from a packing scaled by %d stays near it", async (scale) => {
    const problem = problemOf(3, container, mixed);
    const { result } = await runStart(problem);
    const spheres = result.spheres.map((one) => ({ ...one, center: one.center.map((x) => x * scale) }));
    const initial = { problem, spheres, size: result.size * scale };
    // With no random source, the start cannot fall back on a random packing.
    const { size } = await runStart(problem, { initial, context: { random: undefined } });
    expect(size).toBeLessThan(result.size * (1 + 1e-5));
  });
});

test("resuming from spheres that all lie at one point ends feasible", async () => {
  const problem = problemOf(2, { type: "ball" }, [1, 1]);
  const initial = { problem, size: 1, spheres: [1, 1].map((radius) => ({ radius, center: [0, 0] })) };
  expect((await runStart(problem, { initial })).size).toBeCloseTo(2, 8);
});

test.each([
  [2, 10],
  [3, 8],
])("js takes %iD packings of %i spheres to minima that highs cannot improve", async (n, count) => {
  const problem = problemOf(
    n,
    bowl,
    Array.from({ length: count }, (_, i) => 0.6 + (0.8 * i) / count),
  );
  for (const seed of [1, 2]) {
    const { result } = await runStart(problem, { backend: js, seed });
    const polished = await runStart(problem, { initial: result, strategy: createFdm({ epsilon: 1e-3 }) });
    expect(polished.size / result.size).toBeCloseTo(1, 5);
  }
});

const backendOf = (solve: (program: unknown, options?: { seconds?: number }) => LpResult): LpBackend => ({
  ...js,
  open: async () => ({ solve, dispose() {} }),
});

test.each(["too-large", "numerical-failure"] as const)(
  "passes on the advice of a backend that says %s",
  async (status) => {
    const backend = backendOf(() => ({ status, message: "Choose another." }));
    const error = { name: "InputError", field: "lp", message: "Choose another." };
    await expect(runStart(problemOf(2, bowl, mixed), { backend })).rejects.toMatchObject(error);
  },
);

test("gives the LP the time that is left, and ends with it", async () => {
  const limits: unknown[] = [];
  const backend = backendOf((_, options) => {
    limits.push(options?.seconds);
    return { status: "time-limit", message: "" };
  });
  await runStart(problemOf(2, bowl, mixed), { backend, context: { secondsLeft: () => (limits.length > 0 ? 0 : 3) } });
  expect(limits).toEqual([3]);
});

test("refuses a threshold that is not positive", () => {
  expect(() => createFdm({ tau: 0 })).toThrow("tau must be a positive number, not 0.");
});
