import { type Instance, pow, type Reach } from "@phipack/core";
import { tuning } from "../tuning.js";

/** The sphere that a lattice is made for. */
export interface Spacing extends Reach {
  /** The distance between centres. */
  readonly apart: number;
  /** How much of the distance, and of each reach, is only there to outlast rounding. */
  readonly margin: number;
}

/** A grain whose place can be taken by any of these spheres. */
export function spacingFor(instance: Instance, spheres: readonly number[]): Spacing {
  const most = (reach: Float64Array): number => spheres.reduce((widest, i) => Math.max(widest, reach[i]), 0);
  const { pairReach, wallReach, lidReach, tolerance } = instance;
  return { apart: 2 * most(pairReach), wall: most(wallReach), lid: most(lidReach), margin: 2 * tolerance };
}

/** The mean of these spheres. */
export function meanSpacing(
  { pairReach, wallReach, lidReach, tolerance }: Instance,
  alike: readonly number[],
): Spacing {
  // Summed as differences, so that equal reaches give their own value back.
  const mean = (reach: Float64Array): number =>
    reach[alike[0]] + alike.reduce((sum, i) => sum + (reach[i] - reach[alike[0]]), 0) / alike.length;
  return { apart: 2 * mean(pairReach), wall: mean(wallReach), lid: mean(lidReach), margin: 2 * tolerance };
}

/** The mean of the nearly equal spheres that have most of the volume, if there are such. */
export function dominantSpacing(instance: Instance): Spacing | undefined {
  const { pairReach, dimension, count } = instance;
  const sorted = pairReach.toSorted();
  const volumeBelow = new Float64Array(count + 1);
  for (let i = 0, volume = 0; i < count; i++) {
    if (sorted[i] !== sorted[i - 1]) volume = pow(sorted[i] / sorted[count - 1], dimension);
    volumeBelow[i + 1] = volumeBelow[i] + volume;
  }
  let [first, end] = [0, 0];
  for (let from = 0, to = 0; from < count; from++) {
    while (to < count && sorted[to] <= tuning.alike * sorted[from]) to++;
    if (volumeBelow[to] - volumeBelow[from] > volumeBelow[end] - volumeBelow[first]) [first, end] = [from, to];
  }
  const share = (volumeBelow[end] - volumeBelow[first]) / volumeBelow[count];
  if (end - first < Math.max(2, count / 2) || share < tuning.prevailingShare) return undefined;
  const alike = [...pairReach.keys()].filter((i) => pairReach[i] >= sorted[first] && pairReach[i] <= sorted[end - 1]);
  return meanSpacing(instance, alike);
}
