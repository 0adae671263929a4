import { execFileSync } from "node:child_process";
import { mkdtempSync, rmSync, writeFileSync } from "node:fs";
import { tmpdir } from "node:os";
import { dirname, join } from "node:path";
import { fileURLToPath } from "node:url";
import { type SolveOptions, solve } from "@phipack/solver";
import { createWorkerPool, loadPlugins } from "@phipack/solver/node";
import { expect, onTestFinished, test } from "vitest";
import plugins from "./fixtures/plugins.js";
import { listen, problem } from "./support.js";

const modules = [fileURLToPath(new URL("./fixtures/plugins.js", import.meta.url))];

function onThreads(workers: number) {
  const executor = createWorkerPool({ modules, workers });
  onTestFinished(executor.close);
  return (options: Partial<SolveOptions>) => solve(problem, { plugins, seed: 1, executor, ...options });
}

test("a seed and a number of starts give the same centres on any number of threads", async () => {
  const pools = [onThreads(1), onThreads(3)];
  for (const limits of [{ starts: 9 }, { starts: 40, target: 6.05 }]) {
    const options = { plugins, strategy: "random", seed: 1, ...limits };
    const { spheres, size, stopReason } = await solve(problem, options);
    expect(stopReason).toBe(limits.target ? "target" : "starts");
    for (const run of pools) expect(await run(options)).toMatchObject({ spheres, size, stopReason });
  }
});

test("idle threads assist one start after another, and no more of them than it asks for", async () => {
  const { onProgress, finished } = listen();
  const { spheres } = await onThreads(4)({ strategy: "crew", starts: 3, onProgress });
  expect(finished).toEqual([0, 1, 2]);
  expect(spheres[0].center[0]).toBeCloseTo(0.2, 9);
});

test("timed starts hear of the best packing, and starts of fixed work do not", async () => {
  const run = onThreads(2);
  const fixed = await run({ strategy: "follow", starts: 2 });
  expect(fixed.size).toBeGreaterThan(7);
  const timed = await run({ strategy: "follow", time: 60, target: 6.5 });
  expect(timed.stopReason).toBe("target");
  expect(timed.spheres[0].center[0]).toBeCloseTo(fixed.spheres[0].center[0], 2);
});

test("a thread that dies costs one start", async () => {
  const { onProgress, warnings, finished } = listen();
  const solution = await onThreads(2)({ strategy: "crash", starts: 6, onProgress });
  expect(finished).toHaveLength(6);
  expect(warnings.length).toBeGreaterThan(0);
  expect(warnings.length).toBeLessThan(6);
  expect(solution.size).toBeGreaterThanOrEqual(6.5);
});

test.each(["hang", "endless"])("an abort ends a thread running %s, and keeps its packing", async (strategy) => {
  const controller = new AbortController();
  const { onProgress, sizes } = listen(() => controller.abort());
  const solution = await onThreads(1)({ strategy, starts: 1, signal: controller.signal, onProgress });
  expect(solution).toMatchObject({ stopReason: "interrupted", size: sizes.at(-1) });
});

test("the time limit ends a run whose thread hangs", async () => {
  const run = onThreads(1);
  await run({ strategy: "random", starts: 1 });
  const { onProgress, sizes } = listen();
  expect((await run({ strategy: "hang", time: 1, finish: false, onProgress })).stopReason).toBe("time");
  expect(sizes).toEqual([7]);
});

test("a refusal in a thread reaches the caller as an InputError", async () => {
  await expect(onThreads(1)({ strategy: "refuse", time: 100 })).rejects.toMatchObject({
    name: "InputError",
    field: "strategy",
    message: expect.stringMatching(/^Thread [1-9]/),
  });
});

test("threads start under node --input-type=module, and do not keep the process alive once closed", () => {
  const script = `
    import { solve } from "@phipack/solver";
    import { createWorkerPool, loadPlugins } from "@phipack/solver/node";
    const modules = ${JSON.stringify(modules)};
    const executor = createWorkerPool({ modules, workers: 1 });
    const options = { plugins: await loadPlugins(modules), executor, strategy: "hang", target: 7, time: 100 };
    console.log((await solve(${JSON.stringify(problem)}, options)).size);
    await executor.close();`;
  const options = { cwd: dirname(modules[0]), encoding: "utf8", timeout: 50_000 } as const;
  expect(execFileSync(process.execPath, ["--input-type=module", "-e", script], options).trim()).toBe("7");
});

test.each([0, 1.5, 1e6])("%d workers are refused", (workers) => {
  expect(() => createWorkerPool({ modules, workers })).toThrow(/workers must be a whole number from 1 to/);
});

test.each([
  [undefined, /neither a JavaScript file nor an installed package/],
  ["throw null", /failed to load: null/],
  ["export const shape = {}", /default export .* must be an object whose kind/],
  ["export default [{ kind: 'lp', name: 'x', summary: '' }]", /lp in the plugin .* needs open, a function/],
])("the plugin %j is refused in one sentence", async (source, message) => {
  const folder = mkdtempSync(join(tmpdir(), "phipack-"));
  onTestFinished(() => rmSync(folder, { recursive: true }));
  if (source) writeFileSync(join(folder, "plugin.mjs"), source);
  await expect(loadPlugins([join(folder, "plugin.mjs")])).rejects.toMatchObject({
    field: "plugin",
    message: expect.stringMatching(message),
  });
});
