// How long the command takes to reach each of the paper's heights, process start included.
import { execFileSync } from "node:child_process";
import { paperExamples, verify } from "phipack";
import { mean, numbers, printHead, printRow, readArguments } from "./lib/harness.js";
import { command } from "./lib/services.js";

const { flags, chosen } = readArguments({ seeds: "1,2,3,4,5" });

printHead("Problem", "Paper's time", "Mean", "Slowest");
for (const { problem, height, minutes, comparable } of paperExamples) {
  if (!comparable || !chosen(problem.name)) continue;
  const times = numbers(flags.seeds).map((seed) => {
    const args = [command, "solve", problem.name, "--json", "--target", height, "--seed", seed].map(String);
    const before = performance.now();
    const output = execFileSync(process.execPath, args, { encoding: "utf8", stdio: "pipe" });
    const seconds = (performance.now() - before) / 1000;
    const solution = JSON.parse(output);
    if (solution.size > height || !verify(solution).feasible) throw new Error(`${problem.name} missed its target.`);
    return seconds;
  });
  printRow(problem.name, `${minutes} min`, `${mean(times).toFixed(2)} s`, `${Math.max(...times).toFixed(2)} s`);
}
