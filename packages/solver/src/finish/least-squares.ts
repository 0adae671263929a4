import type { LinearProgram } from "@phipack/core";
import { dot } from "@phipack/core/internal";
import type { Allowance } from "../run/allowance.js";

/** A matrix, as what it does to a vector. Both functions overwrite `out`. */
export interface LinearMap {
  readonly rows: number;
  readonly columns: number;
  readonly entries: number;
  times(x: Float64Array, out: Float64Array): void;
  transposeTimes(y: Float64Array, out: Float64Array): void;
}

/** An iteration takes about so long for each entry of the matrix. */
const msPerEntry = 5e-6;
/** Without rounding, one iteration for each unknown would do. */
const iterationsPerUnknown = 8;

export function matrixOf({ objective, rowLower, rowStart, columns, values }: LinearProgram): LinearMap {
  const rows = rowLower.length;
  return {
    rows,
    columns: objective.length,
    entries: values.length,
    times(x, out) {
      for (let row = 0; row < rows; row++) {
        let sum = 0;
        for (let at = rowStart[row]; at < rowStart[row + 1]; at++) sum += values[at] * x[columns[at]];
        out[row] = sum;
      }
    },
    transposeTimes(y, out) {
      out.fill(0);
      for (let row = 0; row < rows; row++) {
        for (let at = rowStart[row]; at < rowStart[row + 1]; at++) out[columns[at]] += values[at] * y[row];
      }
    },
  };
}

export function transpose({ rows, columns, entries, times, transposeTimes }: LinearMap): LinearMap {
  return { rows: columns, columns: rows, entries, times: transposeTimes, transposeTimes: times };
}

/**
 * The shortest x that brings Ax nearest to b, and the distance that is left, by conjugate gradients on the normal
 * equations (CGLS). A needs no full rank, so contacts may be redundant and spheres may be loose. It stops at a distance
 * of `enough`, or when the allowance is spent.
 */
export function solveLeastSquares(
  matrix: LinearMap,
  b: Float64Array,
  enough: number,
  allowance: Allowance,
): { x: Float64Array; residual: number } {
  const [x, gradient] = [new Float64Array(matrix.columns), new Float64Array(matrix.columns)];
  const [residual, change] = [b.slice(), new Float64Array(matrix.rows)];
  matrix.transposeTimes(residual, gradient);
  const direction = gradient.slice();
  let [slope, squared] = [dot(gradient, gradient), dot(residual, residual)];
  for (let left = iterationsPerUnknown * Math.min(matrix.rows, matrix.columns); left > 0; left--) {
    // Past a gradient that is only rounding, the iteration would run away.
    if (!(squared > enough ** 2 && slope > 1e-20 * squared) || allowance.left() <= 0) break;
    matrix.times(direction, change);
    const length = slope / dot(change, change);
    for (let at = 0; at < x.length; at++) x[at] += length * direction[at];
    for (let at = 0; at < residual.length; at++) residual[at] -= length * change[at];
    matrix.transposeTimes(residual, gradient);
    const before = slope;
    [slope, squared] = [dot(gradient, gradient), dot(residual, residual)];
    for (let at = 0; at < x.length; at++) direction[at] = gradient[at] + (slope / before) * direction[at];
    allowance.spend(msPerEntry * matrix.entries);
  }
  return { x, residual: Math.sqrt(squared) };
}
