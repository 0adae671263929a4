// Files written by every version of the format must go on opening. The stored files are never edited.
import { readdirSync, readFileSync } from "node:fs";
import { goalSolutionFormat, orderSolutionFormat, solutionFormat } from "@phipack/core";
import { exportSolution, readProblem, readSolution, solve, verify } from "phipack";
import { describe, expect, test } from "vitest";

const folder = new URL("./fixtures/formats/", import.meta.url);
const versions = readdirSync(folder);

test.each([solutionFormat, goalSolutionFormat, orderSolutionFormat])("%s has stored files", (format) => {
  expect(versions.map((version) => `phipack-solution/${version}`)).toContain(format);
});

const stems = versions.flatMap((version) =>
  readdirSync(new URL(version, folder))
    .filter((name) => name.endsWith("solution.json"))
    .map((name) => `${version}/${name.replace("solution.json", "")}`),
);

describe.each(stems)("format %s", (stem) => {
  const [problemText, solutionText] = ["problem", "solution"].map((name) =>
    readFileSync(new URL(`${stem}${name}.json`, folder), "utf8"),
  );
  const stored = JSON.parse(solutionText);

  test("the solution opens, is feasible, and is written back with nothing lost", async () => {
    const { arrangement, literals } = readSolution(solutionText);
    expect(verify(arrangement, { literals }).feasible).toBe(true);
    expect(JSON.parse(String(await exportSolution(arrangement, ".json")))).toEqual(stored);
  });

  test("the problem opens, and a run resumed from the solution has all its fields", async () => {
    const resume = readSolution(solutionText).arrangement;
    const target =
      stored.problem.goal === "fit" ? undefined : (stored.cost ?? stored.value ?? stored.bins ?? stored.size);
    const solution = await solve(readProblem(problemText), { resume, target, strategy: stored.strategy });
    expect(solution).toMatchObject({ problem: stored.problem, spheres: stored.spheres });
    expect([solution.format, solution.size, solution.stock]).toEqual([stored.format, stored.size, stored.stock]);
    // This run needs no search, so it records an LP backend only if its strategy always has one.
    const keys = Object.keys(stored).filter((key) => key !== "lp" || stored.strategy === "fdm");
    expect(Object.keys(solution)).toEqual(expect.arrayContaining(keys));
  });
});
