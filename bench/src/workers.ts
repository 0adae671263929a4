// The same fixed work on one worker and on two.
import { paperExamples } from "phipack";
import { printHead, printRow, readArguments, solveVerified } from "./harness.js";

const { flags, chosen } = readArguments({ starts: "10", seed: "1" });

printHead("Problem", "One worker", "Two workers", "Speed-up");
for (const { problem } of paperExamples.filter((example) => chosen(example.problem.name))) {
  const work = { starts: Number(flags.starts), seed: Number(flags.seed) };
  const one = await solveVerified(problem, { ...work, workers: 1 });
  const two = await solveVerified(problem, { ...work, workers: 2 });
  if (one.size !== two.size) throw new Error(`${problem.name} depends on the number of workers.`);
  printRow(problem.name, `${one.time.toFixed(1)} s`, `${two.time.toFixed(1)} s`, (one.time / two.time).toFixed(2));
}
