import type { Container } from "@phipack/core";
import { wallGaps } from "../../walls/batch.js";

export type Box = ReturnType<Container["bounds"]>;

/** The share of some points that are in a box and at least `depth` inside a container. */
export function shareInside(container: Container, size: number, points: Float64Array, box: Box, depth: number): number {
  const n = container.dimension;
  const gaps = wallGaps(container, { centers: points, size }, () => depth);
  for (let at = 0; at < points.length; at++) {
    if (points[at] < box.low[at % n] || points[at] > box.high[at % n]) gaps[Math.floor(at / n)] = -1;
  }
  return gaps.filter((gap) => !(gap < 0)).length / gaps.length;
}

const roots = [
  2, 3, 5, 7, 11, 13, 17, 19, 23, 29, 31, 37, 41, 43, 47, 53, 59, 61, 67, 71, 73, 79, 83, 89, 97, 101, 103, 107, 109,
  113, 127, 131,
].map(Math.sqrt);

/** Points spread evenly over a box: the multiples of the roots of the primes, modulo 1. */
export function evenPoints({ low, high }: Box, count: number): Float64Array {
  const n = low.length;
  return new Float64Array(count * n).map((_, at) => {
    const k = at % n;
    return low[k] + ((0.5 + Math.floor(at / n) * roots[k]) % 1) * (high[k] - low[k]);
  });
}
