// The paper's eleven problems, beside its heights and the native baseline's. Better packings go into best/.
import { paperExamples } from "phipack";
import { keepIfBest } from "./lib/best.js";
import { mean, numbers, percent, printHead, printRow, readArguments, readTable, solveVerified } from "./lib/harness.js";

const { flags, chosen } = readArguments({ time: "5", workers: "2", seeds: "1" });
const baseline = new Map(readTable("baseline.csv").map(([name, height]) => [name, Number(height)]));

printHead("Problem", "Mean height", "Worst", "Paper", "Against paper", "Baseline, 120 s", "Against baseline");
for (const { problem, height, comparable } of paperExamples.filter((example) => chosen(example.problem.name))) {
  const heights: number[] = [];
  for (const seed of numbers(flags.seeds)) {
    const solution = await solveVerified(problem, { time: Number(flags.time), workers: Number(flags.workers), seed });
    heights.push(solution.size);
    await keepIfBest(solution);
  }
  const [ours, native] = [mean(heights), baseline.get(problem.name) as number];
  const paper = [height, comparable ? percent(ours / height - 1) : "not comparable"];
  printRow(
    problem.name,
    ours.toFixed(6),
    Math.max(...heights).toFixed(6),
    ...paper,
    native,
    percent(ours / native - 1),
  );
}
