import { cylinder } from "@phipack/containers";
import type { LpBackend, Strategy } from "@phipack/core";
import { verify } from "@phipack/geometry";
import { describe, expect, test, vi } from "vitest";
import { type Executor, NoPackingError, type SolveOptions, solve } from "../src/index.js";
import plugins, { stack, strategy } from "./fixtures/plugins.js";
import { listen, problem } from "./support.js";

const run = (options: Partial<SolveOptions>) => solve(problem, { plugins, strategy: "random", seed: 1, ...options });
const runWith = (body: Strategy["run"], options?: Partial<SolveOptions>) =>
  run({ plugins: [cylinder, strategy("own", body)], strategy: "own", starts: 1, ...options });

describe("limits", () => {
  test("starts: runs that many, reports only gains, and returns the best, verified and described", async () => {
    const { onProgress, sizes, finished } = listen();
    const solution = await run({ starts: 5, onProgress });
    expect(finished).toEqual([0, 1, 2, 3, 4]);
    expect(sizes).toEqual([...new Set(sizes)].sort((a, b) => b - a));
    expect(solution).toMatchObject({ size: sizes.at(-1), stopReason: "starts", seed: 1, strategy: "random", problem });
    expect(solution.spheres[2].label).toBe("bead");
    expect(solution.density).toBeCloseTo(4 / (2.25 * solution.size), 12);
    expect(solution.lowerBound).toSatisfy((bound) => bound >= 2 && bound <= solution.size);
    expect(verify(solution, cylinder).feasible).toBe(true);
  });

  test("time: stops a strategy that would never end", async () => {
    const solution = await run({ strategy: "endless", time: 0.3, finish: false });
    expect(solution.stopReason).toBe("time");
    expect(solution.time).toBeGreaterThanOrEqual(0.3);
  });

  test("a strategy is told the time left only when the work is not fixed", async () => {
    const seen: (number | undefined)[] = [];
    const body: Strategy["run"] = (instance, { secondsLeft }) => {
      seen.push(secondsLeft?.());
      return [stack(instance, 0)];
    };
    await runWith(body, { time: 500 });
    await runWith(body, { time: 500, starts: undefined, target: 7, startedAt: Date.now() - 100_000 });
    expect(seen).toEqual([undefined, expect.closeTo(400, -2)]);
  });

  test("target: stops when it is met, and returns the best when it is not", async () => {
    const met = await run({ strategy: "endless", target: 7.99, time: 100 });
    expect(met.stopReason).toBe("target");
    expect(met.size).toBeLessThanOrEqual(7.99);
    expect((await run({ target: 5, starts: 2 })).stopReason).toBe("starts");
  });

  test("a target that is met only after rounding stops at the first such packing", async () => {
    const body: Strategy["run"] = (instance) => [
      stack(instance, 1),
      stack(instance, 1e-9, 0.1),
      stack(instance, 0, 0.2),
    ];
    const { size, spheres } = await runWith(body, { target: 6 });
    expect([size, ...spheres[0].center]).toEqual([6, 0.1, 0, 1]);
  });

  test("stops at the lower bound", async () => {
    const own = strategy("search", (instance) => [stack(instance, 0)]);
    const solution = await solve({ ...problem, spheres: [{ radius: 1 }] }, { plugins: [cylinder, own], time: 100 });
    expect(solution).toMatchObject({ size: 2, stopReason: "optimal" });
  });

  test("an abort returns the best so far, or says that there is none", async () => {
    const controller = new AbortController();
    const { onProgress, sizes } = listen(() => controller.abort());
    const solution = await run({ strategy: "endless", time: 100, signal: controller.signal, onProgress });
    expect(solution).toMatchObject({ stopReason: "interrupted", size: sizes.at(-1) });
    await expect(run({ signal: controller.signal })).rejects.toThrow(/before the run was interrupted/);
  });

  test("a fresh seed is recorded, and repeats the run", async () => {
    const first = await run({ seed: undefined, starts: 2 });
    const again = await run({ seed: first.seed, starts: 2 });
    expect(again.size).toBe(first.size);
    expect(again.spheres).toEqual(first.spheres);
  });

  test("another seed gives another packing", async () => {
    expect((await run({ seed: 2, starts: 2 })).size).not.toBe((await run({ seed: 1, starts: 2 })).size);
  });

  test.each([{ time: 0 }, { time: "5" }, { starts: 1.5 }, { seed: -1 }, { target: 0 }, { strategy: "x" }, { lp: "x" }])(
    "%j is refused by name",
    async (options) => {
      const [field] = Object.keys(options);
      await expect(run(options as SolveOptions)).rejects.toMatchObject({ name: "InputError", field });
    },
  );
});

