import { type ExactWall, Rational } from "@phipack/core";

export const zero = new Rational(0n);
export const one = new Rational(1n);
export const two = new Rational(2n);

/** A list with `value` for one axis, and `elsewhere` for the others. */
export function onAxis<Value>(dimension: number, axis: number, value: Value, elsewhere: Value): Value[] {
  return Array.from({ length: dimension }, (_, k) => (k === axis ? value : elsewhere));
}

/** 0 ≤ x_axis ≤ limit, as two walls with these names. */
export function exactBetween([low, high]: readonly string[], n: number, axis: number, limit: Rational): ExactWall[] {
  return [
    { name: low, clearance: "wall", constant: zero, linear: onAxis(n, axis, one, zero) },
    { name: high, clearance: "wall", constant: limit, linear: onAxis(n, axis, one.negated(), zero) },
  ];
}

/** 0 ≤ x_n ≤ size. */
export function exactFloorAndLid(dimension: number, size: Rational): ExactWall[] {
  const [floor, lid] = exactBetween(["floor", "lid"], dimension, dimension - 1, size);
  return [floor, { ...lid, clearance: "lid" }];
}

/** ρ² ≤ k + l·x_n + q·x_n² between floor and lid. The floor also rules out the mirror image of a cone or a bowl. */
export function exactRevolved(dimension: number, size: Rational, k: Rational, l: Rational, q: Rational): ExactWall[] {
  const up = dimension - 1;
  const [linear, square] = [onAxis(dimension, up, l, zero), onAxis(dimension, up, q.negated(), one)];
  return [{ name: "wall", clearance: "wall", constant: k, linear, square }, ...exactFloorAndLid(dimension, size)];
}
