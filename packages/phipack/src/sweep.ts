import type { AnyProblem, Plugin } from "@phipack/core";
import { type SweepOptions as SolverOptions, type SweepSolution, sweep as sweepWith } from "@phipack/solver";
import { builtins } from "./builtins.js";

export interface SweepOptions extends Omit<SolverOptions, "plugins"> {
  /** More containers, strategies and LP backends. */
  readonly plugins?: readonly Plugin[];
}

/** Solves a problem for each of a range of counts. The solutions are verified and in order, and none is worse than the next. */
export function sweep(problem: AnyProblem, options: SweepOptions): Promise<SweepSolution[]> {
  return sweepWith(problem, { ...options, plugins: [...builtins, ...(options.plugins ?? [])] });
}
