import type { AnyArrangement, ContainerPlugin } from "@phipack/core";
import { toBed } from "../bed.js";
import { contactNetwork, type Network, shiftOf } from "./network.js";

/** Two spheres that touch, in ascending order, or one sphere and the wall that it touches. */
export interface Contact {
  /** A sphere that touches its own periodic image is named twice. */
  readonly spheres: readonly number[];
  readonly wall?: string;
  /** Across a periodic face: add this to the second sphere's centre for the image that the first one touches. */
  readonly shift?: readonly number[];
}

/** In the order of their first sphere, and then of their second, with walls last. */
export function listContacts(network: Network): Contact[] {
  const { bed, count, ends } = network;
  const isPeriodic = bed.periods.some(Boolean);
  const partner = (c: number): number => (ends[2 * c + 1] < 0 ? bed.radii.length + ~ends[2 * c + 1] : ends[2 * c + 1]);
  const order = Array.from({ length: count }, (_, c) => c).sort(
    (a, b) => ends[2 * a] - ends[2 * b] || partner(a) - partner(b),
  );
  return order.map((c) => {
    const [i, j] = [ends[2 * c], ends[2 * c + 1]];
    if (j < 0) return { spheres: [i], wall: bed.container.walls[~j].name };
    const shift = isPeriodic ? shiftOf(network, c) : [];
    return shift.some(Boolean) ? { spheres: [i, j], shift } : { spheres: [i, j] };
  });
}

/** Where the gap, less any clearance, is at most `tolerance` times the mean radius (default 1e-6). */
export function findContacts(arrangement: AnyArrangement, plugin: ContainerPlugin, tolerance?: number): Contact[] {
  return listContacts(contactNetwork(toBed(arrangement, plugin), tolerance));
}
