import { isPinned, type Plan } from "@phipack/core";

export interface Bins {
  /** The pinned spheres, which are in every bin. */
  readonly pins: readonly number[];
  /** The other spheres, for each bin that has any. */
  readonly bins: readonly (readonly number[])[];
}

export function sortIntoBins({ problem, spheres }: Plan, rowOf: (sphere: number) => number): Bins {
  const pins: number[] = [];
  const bins = new Map<number, number[]>();
  for (let i = 0; i < spheres.length; i++) {
    const bin = spheres[i].bin ?? 0;
    if (isPinned(problem, rowOf(i))) pins.push(i);
    else if (!bins.get(bin)?.push(i)) bins.set(bin, [i]);
  }
  return { pins, bins: [...bins.values()] };
}

export function centersOf({ problem, spheres }: Plan): Float64Array {
  const n = problem.dimension;
  const centers = new Float64Array(spheres.length * n);
  for (let i = 0; i < spheres.length; i++) for (let k = 0; k < n; k++) centers[i * n + k] = spheres[i].center[k];
  return centers;
}
