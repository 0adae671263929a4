// Linear programs of one form, through any LP backend: minimise cost·x such that entries·x ≤ limits and x ≥ 0.
import type { LinearProgram, LpSolver } from "@phipack/core";

/** A column, or a row, with few entries. */
export interface Sparse {
  readonly places: readonly number[];
  readonly values: readonly number[];
}

export interface Program {
  readonly costs: readonly number[];
  readonly columns: readonly Sparse[];
  readonly limits: readonly number[];
}

export interface Solved {
  readonly x: Float64Array;
  /** For each row, how much less the optimum would cost if its limit were greater by 1. */
  readonly prices: Float64Array;
}

function transpose(columns: readonly Sparse[], rowCount: number): Sparse[] {
  const rows = Array.from({ length: rowCount }, () => ({ places: [] as number[], values: [] as number[] }));
  for (const [column, { places, values }] of columns.entries()) {
    for (const [at, row] of places.entries()) {
      rows[row].places.push(column);
      rows[row].values.push(values[at]);
    }
  }
  return rows;
}

function toLinearProgram(
  costs: readonly number[],
  rows: readonly Sparse[],
  limits: readonly number[],
  sign: number,
): LinearProgram {
  const rowStart = new Int32Array(rows.length + 1);
  for (const [row, { places }] of rows.entries()) rowStart[row + 1] = rowStart[row] + places.length;
  return {
    objective: Float64Array.from(costs, (cost) => 0 - cost),
    columnLower: new Float64Array(costs.length),
    columnUpper: new Float64Array(costs.length).fill(Infinity),
    rowLower: new Float64Array(rows.length).fill(-Infinity),
    rowUpper: Float64Array.from(limits),
    rowStart,
    columns: Int32Array.from(rows.flatMap(({ places }) => places)),
    values: Float64Array.from(
      rows.flatMap(({ values }) => values),
      (value) => sign * value,
    ),
  };
}

const primal = ({ costs, columns, limits }: Program): LinearProgram =>
  toLinearProgram(costs, transpose(columns, limits.length), limits, 1);

/** Returns nothing if the backend fails. One that gives no duals is asked for the dual program too. */
export function solveLinear(lp: LpSolver, program: Program): Solved | undefined {
  const result = lp.solve(primal(program));
  if (result.status !== "optimal") return undefined;
  if (result.duals) return { x: result.x, prices: result.duals };
  const dual = lp.solve(toLinearProgram(program.limits, program.columns, program.costs, -1));
  return dual.status === "optimal" ? { x: result.x, prices: dual.x } : undefined;
}

/** A good x in whole numbers, if the backend can seek one and finds one. */
export function solveWhole(
  lp: LpSolver,
  program: Program,
  seconds: number | undefined,
  nodes: number,
): Float64Array | undefined {
  return lp.solveWhole?.(primal(program), { seconds, nodes });
}
