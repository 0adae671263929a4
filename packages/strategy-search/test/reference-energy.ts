import type { Instance, Packing } from "@phipack/core";
import {
  createWallBatch,
  forEachImage,
  NeighborSearch,
  nearestOffset,
  pairDistance,
  periodsAt,
  reachFor,
} from "@phipack/geometry";

export interface PlainEnergy {
  readonly energy: number;
  /** By coordinate, and last in the size. */
  readonly gradient: Float64Array;
  /** The sum of each sphere's squared overlaps. */
  readonly stress: Float64Array;
}

function nearPairs(
  { count, dimension, pairReach, pairExtra }: Instance,
  centers: Float64Array,
  periods?: Float64Array,
): Set<number> {
  const search = new NeighborSearch(dimension);
  const keys = new Set(pairExtra.keys());
  for (let at = 2 * search.find(centers, pairReach, periods) - 2; at >= 0; at -= 2) {
    const [i, j] = [search.pairs[at], search.pairs[at + 1]];
    keys.add(Math.min(i, j) * count + Math.max(i, j));
  }
  return keys;
}

/** ½ Σ overlap² + pressure × size, written for reading: the twin of assembly/energy/energy.ts. The centres follow a periodic cell as it grows. */
export function referenceEnergy(instance: Instance, { centers, size }: Packing, pressure: number): PlainEnergy {
  const { count, dimension: n } = instance;
  const gradient = new Float64Array(count * n + 1);
  const stress = new Float64Array(count);
  let energy = pressure * size;
  gradient[count * n] = pressure;

  const { cell } = instance;
  const periods = periodsAt(cell, size);
  const strainRate = (k: number): number => (cell?.growth[k] && periods ? cell.growth[k] / periods[k] : 0);
  const difference = new Float64Array(n);
  for (const key of nearPairs(instance, centers, periods)) {
    const [i, j] = [Math.floor(key / count), key % count];
    nearestOffset(centers, i, j, periods, difference);
    forEachImage(difference, periods, pairDistance(instance, i, j), () => {
      const distance = Math.hypot(...difference);
      const overlap = Math.max(0, pairDistance(instance, i, j) - distance);
      energy += overlap ** 2 / 2;
      for (const sphere of [i, j]) stress[sphere] += overlap;
      for (let k = 0; k < n; k++) {
        gradient[i * n + k] -= (overlap * difference[k]) / distance;
        gradient[j * n + k] += (overlap * difference[k]) / distance;
        gradient[count * n] -= (overlap * difference[k] ** 2 * strainRate(k)) / distance;
      }
    });
  }

  for (const wall of instance.container.walls) {
    const batch = { ...createWallBatch(n, count), centers, size, reach: reachFor(instance, wall) };
    wall.evaluate(batch);
    for (let i = 0; i < count; i++) {
      const overlap = Math.max(0, -batch.phi[i]);
      energy += overlap ** 2 / 2;
      stress[i] += overlap;
      for (let k = 0; k < n; k++) gradient[i * n + k] -= overlap * batch.gradient[i * n + k];
      gradient[count * n] -= overlap * batch.sizeGradient[i];
    }
  }
  return { energy, gradient, stress };
}
