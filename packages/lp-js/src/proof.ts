import { dot } from "@phipack/core/internal";
import type { Inequality, StandardForm } from "./standard-form.js";

/** For residuals and the duality gap, relative to the terms that make them up where those exceed 1. */
const residualTolerance = 1e-8;
const gapTolerance = 1e-7;

/** Primal values u ≥ 0, and a multiplier y ≥ 0 for each row. */
export interface Certificate {
  readonly primal: Float64Array;
  readonly dual: Float64Array;
}

function holds({ columns, values, limit }: Inequality, u: Float64Array): boolean {
  const sum = values.reduce((total, value, k) => total + value * u[columns[k]], 0);
  return sum <= limit + residualTolerance * Math.max(1, Math.abs(limit));
}

/**
 * Weak duality: if u meets the rows and Aᵀy ≥ costs, no feasible point is worth more than y·limits. So where the two
 * values agree, u is optimal, however the solver came by it.
 */
export function provesOptimal({ costs, rows }: StandardForm, { primal, dual }: Certificate): boolean {
  const covered = new Float64Array(costs.length);
  let bound = 0;
  for (const [i, { columns, values, limit }] of rows.entries()) {
    for (const [k, column] of columns.entries()) covered[column] += dual[i] * values[k];
    bound += dual[i] * limit;
  }
  const value = dot(costs, primal);
  return (
    [primal, dual].every((vector) => vector.every((entry) => entry >= 0 && entry < Infinity)) &&
    rows.every((row) => holds(row, primal)) &&
    costs.every((cost, j) => covered[j] >= cost - residualTolerance * Math.max(1, Math.abs(cost))) &&
    Math.abs(bound - value) <= gapTolerance * Math.max(1, Math.abs(value))
  );
}
