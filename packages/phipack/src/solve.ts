import type { Plugin, Problem, Solution } from "@phipack/core";
import { type SolveOptions as SolverOptions, solve as solveWith } from "@phipack/solver";
import { builtins } from "./builtins.js";

export interface SolveOptions extends Omit<SolverOptions, "plugins"> {
  /** More containers, strategies and LP backends. */
  readonly plugins?: readonly Plugin[];
}

/** Packs the spheres into the smallest container that it can find. The result has passed `verify`. */
export function solve(problem: Problem, options: SolveOptions = {}): Promise<Solution> {
  return solveWith(problem, { ...options, plugins: [...builtins, ...(options.plugins ?? [])] });
}
