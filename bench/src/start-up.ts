// Seven circles, from process start to exit, beside a Node that does nothing: `node bench/dist/start-up.js [--runs 15]`.
import { execFileSync } from "node:child_process";
import { verify } from "phipack";
import { printHead, printRow, readArguments } from "./lib/harness.js";
import { command } from "./lib/services.js";

const { flags } = readArguments({ runs: "15" });
const seven = "solve --radius 1 --count 7 --container ball --dimension 2 --starts 1 --json".split(" ");

function checkSeven(output: string): void {
  const solution = JSON.parse(output);
  if (!verify(solution).feasible || solution.size > 3 + 1e-9) throw new Error(`Seed ${solution.seed} misses radius 3.`);
}

function time(name: string, args: readonly string[], check?: (output: string) => void): void {
  const seconds = Array.from({ length: Number(flags.runs) }, () => {
    const began = performance.now();
    const output = execFileSync(process.execPath, args, { encoding: "utf8", stdio: "pipe" });
    const ended = performance.now();
    check?.(output);
    return (ended - began) / 1000;
  }).sort((a, b) => a - b);
  printRow(name, ...[seconds[seconds.length >> 1], seconds[0]].map((value) => `${value.toFixed(3)} s`));
}

printHead("Command", "Median", "Least");
time("Node alone", ["--eval", "0"]);
time("`phipack --version`", [command, "--version"]);
time("Seven circles, one restart", [command, ...seven], checkSeven);
