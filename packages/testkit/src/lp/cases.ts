import type { LinearProgram } from "@phipack/core";
import { type Range, type Row, toProgram } from "./program.js";

export interface LpCase {
  readonly program: LinearProgram;
  /** The optimal value, or why there is none. */
  readonly expected: number | "infeasible" | "unbounded";
}

const positive: Range = [0, Infinity];
const free: Range = [-Infinity, Infinity];
const between = (lower: number, upper: number): Range => [lower, upper];
const within = (lower: number, upper: number, ...row: number[]): Row => [lower, [...row.entries()], upper];
const atMost = (limit: number, ...row: number[]): Row => within(-Infinity, limit, ...row);
const atLeast = (limit: number, ...row: number[]): Row => within(limit, Infinity, ...row);
const lpCase = (expected: LpCase["expected"], objective: number[], bounds: Range[], ...rows: Row[]): LpCase => ({
  program: toProgram(objective, bounds, rows),
  expected,
});

/** Small programs whose answers can be checked by hand. */
export const smallCases: Readonly<Record<string, LpCase>> = {
  "finds an optimal vertex": lpCase(1100, [30, 50], [positive, positive], atMost(40, 1, 2), atMost(50, 2, 1)),
  "starts from an infeasible origin": lpCase(-9, [-2, -3], [positive, positive], atLeast(4, 1, 1), atLeast(6, 1, 3)),
  "keeps to bounds when there are no rows": lpCase(13, [1, -2, 3], [between(1, 2), between(-4, -1), between(1, 1)]),
  "honours equalities and ranges": lpCase(7, [2, 1], [positive, positive], within(4, 4, 1, 1), within(-1, 2, 1, -1)),
  "lets free variables go negative": lpCase(7, [-1, -1], [free, free], atLeast(-10, 2, 1), atLeast(-11, 1, 2)),
  "takes a variable bounded only above": lpCase(5, [-1], [between(-Infinity, -2)], atLeast(-5, 1)),
  "takes rows that are empty or unbounded": lpCase(3, [1], [between(0, 3)], atMost(1, 0), atMost(Infinity, 1)),
  "copes with rows of unlike scales": lpCase(
    3,
    [1, 1],
    [positive, positive],
    atMost(2e5, 1e5, 0),
    atMost(1e-5, 0, 1e-5),
  ),
  // Dantzig's pivot rule cycles on this one.
  "ends on Beale's degenerate program": lpCase(
    0.05,
    [0.75, -150, 0.02, -6],
    [positive, positive, positive, positive],
    atMost(0, 0.25, -60, -0.04, 9),
    atMost(0, 0.5, -90, -0.02, 3),
    atMost(1, 0, 0, 1, 0),
  ),
  "reports rows that conflict": lpCase("infeasible", [1, 1], [positive, positive], atMost(1, 1, 1), atLeast(2, 1, 1)),
  "reports a row out of the bounds' reach": lpCase("infeasible", [1], [between(-1, 1)], atLeast(1.001, 1)),
  "reports an unbounded ray": lpCase("unbounded", [1, 1], [positive, positive], atMost(1, 1, -1)),
  "reports an unbounded free variable": lpCase("unbounded", [-1, 0], [free, positive], atMost(3, 1, 1)),
};
