// A guess, in floating point, at the point of a sphere where the greatest of some sides is least. Nothing rests on it.
import type { Side } from "../../formula/algebra/conditions.js";
import { jetOver, placeOf } from "../../formula/intervals/jet.js";
import { middleOf } from "../../formula/intervals/range.js";
import { solveLinear } from "../../formula/linear.js";
import { type Ball, boxAt, type Guess } from "./certificate.js";

/** Newton's method on ∇L = 0, with the point on the sphere, every g_i equal to some t, and the sum of the μ_i held. */
export function guessContact(sides: readonly Side[], { center, radius }: Ball, from: Guess): Guess | undefined {
  const [n, count] = [center.length, sides.length];
  const [size, pullAt] = [n + count + 2, n + count];
  const slopesAt = (point: readonly number[]): { value: number; gradient: number[]; hessian: number[] }[] =>
    sides.map(({ surface, sign }, i) => {
      const { value, gradient, hessian } = jetOver(surface, boxAt(point));
      const scaled = (x: typeof value): number => sign * from.weights[i] * middleOf(x);
      return { value: scaled(value), gradient: gradient.map(scaled), hessian: hessian.map(scaled) };
    });
  const first = slopesAt(from.point);
  const inward = center.map((_, k) => first.reduce((sum, { gradient }) => sum + gradient[k], 0));
  const slope = Math.hypot(...inward);
  const unknowns = [
    ...center.map((x, k) => x - (radius * inward[k]) / slope),
    ...sides.map(() => 1),
    slope / (2 * radius),
  ];
  for (let step = 0; step < 8; step++) {
    const [matrix, right] = [new Float64Array(size * size), new Float64Array(size)];
    const couple = (i: number, j: number, entry: number): void => {
      matrix[i * size + j] += entry;
      if (i !== j) matrix[j * size + i] += entry;
    };
    right[pullAt] = radius * radius;
    for (let k = 0; k < n; k++) {
      const offset = unknowns[k] - center[k];
      couple(k, k, 2 * unknowns[pullAt]);
      couple(k, pullAt, 2 * offset);
      right[k] = -2 * unknowns[pullAt] * offset;
      right[pullAt] -= offset * offset;
    }
    for (const [i, { value, gradient, hessian }] of slopesAt(unknowns.slice(0, n)).entries()) {
      couple(n + i, size - 1, -1);
      right[n + i] = -value;
      for (let k = 0; k < n; k++) {
        for (let j = 0; j <= k; j++) couple(k, j, unknowns[n + i] * hessian[placeOf(k, j)]);
        couple(k, n + i, gradient[k]);
        right[k] -= unknowns[n + i] * gradient[k];
      }
    }
    if (!solveLinear(matrix, right, size)) return undefined;
    for (let k = 0; k <= pullAt; k++) unknowns[k] += right[k];
    if (Math.hypot(...right.subarray(0, n)) > 1e-6 * radius) continue;
    const weights = from.weights.map((weight, i) => weight * unknowns[n + i]);
    return { point: unknowns.slice(0, n), weights, pull: unknowns[pullAt] };
  }
  return undefined;
}
