import type { LinearProgram } from "@phipack/core";

export type Range = readonly [lower: number, upper: number];
export type Entry = readonly [column: number, value: number];
export type Row = readonly [lower: number, entries: readonly Entry[], upper: number];

/** Each row's key is its position unless `keys` is given. */
export function toProgram(
  objective: readonly number[],
  bounds: readonly Range[],
  rows: readonly Row[],
  keys: readonly number[] = [...rows.keys()],
): LinearProgram {
  const entries = rows.map(([, row]) => row.filter(([, value]) => value !== 0).sort(([a], [b]) => a - b));
  const rowStart = new Int32Array(rows.length + 1);
  for (const [i, row] of entries.entries()) rowStart[i + 1] = rowStart[i] + row.length;
  return {
    objective: Float64Array.from(objective),
    columnLower: Float64Array.from(bounds, ([lower]) => lower),
    columnUpper: Float64Array.from(bounds, ([, upper]) => upper),
    rowLower: Float64Array.from(rows, ([lower]) => lower),
    rowUpper: Float64Array.from(rows, ([, , upper]) => upper),
    rowStart,
    columns: Int32Array.from(entries.flat(), ([column]) => column),
    values: Float64Array.from(entries.flat(), ([, value]) => value),
    rowKeys: Float64Array.from(keys),
  };
}

/** By how much x misses the worst of the program's bounds and rows. NaN if x has an entry that is not a number. */
export function violation(program: LinearProgram, x: Float64Array): number {
  const { columnLower, columnUpper, rowLower, rowUpper, rowStart, columns, values } = program;
  let worst = 0;
  for (const [j, lower] of columnLower.entries()) worst = Math.max(worst, lower - x[j], x[j] - columnUpper[j]);
  for (const [i, lower] of rowLower.entries()) {
    let sum = 0;
    for (let at = rowStart[i]; at < rowStart[i + 1]; at++) sum += values[at] * x[columns[at]];
    worst = Math.max(worst, lower - sum, sum - rowUpper[i]);
  }
  return worst;
}
