import type { LinearProgram } from "@phipack/core";
import type { Basis } from "highs";

const basic = 1;

/** An optimal basis, with its rows known by key. */
export interface KeyedBasis {
  readonly colStatus: Int32Array;
  readonly rowStatus: ReadonlyMap<number, number>;
}

export function keyBasis({ colStatus, rowStatus }: Basis, rowKeys: Float64Array): KeyedBasis {
  return { colStatus, rowStatus: new Map(Array.from(rowKeys, (key, row) => [key, rowStatus[row]])) };
}

/**
 * The basis for the next program, if that has the same columns. A new row starts with its slack basic. Where a binding
 * row has gone, the basis has a variable too many, and HiGHS drops one as it factorises.
 */
export function carryBasis(last: KeyedBasis, { objective, rowKeys }: LinearProgram): Basis | undefined {
  if (!rowKeys?.length || last.colStatus.length !== objective.length) return undefined;
  return { colStatus: last.colStatus, rowStatus: Int32Array.from(rowKeys, (key) => last.rowStatus.get(key) ?? basic) };
}
