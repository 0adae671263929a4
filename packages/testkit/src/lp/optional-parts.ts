import type { LinearProgram, LpSolver } from "@phipack/core";
import { ensure, ensureMembers, rounded } from "../check.js";
import { violation } from "./program.js";

/**
 * Maximise −x − y such that 3x + y ≥ 8 and x + 3y ≥ 4, written as upper bounds, and x ≤ 10. The optimum is (2.5, 0.5),
 * at which each of the first two rows has the dual 1/4.
 */
const covering: LinearProgram = {
  objective: Float64Array.of(-1, -1),
  columnLower: Float64Array.of(0, 0),
  columnUpper: Float64Array.of(Infinity, Infinity),
  rowLower: Float64Array.of(-Infinity, -Infinity, -Infinity),
  rowUpper: Float64Array.of(-8, -4, 10),
  rowStart: Int32Array.of(0, 2, 4, 5),
  columns: Int32Array.of(0, 1, 0, 1, 0),
  values: Float64Array.of(-3, -1, -1, -3, 1),
};
const duals = [0.25, 0.25, 0];

export function checkOptionalParts(solver: LpSolver): void {
  const result = solver.solve(covering);
  const given = result.status === "optimal" ? result.duals : undefined;
  ensure(
    !given || duals.every((dual, row) => Math.abs(given[row] - dual) <= 1e-6),
    () =>
      rounded`The duals are ${given ?? []}, not ${duals}. Each is how fast the maximum grows with its row's bounds.`,
  );
  const x = solver.solveWhole?.(covering, { nodes: 100 });
  if (!x) return;
  ensureMembers(x, "What solveWhole returns", { length: "number" });
  ensure(
    x.every(Number.isInteger) && violation(covering, x) <= 1e-6,
    () => rounded`solveWhole gives ${x}, but must give whole numbers that meet the rows and bounds, or nothing.`,
  );
}
