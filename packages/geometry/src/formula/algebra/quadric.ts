import type { Rational } from "@phipack/core";
import { type Algebra, equals, half, one, type Term, two, zero } from "./terms.js";

/** constant + Σ (linear·x + square·x²), by axis. */
export interface Quadric {
  readonly constant: Rational;
  readonly axes: ReadonlyMap<number, { readonly linear: Rational; readonly square: Rational }>;
}

/** The coefficients of a term that is a plane, or a sum of squares along the axes, if they are fractions. */
export function quadricOf(whole: Term): Quadric | undefined {
  const axes = new Map<number, { linear: Rational; square: Rational }>();
  let constant = zero;
  const addTo = ({ kind, number }: Term, linear: Rational, square: Rational): boolean => {
    const own = axes.get(number.toNumber()) ?? { linear: zero, square: zero };
    axes.set(number.toNumber(), { linear: own.linear.plus(linear), square: own.square.plus(square) });
    return kind === "variable";
  };
  const add = (term: Term, weight: Rational): boolean => {
    const { kind, operands, weights, number } = term;
    if (kind === "sum") {
      constant = constant.plus(weight.times(number));
      return operands.every((operand, at) => add(operand, weight.times(weights[at])));
    }
    if (kind !== "power" || !equals(number, two)) return addTo(term, weight, zero);
    // The base of a whole power has a first weight of 1.
    const [base] = operands;
    const isShifted = base.kind === "sum" && base.operands.length === 1;
    const shift = isShifted ? base.number : zero;
    constant = constant.plus(shift.squared().times(weight));
    return addTo(isShifted ? base.operands[0] : base, two.times(shift).times(weight), weight);
  };
  return whole.degree <= 2 && add(whole, one) ? { constant, axes } : undefined;
}

/** Writes x² − 2x as (x − 1)² − 1, so that a quadric has one form, in which each variable appears once. */
export function completeSquares(algebra: Algebra, term: Term): Term {
  const quadric = term.degree === 2 ? quadricOf(term) : undefined;
  if (!quadric) return term;
  let { constant } = quadric;
  const parts = Array.from(quadric.axes, ([axis, { linear, square }]) => {
    if (square.sign() === 0) return algebra.scaled(algebra.variable(axis), linear);
    const shift = half.times(linear).over(square);
    constant = constant.minus(shift.squared().times(square));
    return algebra.scaled(algebra.power(algebra.sum([algebra.variable(axis)], [one], shift), two), square);
  });
  return algebra.sum(parts, new Array(parts.length).fill(one), constant);
}
