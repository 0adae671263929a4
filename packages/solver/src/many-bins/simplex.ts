// A dense revised simplex for the master's linear program, which has a few dozen rows at most and must be solved where
// no LP backend is installed.
import { dot } from "@phipack/core/internal";

export interface Column {
  /** In bins. */
  readonly cost: number;
  /** How much it gives towards each demand. */
  readonly gives: Float64Array;
}

export interface Optimum {
  readonly cost: number;
  /** How much of each column is used. */
  readonly uses: Float64Array;
  /** The dual values: what one more of each demand would cost. */
  readonly prices: Float64Array;
}

const tiny = 1e-9;

/** The cheapest use of the columns that gives exactly the demands. Column k must give something of demand k alone. */
export function simplex(columns: readonly Column[], demands: ArrayLike<number>): Optimum {
  const rows = demands.length;
  const basis = Array.from({ length: rows }, (_, k) => k);
  const inverse = basis.map((k) => new Float64Array(rows).fill(1 / columns[k].gives[k], k, k + 1));
  const amounts = Float64Array.from(basis, (k) => demands[k] * inverse[k][k]);
  const prices = new Float64Array(rows);
  for (let pivots = 0; pivots < 50 * rows; pivots++) {
    for (const k of basis.keys())
      prices[k] = basis.reduce((sum, at, row) => sum + columns[at].cost * inverse[row][k], 0);
    const gains = columns.map(({ cost, gives }) => dot(prices, gives) - cost);
    const entering = gains.reduce((best, gain, at) => (gain > gains[best] ? at : best), 0);
    if (gains[entering] < tiny) break;

    const rates = inverse.map((row) => dot(row, columns[entering].gives));
    const limits = rates.map((rate, row) => (rate > tiny ? amounts[row] / rate : Infinity));
    const step = Math.min(...limits);
    if (step === Infinity) break;
    const leaving = limits.indexOf(step);
    const pivot = inverse[leaving].map((entry) => entry / rates[leaving]);
    for (const [row, rate] of rates.entries()) {
      amounts[row] = Math.max(0, amounts[row] - step * rate);
      for (let k = 0; k < rows; k++) inverse[row][k] -= rate * pivot[k];
    }
    [basis[leaving], inverse[leaving], amounts[leaving]] = [entering, pivot, step];
  }
  const uses = new Float64Array(columns.length);
  for (const [row, at] of basis.entries()) uses[at] = amounts[row];
  return { cost: basis.reduce((sum, at) => sum + columns[at].cost * uses[at], 0), uses, prices };
}
