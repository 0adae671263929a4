import { join } from "node:path";
import { pathToFileURL } from "node:url";
import { type solve, verify } from "phipack";
import type { NamedProblem } from "../problems/generated.js";
import { mean, numbers, percent, printHead, printRow, readArguments, solveVerified } from "./harness.js";

/** Solves each problem in this build and in the one that `--other` names, with one worker and one core each. */
export async function compareBuilds(problems: readonly NamedProblem[]): Promise<void> {
  const { flags, chosen } = readArguments({
    /** A checkout that has been built. */
    other: "",
    time: "5",
    /** The other build's seconds, if they differ. */
    "other-time": "",
    seeds: "1,2,3",
  });
  if (!flags.other) throw new Error("Name the other checkout with --other.");
  const other: { solve: typeof solve } = await import(
    pathToFileURL(join(flags.other, "packages/phipack/dist/node.js")).href
  );
  const changes: number[] = [];

  printHead("Problem", "This build", "The other", "Difference");
  for (const problem of problems.filter(({ name }) => chosen(name))) {
    const [ours, theirs]: number[][] = [[], []];
    for (const seed of numbers(flags.seeds)) {
      const [own, its] = await Promise.all([
        solveVerified(problem, { time: Number(flags.time), workers: 1, seed }),
        other.solve(problem, { time: Number(flags["other-time"] || flags.time), workers: 1, seed }),
      ]);
      if (!verify(its).feasible) throw new Error(`The other build's packing of ${problem.name} is not feasible.`);
      ours.push(own.size);
      theirs.push(its.size);
    }
    changes.push(mean(ours) / mean(theirs) - 1);
    printRow(problem.name, mean(ours).toFixed(4), mean(theirs).toFixed(4), percent(changes[changes.length - 1]));
  }
  console.log(`\nMean difference ${percent(mean(changes), 3)}, worst ${percent(Math.max(...changes))}.`);
}
