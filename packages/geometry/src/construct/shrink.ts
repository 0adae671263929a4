import type { Instance, Packing } from "@phipack/core";
import { scalesAsWhole } from "@phipack/core/internal";
import { createWallBatch, reachFor } from "../walls/batch.js";

/**
 * The same centres in the least container that holds them, as far as one step of Newton's method finds it. For a lid or
 * a ball that is exact. The packing stays as it is if the step would not be feasible.
 */
export function shrinkToFit(instance: Instance, packing: Packing): Packing {
  const { container, dimension, count, tolerance, cell } = instance;
  if (scalesAsWhole(container) || cell?.growth.some((rate) => rate > 0)) return packing;
  const batch = { ...createWallBatch(dimension, count), centers: packing.centers, size: packing.size };
  const { phi, sizeGradient } = batch;
  /** The least of a measure over all spheres and walls. */
  const leastOf = (measure: (i: number) => number): number => {
    let least = Infinity;
    for (const wall of container.walls) {
      batch.reach.set(reachFor(instance, wall));
      wall.evaluate(batch);
      for (let i = 0; i < count; i++) least = Math.min(least, measure(i));
    }
    return least;
  };
  batch.size -= leastOf((i) => (sizeGradient[i] > 1e-6 ? phi[i] / sizeGradient[i] : Infinity));
  return batch.size > 0 && leastOf((i) => phi[i]) >= -tolerance / 4 ? { ...packing, size: batch.size } : packing;
}
