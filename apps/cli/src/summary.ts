import type { ContainerPlugin, Solution, StopReason } from "@phipack/core";
import { describeProblem, describeSize, describeVerification, rounded, table } from "./text.js";

const reasons: Record<StopReason, string> = {
  time: "the time limit was reached",
  starts: "all starts are done",
  target: "the target was reached",
  optimal: "the size met the lower bound, so it is optimal",
  interrupted: "interrupted",
  running: "still running",
};

export function summarize(solution: Solution, container: ContainerPlugin): string[] {
  const { density, lowerBound, strategy, lp, seed, time, stopReason, verification } = solution;
  const rows = [
    ["size", describeSize(solution, container)],
    ["density", rounded(density, 4)],
    ["lower bound", String(lowerBound)],
    ["verified", describeVerification(verification)],
    ["strategy", lp ? `${strategy} on ${lp}` : strategy],
    ["seed", String(seed)],
    ["time", `${time.toFixed(2)} s`],
    ["stopped", reasons[stopReason]],
  ];
  return [describeProblem(solution.problem), ...table(rows)];
}
