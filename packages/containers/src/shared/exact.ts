import { type ExactWall, Rational } from "@phipack/core";

export const zero = new Rational(0n);
export const one = new Rational(1n);
export const two = new Rational(2n);

function onAxis(dimension: number, axis: number, value: Rational, elsewhere: Rational): Rational[] {
  return Array.from({ length: dimension }, (_, k) => (k === axis ? value : elsewhere));
}

/** x_axis ≥ 0. */
export function exactAboveZero(name: string, dimension: number, axis: number): ExactWall {
  return { name, clearance: "wall", constant: zero, linear: onAxis(dimension, axis, one, zero) };
}

/** x_axis ≤ limit. */
export function exactBelow(name: string, dimension: number, axis: number, limit: Rational): ExactWall {
  return { name, clearance: "wall", constant: limit, linear: onAxis(dimension, axis, one.negated(), zero) };
}

/** 0 ≤ x_n ≤ size. */
export function exactFloorAndLid(dimension: number, size: Rational): ExactWall[] {
  const up = dimension - 1;
  return [exactAboveZero("floor", dimension, up), { ...exactBelow("lid", dimension, up, size), clearance: "lid" }];
}

/** ρ² ≤ k + l·x_n + q·x_n² between floor and lid. The floor also rules out the mirror image of a cone or a bowl. */
export function exactRevolved(dimension: number, size: Rational, k: Rational, l: Rational, q: Rational): ExactWall[] {
  const up = dimension - 1;
  const [linear, square] = [onAxis(dimension, up, l, zero), onAxis(dimension, up, q.negated(), one)];
  return [{ name: "wall", clearance: "wall", constant: k, linear, square }, ...exactFloorAndLid(dimension, size)];
}
