import type { Instance, Packing, Wall } from "@phipack/core";
import { NeighborSearch } from "../neighbors/neighbors.js";
import { forEachImage, nearestOffset, periodsAt } from "../space/periods.js";
import { createWallBatch, reachFor } from "../walls/batch.js";
import { pairDistance } from "./pair.js";

/** A constraint to first order. Its value is a normalised Φ-function: the gap, as a length. */
export interface Constraint {
  /** Two spheres in ascending order, or one sphere and a wall. */
  readonly spheres: readonly number[];
  readonly wall?: Wall;
  readonly value: number;
  /** In the first sphere's centre. The gradient in the second is its opposite. */
  readonly gradient: Float64Array;
  readonly sizeGradient: number;
  /** For a pair that meets across a periodic face: how many periods along each axis the second's image is from it. */
  readonly image?: readonly number[];
}

/** How deeply the worst of these constraints is broken, or 0. */
export function overlapOf(constraints: readonly Constraint[]): number {
  return constraints.reduce((deepest, { value }) => Math.max(deepest, -value), 0);
}

function activePairs(instance: Instance, { centers, size }: Packing, epsilon: number): Constraint[] {
  const { dimension: n, count, pairReach, pairExtra, cell } = instance;
  const periods = periodsAt(cell, size);
  const active: Constraint[] = [];
  const offset = new Float64Array(n);
  const add = (i: number, j: number, squared: number): void => {
    const distance = Math.sqrt(squared);
    const value = distance - pairDistance(instance, i, j);
    if (value > epsilon) return;
    // Two spheres with one centre may separate along any axis.
    const gradient = offset.map((along, k) => (distance > 0 ? along / distance : Number(k === n - 1)));
    const image = Array.from(periods ?? [], (period, k) =>
      period > 0 ? Math.round((centers[i * n + k] - centers[j * n + k] - offset[k]) / period) + 0 : 0,
    );
    const sizeGradient = cell ? image.reduce((sum, steps, k) => sum - steps * cell.growth[k] * gradient[k], 0) : 0;
    active.push({ spheres: [i, j], value, gradient, sizeGradient, ...(image.some(Boolean) && { image }) });
  };
  const consider = (i: number, j: number): void => {
    const squared = nearestOffset(centers, i, j, periods, offset);
    if (!periods) add(i, j, squared);
    else forEachImage(offset, periods, pairDistance(instance, i, j) + Math.max(epsilon, 0), (far) => add(i, j, far));
  };

  const search = new NeighborSearch(n);
  const reach = pairReach.map((own) => own + Math.max(epsilon, 0) / 2);
  const found = search.find(centers, reach, periods);
  for (let at = 0; at < 2 * found; at += 2) {
    const i = Math.min(search.pairs[at], search.pairs[at + 1]);
    const j = Math.max(search.pairs[at], search.pairs[at + 1]);
    if (!pairExtra.has(i * count + j)) consider(i, j);
  }
  // A pair with its own clearance may be active from any distance.
  for (const key of pairExtra.keys()) consider(Math.floor(key / count), key % count);
  return active;
}

/**
 * The constraints whose value is at most `epsilon`, in time linear in their number and that of the spheres. A sphere's
 * own images are not among them, as they only bound the size.
 */
export function activeSet(instance: Instance, { centers, size }: Packing, epsilon: number): Constraint[] {
  const { dimension: n, count, container } = instance;
  const active = activePairs(instance, { centers, size }, epsilon);
  // With a reach of 0 a wall gives the true distance, which `radialWall` otherwise smooths near its axis.
  const batch = { ...createWallBatch(n, count), centers, size };
  for (const wall of container.walls) {
    wall.evaluate(batch);
    for (const [i, reach] of reachFor(instance, wall).entries()) {
      const value = batch.phi[i] - reach;
      if (value > epsilon) continue;
      const gradient = batch.gradient.slice(i * n, (i + 1) * n);
      active.push({ spheres: [i], wall, value, gradient, sizeGradient: batch.sizeGradient[i] });
    }
  }
  return active;
}
