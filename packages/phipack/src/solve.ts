import type {
  AnyProblem,
  AnySolution,
  GoalSolution,
  Order,
  OrderAnswer,
  Plugin,
  Problem,
  RangedProblem,
  Solution,
} from "@phipack/core";
import {
  type PlainProblem,
  type SolveOptions as SolverOptions,
  type StatedProblem,
  solve as solveWith,
} from "@phipack/solver";
import { builtins } from "./builtins.js";

export interface SolveOptions<Answer = Solution> extends Omit<SolverOptions<Answer>, "plugins"> {
  /** More containers, strategies and LP backends. */
  readonly plugins?: readonly Plugin[];
}

/** Answers the problem's goal: by default, the smallest container for its spheres. The result has passed `verify`. */
export function solve(problem: PlainProblem, options?: SolveOptions): Promise<Solution>;
export function solve(problem: StatedProblem, options?: SolveOptions<GoalSolution>): Promise<GoalSolution>;
export function solve(problem: AnyProblem, options?: SolveOptions<AnySolution>): Promise<AnySolution>;
export function solve(problem: Order, options?: SolveOptions<OrderAnswer>): Promise<OrderAnswer>;
export function solve(problem: RangedProblem, options?: SolveOptions<AnySolution>): Promise<AnySolution>;
export function solve(problem: Problem, options?: SolveOptions): Promise<Solution>;
export function solve(problem: Order | RangedProblem, given: object = {}): Promise<OrderAnswer> {
  const options: SolveOptions<OrderAnswer> = given;
  return solveWith(problem as Order, { ...options, plugins: [...builtins, ...(options.plugins ?? [])] });
}
