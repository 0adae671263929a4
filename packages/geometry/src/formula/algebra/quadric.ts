import type { Rational } from "@phipack/core";
import { type Algebra, half, lowest, one, type Term, two, zero } from "./terms.js";

/** The symmetric matrix M for which a term is uᵀMu, where u is the coordinates followed by 1. */
export type Quadric = readonly (readonly Rational[])[];

/** For a term whose degree is at most 2, and whose coefficients are fractions. */
export function quadricOf(whole: Term, n: number): Quadric | undefined {
  const matrix = Array.from({ length: n + 1 }, () => new Array<Rational>(n + 1).fill(zero));
  /** Adds weight·a·b, where nothing stands for 1. */
  const add = (a: Term | undefined, b: Term | undefined, weight: Rational): boolean => {
    if (a?.kind === "sum")
      return (
        add(undefined, b, weight.times(a.number)) &&
        a.operands.every((part, at) => add(part, b, weight.times(a.weights[at])))
      );
    if (a && a.degree === 2) return !b && add(a.operands[0], a.operands.at(-1), weight);
    if (a && a.kind !== "variable") return false;
    if (b && b.kind !== "variable") return b.kind === "sum" && add(b, a, weight);
    const [i, j] = [a, b].map((variable) => variable?.number.toNumber() ?? n);
    matrix[i][j] = lowest(matrix[i][j].plus(half.times(weight)));
    matrix[j][i] = lowest(matrix[j][i].plus(half.times(weight)));
    return true;
  };
  return whole.degree <= 2 && add(whole, undefined, one) ? matrix : undefined;
}

/**
 * Writes x² − 2x as (x − 1)² − 1, and x² + 2xy + 2y² as (x + y)² + y². So a quadric has one form, from which the range of
 * each variable follows in turn.
 */
export function completeSquares(algebra: Algebra, term: Term): Term {
  const n = algebra.dimension;
  let matrix = term.degree === 2 ? quadricOf(term, n) : undefined;
  if (!matrix) return term;
  const variables = Array.from({ length: n }, (_, axis) => algebra.variable(axis));
  const parts: Term[] = [];
  for (let k = 0; k < n; k++) {
    const row: readonly Rational[] = matrix[k];
    const pivot = row[k];
    if (pivot.sign() === 0) {
      if (row.slice(0, n).some((entry) => entry.sign() !== 0)) return term;
      parts.push(algebra.scaled(variables[k], two.times(row[n])));
      continue;
    }
    const shares = row.map((entry) => entry.over(pivot));
    parts.push(algebra.scaled(algebra.power(algebra.sum(variables, shares, shares[n]), two), pivot));
    matrix = matrix.map((own, i) =>
      row[i].sign() === 0 ? own : own.map((entry, j) => lowest(entry.minus(row[i].times(shares[j])))),
    );
  }
  return algebra.sum(parts, new Array(parts.length).fill(one), matrix[n][n]);
}
