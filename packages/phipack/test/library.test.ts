import { analyze, builtins, exportSolution, paperExamples, readProblem, readSolution, solve, verify } from "phipack";
import { expect, test } from "vitest";

const problem = readProblem("Diameter,Qty\n2,2\n0.2,1\n", { container: { type: "ball" }, dimension: 2 });

test("a table is read, solved, analysed, drawn, written and read back", async () => {
  const solution = await solve(problem, { strategy: "fdm", starts: 1, seed: 1, workers: 1 });
  expect(solution.size).toBeCloseTo(2, 8);
  expect(await analyze(solution)).toMatchObject({ loose: [2], localMinimum: true });
  expect(await exportSolution(solution, ".SVG")).toContain("<svg");
  const { arrangement, literals } = readSolution(await exportSolution(solution, ".json"));
  expect(arrangement).toEqual(solution);
  expect(verify(arrangement, { literals }).feasible).toBe(true);
  await expect(exportSolution(solution, "svg")).rejects.toThrow('did you mean ".svg"?');
  await expect(exportSolution(solution, ".jpeg")).rejects.toMatchObject({ field: "extension" });
});

test("a plugin object cannot go to several threads", async () => {
  await expect(solve(problem, { plugins: builtins, workers: 2 })).rejects.toMatchObject({ field: "workers" });
});

test("the paper's examples have its numbers of spheres", () => {
  const counts = paperExamples.map(({ problem }) => problem.spheres.reduce((sum, { count = 1 }) => sum + count, 0));
  expect(counts).toEqual([100, 200, 100, 50, 50, 200, 100, 100, 100, 200, 200]);
});
