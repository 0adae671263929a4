import type { Instance, Packing } from "@phipack/core";
import { createWallBatch, reachFor } from "@phipack/geometry";
import { activeSet, extentOf, type Row } from "@phipack/geometry/internal";

/** A wall is asked again at least so far from a centre. Its tangents then err by less than rounding. */
const leastProbe = 1e-8;
/** Normals that differ by less than this are those of one smooth wall. */
const sameNormal = 0.01;

/** About the rounding error in a gap. */
export function roundingOf({ container }: Instance, { size }: Packing): number {
  return Number.EPSILON * extentOf(container, size);
}

/**
 * A sphere on the axis of a bowl touches a whole ring, and the wall gives only one of its normals. So the wall is asked
 * again at a `distance` along each axis, and each tangent that is new stands beside the first.
 */
function withRing(instance: Instance, { centers, size }: Packing, contact: Row, distance: number): Row[] {
  const { wall, spheres, value } = contact;
  if (!wall || wall.flat) return [contact];
  const n = instance.dimension;
  const [sphere] = spheres;
  const batch = { ...createWallBatch(n, 2 * n), size };
  const offsetOf = (probe: number): number => (probe % 2 === 0 ? distance : -distance);
  for (let probe = 0; probe < 2 * n; probe++) {
    batch.centers.set(centers.subarray(sphere * n, (sphere + 1) * n), probe * n);
    batch.centers[probe * n + (probe >> 1)] += offsetOf(probe);
  }
  wall.evaluate(batch);
  const rows = [contact];
  for (let probe = 0; probe < 2 * n; probe++) {
    const gradient = batch.gradient.subarray(probe * n, (probe + 1) * n);
    if (rows.some((row) => row.gradient.every((x, k) => Math.abs(x - gradient[k]) < sameNormal))) continue;
    const gap = batch.phi[probe] - offsetOf(probe) * gradient[probe >> 1] - reachFor(instance, wall)[sphere];
    const key = -1 - probe - 2 * n * (sphere + instance.count * instance.container.walls.indexOf(wall));
    rows.push({ ...contact, gradient, sizeGradient: batch.sizeGradient[probe], value: Math.max(gap, value), key });
  }
  return rows;
}

/** The constraints whose gap is at most `within`, with every tangent of a ring of contact. */
export function contactsWithin(instance: Instance, packing: Packing, within: number): Row[] {
  return activeSet(instance, packing, within)
    .flatMap((contact) => withRing(instance, packing, contact, Math.max(within, leastProbe)))
    .filter(({ value }) => value <= within);
}