describe("faulty strategies", () => {
  test.each([-1e-9, -6.5, -Infinity])("a packing with slack %d is dropped", async (slack) => {
    const { onProgress, warnings } = listen();
    const solution = await runWith((instance) => [stack(instance, 1), stack(instance, slack)], { onProgress });
    expect(solution.size).toBe(7);
    expect(warnings).toEqual([expect.stringContaining("failed verification")]);
    await expect(runWith((instance) => [stack(instance, slack)])).rejects.toThrow(NoPackingError);
  });

  test.each([Number.NaN, 1e200])("a coordinate of %d costs only its packing", async (x) => {
    expect((await runWith((instance) => [stack(instance, 1), stack(instance, 0, x)])).size).toBe(7);
  });

  test("a buffer that the strategy goes on to reuse is copied", async () => {
    const solution = await runWith(function* (instance) {
      yield stack(instance, 2);
      const packing = stack(instance, 1);
      yield packing;
      packing.centers.fill(0);
    });
    expect(solution.size).toBe(7);
  });

  test("the best packing of a start that then throws still wins", async () => {
    let start = 0;
    const body: Strategy["run"] = function* (instance) {
      yield stack(instance, 2);
      if (start++ !== 1) return;
      yield stack(instance, 1);
      throw new Error("Out of ideas.");
    };
    const { onProgress, warnings } = listen();
    expect((await runWith(body, { starts: 3, onProgress })).size).toBe(7);
    expect(warnings).toEqual(["Restart 1 failed: Out of ideas."]);
  });

  test("starts that keep failing end the run, with the best so far or with the reason", async () => {
    let start = 0;
    const body: Strategy["run"] = (instance) => {
      if (start++ > 0) throw new Error("Out of ideas.");
      return [stack(instance, 1)];
    };
    expect((await runWith(body, { starts: undefined, time: 100 })).size).toBe(7);
    await expect(runWith(body, { starts: undefined, time: 100 })).rejects.toThrow(/start failed: Out of ideas/);
  });

  test("an error in the listener ends the run", async () => {
    const { onProgress } = listen(() => {
      throw new Error("Disk full.");
    });
    await expect(run({ strategy: "endless", time: 100, onProgress })).rejects.toThrow("Disk full.");
  });

  test("each start's LP solver is disposed of, even when it throws", async () => {
    const dispose = vi.fn();
    const lp = { kind: "lp", name: "fake", open: async () => ({ dispose }) } as unknown as LpBackend;
    const own = strategy("own", function* (instance) {
      yield stack(instance, 1);
      throw new Error("Out of ideas.");
    });
    const options = { plugins: [cylinder, lp, { ...own, usesLp: true }], strategy: "own", lp: "fake", starts: 2 };
    expect((await run(options)).lp).toBe("fake");
    // The third is the finish's.
    expect(dispose).toHaveBeenCalledTimes(3);
  });
});

describe("resume", () => {
  const spheres = [1, 3, 5].map((y) => ({ radius: 1, center: [0, 0, y] }));

  test("never ends worse, and hands the packing to the strategy", async () => {
    const body = vi.fn<Strategy["run"]>((instance) => [stack(instance, 1)]);
    expect((await runWith(body, { resume: { problem, spheres, size: 6.5 } })).size).toBe(6.5);
    expect(body.mock.calls[0][1].initial).toEqual({ size: 6.5, centers: Float64Array.of(0, 0, 1, 0, 0, 3, 0, 0, 5) });
    expect((await runWith(body, { resume: { problem, spheres, size: 8 } })).size).toBe(7);
  });

  test("an infeasible packing is only a starting point", async () => {
    const { onProgress, warnings } = listen();
    const resume = { problem, spheres, size: 5 };
    expect((await runWith((instance) => [stack(instance, 1)], { resume, onProgress })).size).toBe(7);
    expect(warnings).toEqual([expect.stringContaining("only a starting point")]);
  });

  test("other spheres are refused", async () => {
    await expect(run({ resume: { problem, spheres: spheres.slice(1), size: 6 } })).rejects.toMatchObject({
      field: "resume",
    });
  });
});

test("packings from an executor that is not trusted are verified again", async () => {
  const centers = Float64Array.of(0, 0, 1, 0, 0, 3, 0, 0, 5);
  const results = [
    { centers, size: 5 },
    { centers, size: 7 },
    { centers: centers.slice(3), size: 6 },
  ];
  const executor: Executor = { concurrency: 2, run: async ({ index }) => results[index] };
  const { onProgress, warnings, sizes } = listen();
  expect((await run({ executor, starts: 3, onProgress })).size).toBe(7);
  expect([sizes, warnings.length]).toEqual([[7], 2]);
});

test("in a timed run, a packing that is no better than the best is not verified again", async () => {
  const exactWalls = vi.fn(cylinder.exactWalls);
  const counts: number[] = [];
  const controller = new AbortController();
  const executor: Executor = {
    concurrency: 1,
    async run(_, { onPacking }) {
      for (const [x, size] of [
        [0, 6.5],
        [0.1, 6.5],
        [0, 7],
        [0, 6.25],
      ]) {
        const before = exactWalls.mock.calls.length;
        onPacking({ centers: Float64Array.of(x, 0, 1, 0, 0, 3, 0, 0, 5), size });
        counts.push(Math.sign(exactWalls.mock.calls.length - before));
      }
      controller.abort();
      return undefined;
    },
  };
  const own = [{ ...cylinder, exactWalls }, ...plugins.slice(1)];
  expect((await run({ plugins: own, executor, time: 100, signal: controller.signal })).size).toBe(6.25);
  expect(counts).toEqual([1, 0, 0, 1]);
});
