// The paper's eleven problems in this build and in another, at the same moment, with one worker and one core each.
import { join } from "node:path";
import { pathToFileURL } from "node:url";
import { paperExamples, type solve, verify } from "phipack";
import { mean, numbers, percent, printHead, printRow, readArguments, solveVerified } from "./lib/harness.js";

const { flags, chosen } = readArguments({
  /** A checkout that has been built. */
  other: "",
  time: "5",
  seeds: "1,2,3",
});
if (!flags.other) throw new Error("Name the other checkout with --other.");
const other: { solve: typeof solve } = await import(
  pathToFileURL(join(flags.other, "packages/phipack/dist/node.js")).href
);
const changes: number[] = [];

printHead("Problem", "This build", "The other", "Difference");
for (const { problem } of paperExamples.filter((example) => chosen(example.problem.name))) {
  const [ours, theirs]: number[][] = [[], []];
  for (const seed of numbers(flags.seeds)) {
    const options = { time: Number(flags.time), workers: 1, seed };
    const [own, its] = await Promise.all([solveVerified(problem, options), other.solve(problem, options)]);
    if (!verify(its).feasible) throw new Error(`The other build's packing of ${problem.name} is not feasible.`);
    ours.push(own.size);
    theirs.push(its.size);
  }
  changes.push(mean(ours) / mean(theirs) - 1);
  printRow(problem.name, mean(ours).toFixed(4), mean(theirs).toFixed(4), percent(changes[changes.length - 1]));
}
console.log(`\nMean difference ${percent(mean(changes), 3)}, worst ${percent(Math.max(...changes))}.`);
