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
  const seeds = numbers(flags.seeds);
  const rows = problems
    .filter(({ name }) => chosen(name))
    .map((problem) => ({ problem, ours: [] as number[], theirs: [] as number[] }));
  const runs = rows.flatMap(({ problem, ours, theirs }) =>
    seeds.flatMap((seed) => [
      async () => {
        const its = await other.solve(problem, { time: Number(flags["other-time"] || flags.time), workers: 1, seed });
        if (!verify(its).feasible) throw new Error(`The other build's packing of ${problem.name} is not feasible.`);
        theirs.push(its.size);
      },
      async () => {
        ours.push((await solveVerified(problem, { time: Number(flags.time), workers: 1, seed })).size);
      },
    ]),
  );
  // A core that is free takes the next run, so both stay busy when the builds have unlike times.
  const work = async (): Promise<void> => {
    for (let run = runs.shift(); run; run = runs.shift()) await run();
  };
  await Promise.all([work(), work()]);

  printHead("Problem", "This build", "The other", "Difference");
  const changes = rows.map(({ ours, theirs }) => mean(ours) / mean(theirs) - 1);
  for (const [at, { problem, ours, theirs }] of rows.entries()) {
    printRow(problem.name, mean(ours).toFixed(4), mean(theirs).toFixed(4), percent(changes[at]));
  }
  console.log(`\nMean difference ${percent(mean(changes), 3)}, worst ${percent(Math.max(...changes))}.`);
}
