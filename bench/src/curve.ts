// Height against the time allowed, for one worker and a native packer side by side. Each point is a run of its own.
import { writeFileSync } from "node:fs";
import { paperExamples } from "phipack";
import { mean, numbers, printHead, printRow, readArguments, readTable, solveVerified } from "./lib/harness.js";
import { runNative } from "./lib/native.js";
import { plot, type Series } from "./lib/plot.js";

const { flags, chosen } = readArguments({ program: "", times: "0.5,1.5,4.5,13.5", seeds: "1,2", out: "curve.svg" });
if (!flags.program) throw new Error("Name the native packer with --program.");
const times = numbers(flags.times);
const baseline = new Map(readTable("baseline.csv").map(([name, height]) => [name, Number(height)]));
const colors = ["#0072b2", "#d55e00", "#009e73", "#cc79a7"];
const series: Series[] = [];

for (const [at, { problem }] of paperExamples.filter((example) => chosen(example.problem.name)).entries()) {
  const [ours, native]: number[][] = [[], []];
  const excess = (heights: number[]): number => 100 * (mean(heights) / (baseline.get(problem.name) as number) - 1);
  for (const time of times) {
    const runs: [{ size: number }, number][] = [];
    for (const seed of numbers(flags.seeds)) {
      const sides = [
        solveVerified(problem, { time, workers: 1, seed }),
        runNative(flags.program, problem, time, seed),
      ] as const;
      runs.push(await Promise.all(sides));
    }
    ours.push(excess(runs.map(([solution]) => solution.size)));
    native.push(excess(runs.map(([, height]) => height)));
  }
  const color = colors[at % colors.length];
  series.push({ name: `${problem.name} phipack`, color, dashed: false, values: ours });
  series.push({ name: `${problem.name} baseline`, color, dashed: true, values: native });
}
printHead("", ...times.map((time) => `${time} s`));
for (const { name, values } of series) printRow(name, ...values.map((value) => value.toFixed(2)));
writeFileSync(flags.out, plot("Height above the baseline's after 120 s, against the time allowed", times, series));
