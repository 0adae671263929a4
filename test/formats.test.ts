// Files written by every version of the format must go on opening. The stored files are never edited.
import { readdirSync, readFileSync } from "node:fs";
import { solutionFormat } from "@phipack/core";
import { exportSolution, readProblem, readSolution, solve, verify } from "phipack";
import { describe, expect, test } from "vitest";

const folder = new URL("./fixtures/formats/", import.meta.url);
const versions = readdirSync(folder);

test("the current version has stored files", () => {
  expect(versions.map((version) => `phipack-solution/${version}`)).toContain(solutionFormat);
});

describe.each(versions)("format %s", (version) => {
  const [problemText, solutionText] = ["problem", "solution"].map((name) =>
    readFileSync(new URL(`${version}/${name}.json`, folder), "utf8"),
  );
  const stored = JSON.parse(solutionText);

  test("the solution opens, is feasible, and is written back with nothing lost", async () => {
    const { arrangement, literals } = readSolution(solutionText);
    expect(verify(arrangement, { literals }).feasible).toBe(true);
    expect(JSON.parse(String(await exportSolution(arrangement, ".json")))).toEqual(stored);
  });

  test("the problem opens, and a run resumed from the solution has all its fields", async () => {
    const resume = readSolution(solutionText).arrangement;
    const solution = await solve(readProblem(problemText), { resume, target: stored.size, strategy: stored.strategy });
    expect(solution).toMatchObject({ problem: stored.problem, size: stored.size, spheres: stored.spheres });
    expect(Object.keys(solution)).toEqual(expect.arrayContaining(Object.keys(stored)));
  });
});
