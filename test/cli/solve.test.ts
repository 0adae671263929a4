import { verify, version } from "phipack";
import { centers, discs, strategies, test } from "./harness.js";

test.concurrent("--json prints a verified solution and nothing else, and writes no file", async ({ desk, expect }) => {
  const problem = { ...discs, spheres: [{ diameter: 2, label: "fragile" }, ...discs.spheres] };
  const solution = await desk.solve(problem, "--starts 1 --seed 7");
  expect(solution).toMatchObject({ format: "phipack-solution/1", problem, seed: 7, stopReason: "starts", version });
  expect(solution.spheres[0]).toMatchObject({ radius: 1, label: "fragile" });
  expect(solution.lowerBound).toBeLessThan(solution.size);
  expect(verify(solution).feasible).toBe(true);
  expect(desk.files()).toEqual([]);
});

test.concurrent("a bundled problem is solved by name, and summarised with no live line off a terminal", async ({
  desk,
  expect,
}) => {
  const { status, stdout, stderr } = await desk.run(
    "solve stoyan-05 --target 40 --time 80 --workers 1 --out best.json",
  );
  const { size, seed, spheres } = desk.readJson("best.json");
  expect([status, spheres.length, stderr]).toEqual([0, 50, "Wrote best.json\n"]);
  const shown = Number(stdout.match(/height (\S+)\n/)[1]);
  expect([shown >= size, shown < size * (1 + 1e-6)]).toEqual([true, true]);
  expect(stdout).toMatch(new RegExp(`density +0\\.\\d+\n +lower bound +\\d.*seed +${seed}\n +time +\\d.*target`, "s"));
});

test.concurrent("--seed with --starts gives the same centres on one worker and on two", async ({ desk, expect }) => {
  const [one, two] = await Promise.all([1, 2].map((n) => desk.solve(discs, `--seed 3 --starts 3 --workers ${n}`)));
  expect(centers(two)).toEqual(centers(one));
});

test.concurrent("flags override the file, and choose the strategy and LP backend", async ({ desk, expect }) => {
  const overrides = "--container box:base=5x4 --dimension 3 --clearance 0.1 --wall-clearance 0.2";
  expect(await desk.solve(discs, `${overrides} --strategy fdm --lp highs --starts 1 --seed 1`)).toMatchObject({
    problem: { dimension: 3, container: { type: "box", base: [5, 4] }, clearance: { pair: 0.1, wall: 0.2 } },
    strategy: "fdm",
    lp: "highs",
  });
});

test.concurrent("--time ends a run that would go on", async ({ desk, expect }) => {
  desk.write("first.json", await desk.solve(discs, "--strategy column --starts 1", strategies));
  const { status, stdout } = await desk.run(
    "solve --resume first.json --strategy endless --time 0.5 --json",
    strategies,
  );
  expect([status, JSON.parse(stdout).stopReason]).toEqual([0, "time"]);
});

test.concurrent("a missed target exits 1, and the best is still written", async ({ desk, expect }) => {
  desk.write("discs.json", discs);
  const { status, stderr } = await desk.run("solve discs.json --starts 1 --target 1 --out best.json");
  expect(status).toBe(1);
  expect(stderr).toContain("The target 1 was missed: it is below the lower bound");
  expect(verify(desk.readJson("best.json")).feasible).toBe(true);
});

test.concurrent("finding nothing exits 1 and writes nothing", async ({ desk, expect }) => {
  const result = await desk.run("solve stoyan-01 --size 36 --starts 1 --strategy nothing", strategies);
  expect(result).toEqual({ status: 1, stdout: "", stderr: expect.stringMatching(/^error: No feasible packing/) });
  expect(desk.files()).toEqual([]);
});
