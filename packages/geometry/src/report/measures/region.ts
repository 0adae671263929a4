import type { Container } from "@phipack/core";
import { createWallBatch } from "../../walls/batch.js";

export interface Box {
  readonly low: readonly number[];
  readonly high: readonly number[];
}

/** The share of some points that are in a box and at least `depth` inside a container. */
export function shareInside(container: Container, size: number, points: Float64Array, box: Box, depth: number): number {
  const n = container.dimension;
  const count = points.length / n;
  const isInside = new Uint8Array(count).fill(1);
  for (let at = 0; at < points.length; at++) {
    if (points[at] < box.low[at % n] || points[at] > box.high[at % n]) isInside[Math.floor(at / n)] = 0;
  }
  const batch = { ...createWallBatch(n, count), centers: points, size };
  batch.reach.fill(depth);
  for (const wall of container.walls) {
    wall.evaluate(batch);
    for (let i = 0; i < count; i++) if (batch.phi[i] < 0) isInside[i] = 0;
  }
  return isInside.reduce((sum, one) => sum + one, 0) / count;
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
