import { type Instance, pow, type Reach } from "@phipack/core";
import { mixtures } from "../tuning.js";

/** The distances that the sites of a lattice keep from each other, from the walls and from the lid. */
export interface Spacing extends Reach {
  /** The distance between centres. */
  readonly apart: number;
  /** How much of the distance, and of each reach, is only there to outlast rounding. */
  readonly margin: number;
}

function spacingBy(instance: Instance, summarize: (reach: Float64Array) => number): Spacing {
  const [pair, wall, lid] = [instance.pairReach, instance.wallReach, instance.lidReach].map(summarize);
  return { apart: 2 * pair, wall, lid, margin: 2 * instance.tolerance };
}

/** A spacing at which any of these spheres fits any site. */
export function spacingFor(instance: Instance, spheres: readonly number[]): Spacing {
  return spacingBy(instance, (reach) => spheres.reduce((widest, i) => Math.max(widest, reach[i]), 0));
}

/** The spacing of the mean of these spheres. Differences are summed, so that equal reaches give their own value back. */
export function meanSpacing(instance: Instance, alike: readonly number[]): Spacing {
  const [first, count] = [alike[0], alike.length];
  return spacingBy(instance, (all) => all[first] + alike.reduce((sum, i) => sum + (all[i] - all[first]), 0) / count);
}

/** The mean spacing of the nearly equal spheres that have most of the volume, if there are such. */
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
    while (to < count && sorted[to] <= mixtures.alike * sorted[from]) to++;
    if (volumeBelow[to] - volumeBelow[from] > volumeBelow[end] - volumeBelow[first]) [first, end] = [from, to];
  }
  const share = (volumeBelow[end] - volumeBelow[first]) / volumeBelow[count];
  if (end - first < Math.max(2, count / 2) || share < mixtures.dominantShare) return undefined;
  const alike = [...pairReach.keys()].filter((i) => pairReach[i] >= sorted[first] && pairReach[i] <= sorted[end - 1]);
  return meanSpacing(instance, alike);
}
