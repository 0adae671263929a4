import type { Constraint } from "../active-set.js";
import { createWallBatch } from "../walls/batch.js";
import { findMotion, type Inequality } from "./balance.js";
import type { ContactNetwork } from "./contacts.js";

/** Wall gradients nearer to each other than this are the same contact. */
const sameGradient = 0.01;
const mostProbes = 50;

/** The contact with the wall's gradient taken a little way along `motion`, which differs if it lies on a ridge. */
function probe({ instance, packing, tolerance }: ContactNetwork, contact: Constraint, motion: number[]): Constraint {
  const n = instance.dimension;
  const batch = createWallBatch(n, 1);
  const scale = (10 * tolerance) / (Math.hypot(...motion) || 1);
  batch.size = packing.size;
  batch.centers.set(motion.map((z, k) => packing.centers[contact.spheres[0] * n + k] + scale * z));
  contact.wall?.evaluate(batch);
  return { ...contact, gradient: batch.gradient, sizeGradient: batch.sizeGradient[0] };
}

/**
 * Whether the `moving` spheres have a motion that opens each contact at the rate `demand` gives for it, to first order.
 * A sphere on a wall's ridge touches a whole ring, so each motion found is tried against the side that it heads for.
 */
export function canMove(
  network: ContactNetwork,
  moving: readonly number[],
  contacts: readonly Constraint[],
  demand: (contact: Constraint) => number,
): boolean {
  const n = network.instance.dimension;
  const firstColumn = new Map(moving.map((sphere, at) => [sphere, at * n]));
  const toRow = (contact: Constraint): Inequality => {
    const columns: number[] = [];
    const values: number[] = [];
    for (const [side, sphere] of contact.spheres.entries()) {
      const first = firstColumn.get(sphere);
      if (first === undefined) continue;
      for (const [k, slope] of contact.gradient.entries()) {
        columns.push(first + k);
        values.push(side === 0 ? slope : -slope);
      }
    }
    return { columns, values, demand: demand(contact) };
  };
  const rows = contacts.map(toRow);
  const rings = contacts.filter(({ wall }) => wall && !wall.flat).map((contact) => [contact]);

  for (let round = 0; round < mostProbes; round++) {
    const motion = findMotion(rows, moving.length * n);
    if (!motion) return false;
    const known = rows.length;
    for (const ring of rings) {
      const first = firstColumn.get(ring[0].spheres[0]) as number;
      const ahead = probe(network, ring[0], motion.slice(first, first + n));
      const differs = ({ gradient }: Constraint): boolean =>
        gradient.some((slope, k) => Math.abs(slope - ahead.gradient[k]) > sameGradient);
      if (!ring.every(differs)) continue;
      ring.push(ahead);
      rows.push(toRow(ahead));
    }
    if (rows.length === known) break;
  }
  return true;
}
