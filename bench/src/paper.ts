// The paper's eleven problems, beside its heights and the native baseline's. Better packings go into best/.
// With `--until level`, a run stops once it has matched the baseline.
import { paperExamples } from "phipack";
import { keepIfBest } from "./lib/best.js";
import { mean, percent, printHead, printRow, readArguments, readTable, solveSeeds } from "./lib/harness.js";

const { flags, chosen } = readArguments({ time: "5", workers: "2", seeds: "1", until: "" });
const baseline = new Map(readTable("baseline.csv").map(([name, height]) => [name, Number(height)]));

printHead(
  "Problem",
  "Mean height",
  "Worst",
  "Paper",
  "Against paper",
  "Baseline, 120 s",
  "Against baseline",
  "Seconds",
);
for (const { problem, height, comparable } of paperExamples.filter((example) => chosen(example.problem.name))) {
  const native = baseline.get(problem.name) as number;
  const target = flags.until === "level" ? native : undefined;
  const solutions = await solveSeeds(problem, flags, target);
  const [heights, times] = [solutions.map(({ size }) => size), solutions.map(({ time }) => time)];
  for (const solution of solutions) await keepIfBest(solution);
  const ours = mean(heights);
  const paper = [height, comparable ? percent(ours / height - 1) : "not comparable"];
  printRow(
    problem.name,
    ours.toFixed(6),
    Math.max(...heights).toFixed(6),
    ...paper,
    native,
    percent(ours / native - 1),
    mean(times).toFixed(1),
  );
}
