// One worker against one thread of a native packer, side by side, a core each.
import { paperExamples } from "phipack";
import { mean, numbers, printHead, printRow, readArguments, solveVerified } from "./lib/harness.js";
import { runNative } from "./lib/native.js";
import { generated } from "./problems/generated.js";

const { flags, chosen } = readArguments({ program: "", time: "20", seeds: "1" });
if (!flags.program) throw new Error("Name the native packer with --program.");
const time = Number(flags.time);
const ratios: number[] = [];

printHead("Problem", "phipack", "Baseline", "Ratio");
for (const problem of [...paperExamples.map((example) => example.problem), ...generated]) {
  if (!chosen(problem.name)) continue;
  const [ours, native]: number[][] = [[], []];
  for (const seed of numbers(flags.seeds)) {
    const [solution, height] = await Promise.all([
      solveVerified(problem, { time, workers: 1, seed }),
      runNative(flags.program, problem, time, seed),
    ]);
    ours.push(solution.size);
    native.push(height);
  }
  const ratio = mean(ours) / mean(native);
  ratios.push(ratio);
  printRow(problem.name, mean(ours).toFixed(4), mean(native).toFixed(4), ratio.toFixed(4));
}
console.log(`\nMean ratio ${mean(ratios).toFixed(4)}, worst ${Math.max(...ratios).toFixed(4)}.`);
