// Two workers for a time against one worker for longer, in turns, on 50, 200 and 5,000 spheres.
import { paperExamples } from "phipack";
import { mean, numbers, percent, printHead, printRow, readArguments, solveVerified } from "./lib/harness.js";
import { largeProblem } from "./problems/generated.js";

const { flags, chosen } = readArguments({ time: "5", factor: "1.8", seeds: "1,2,3" });
const time = Number(flags.time);
const problems = [
  ...paperExamples.map(({ problem }) => problem).filter(({ name }) => ["stoyan-02", "stoyan-05"].includes(name)),
  largeProblem("uniform", 5000),
];

printHead("Problem", "Two workers", "One worker, for longer", "Difference", "By seed");
for (const problem of problems.filter(({ name }) => chosen(name))) {
  const [two, one]: number[][] = [[], []];
  for (const seed of numbers(flags.seeds)) {
    two.push((await solveVerified(problem, { time, workers: 2, seed })).size);
    one.push((await solveVerified(problem, { time: Number(flags.factor) * time, workers: 1, seed })).size);
  }
  const each = two.map((size, at) => percent(size / one[at] - 1));
  printRow(
    problem.name,
    mean(two).toFixed(4),
    mean(one).toFixed(4),
    percent(mean(two) / mean(one) - 1),
    each.join(", "),
  );
}
