import { createRandom } from "@phipack/core";
import { lpConformance } from "@phipack/testkit";
import { expect, test, vi } from "vitest";
import { highs } from "../src/index.js";
import { loadRuntime } from "../src/runtime.js";

test.each(lpConformance(highs, { spheres: 100 }))("$name", ({ run }) => run());

/** Maximise Σ x in a box, under dense rows that each depend only on their key. */
function program(variables: number, keys: number[]) {
  const values = keys.flatMap((key) => Array.from({ length: variables }, createRandom(key).next));
  return {
    objective: new Float64Array(variables).fill(1),
    columnLower: new Float64Array(variables),
    columnUpper: new Float64Array(variables).fill(1),
    rowLower: new Float64Array(keys.length).fill(-Infinity),
    rowUpper: new Float64Array(keys.length).fill(1),
    rowStart: Int32Array.from({ length: keys.length + 1 }, (_, i) => i * variables),
    columns: Int32Array.from(values, (_, at) => at % variables),
    values: Float64Array.from(values),
    rowKeys: Float64Array.from(keys),
  };
}
const range = (from: number, count: number) => Array.from({ length: count }, (_, i) => from + i);

async function openWatched() {
  const created = vi.spyOn(await loadRuntime(), "createModel");
  const solver = await highs.open();
  const model = created.mock.results[0].value;
  created.mockRestore();
  return { solver, model, pivots: () => model.info.get("simplex_iteration_count") };
}

test("carries the basis across rows that are reordered, added and dropped", async () => {
  const [warm, cold] = [await openWatched(), await openWatched()];
  warm.solver.solve(program(60, range(0, 90)));
  warm.solver.solve(program(60, range(0, 90).reverse()));
  expect(warm.pivots()).toBe(0);

  const shifted = program(60, range(4, 90));
  const { objective } = cold.solver.solve(shifted) as { objective: number };
  expect(warm.solver.solve(shifted)).toMatchObject({ objective: expect.closeTo(objective, 9) });
  expect(warm.pivots()).toBeLessThan(cold.pivots() / 2);
  for (const { solver, model } of [warm, cold]) {
    solver.dispose();
    expect(model.disposed).toBe(true);
  }
});

test("memory is flat over 10,000 solves", async () => {
  const runtime = await loadRuntime();
  const programs = range(0, 10).map((from) => program(4, range(from, 5)));
  const before = runtime.memoryBytes;
  let solved = 0;
  for (let start = 0; start < 500; start++) {
    const solver = await highs.open();
    for (let k = 0; k < 20; k++) solved += Number(solver.solve(programs[(start + k) % 10]).status === "optimal");
    solver.dispose();
  }
  expect(solved).toBe(10_000);
  expect(runtime.memoryBytes).toBe(before);
});

test("stops at the time limit, and goes on afterwards", async () => {
  const solver = await highs.open();
  expect(solver.solve(program(60, range(0, 90)), { seconds: -1 }).status).toBe("time-limit");
  expect(solver.solve(program(60, range(0, 90))).status).toBe("optimal");
  solver.dispose();
});
