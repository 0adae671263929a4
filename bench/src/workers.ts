// The same fixed work on one worker and on two. They take turns, since the speed of a machine drifts.
import { paperExamples } from "phipack";
import { mean, numbers, printHead, printRow, readArguments, solveVerified } from "./lib/harness.js";

const { flags, chosen } = readArguments({ starts: "100", seeds: "1,2,3" });

printHead("Problem", "One worker", "Two workers", "Speed-up", "By seed");
for (const { problem } of paperExamples.filter((example) => chosen(example.problem.name))) {
  const [alone, shared]: number[][] = [[], []];
  for (const seed of numbers(flags.seeds)) {
    const work = { starts: Number(flags.starts), seed };
    const one = await solveVerified(problem, { ...work, workers: 1 });
    const two = await solveVerified(problem, { ...work, workers: 2 });
    if (one.size !== two.size) throw new Error(`${problem.name} depends on the number of workers.`);
    alone.push(one.time);
    shared.push(two.time);
  }
  const times = [alone, shared].map((seconds) => `${mean(seconds).toFixed(1)} s`);
  const each = alone.map((seconds, at) => (seconds / shared[at]).toFixed(2));
  printRow(problem.name, ...times, (mean(alone) / mean(shared)).toFixed(2), each.join(", "));
}
