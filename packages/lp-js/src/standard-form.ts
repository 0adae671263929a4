import type { LinearProgram } from "@phipack/core";

/** `values·u[columns] ≤ limit`. */
export interface Inequality {
  readonly columns: readonly number[];
  readonly values: readonly number[];
  readonly limit: number;
}

/** Maximise `costs·u` over u ≥ 0 subject to the rows. */
export interface StandardForm {
  readonly costs: readonly number[];
  readonly rows: readonly Inequality[];
}

/** `x = origin + Σ sign·u[column]`. */
interface Substitution {
  readonly origin: number;
  readonly parts: readonly { readonly column: number; readonly sign: number }[];
}

/**
 * The program in standard form, with each row scaled to a largest entry of 1, and the way back to its own variables.
 * Each variable is measured from its feasible value nearest to 0, up and down. So a direction problem starts from
 * Z = 0, which is feasible, and only the variables that have to move are ever pivoted on.
 */
export function toStandardForm(program: LinearProgram): StandardForm & { recover(u: Float64Array): Float64Array } {
  const costs: number[] = [];
  const rows: Inequality[] = [];
  const substitutions = Array.from(program.objective, (cost, j): Substitution => {
    const [lower, upper] = [program.columnLower[j], program.columnUpper[j]];
    const origin = Math.min(Math.max(0, lower), upper);
    if (lower > upper) rows.push({ columns: [], values: [], limit: -1 });
    const parts = [1, -1].flatMap((sign) => {
      const room = sign > 0 ? upper - origin : origin - lower;
      if (!(room > 0)) return [];
      const column = costs.push(sign * cost) - 1;
      if (room < Infinity) rows.push({ columns: [column], values: [1], limit: room });
      return [{ column, sign }];
    });
    return { origin, parts };
  });

  for (const [i, lower] of program.rowLower.entries()) {
    const columns: number[] = [];
    const values: number[] = [];
    let atOrigin = 0;
    for (let at = program.rowStart[i]; at < program.rowStart[i + 1]; at++) {
      const { origin, parts } = substitutions[program.columns[at]];
      atOrigin += program.values[at] * origin;
      columns.push(...parts.map(({ column }) => column));
      values.push(...parts.map(({ sign }) => sign * program.values[at]));
    }
    const largest = values.reduce((most, value) => Math.max(most, Math.abs(value)), 0) || 1;
    const add = (scale: number, bound: number): void => {
      if (!Number.isFinite(bound)) return;
      rows.push({ columns, values: values.map((value) => value * scale), limit: (bound - atOrigin) * scale });
    };
    add(1 / largest, program.rowUpper[i]);
    add(-1 / largest, lower);
  }

  const recover = (u: Float64Array): Float64Array =>
    Float64Array.from(substitutions, ({ origin, parts }) =>
      parts.reduce((sum, { column, sign }) => sum + sign * u[column], origin),
    );
  return { costs, rows, recover };
}
