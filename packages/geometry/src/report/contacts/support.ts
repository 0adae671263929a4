// Whether a sphere's contacts hold it, in every direction or against gravity, while all the other spheres stand still.
import { imbalance } from "./balance.js";
import { Cone } from "./cone.js";
import type { Network } from "./network.js";
import { mostProbes, WallContact } from "./ridge.js";

/**
 * Whether some non-negative sum of a sphere's contact normals is the unit vector along the cone's last axis. Contacts
 * with spheres marked in `ignored` do not count, nor does another part of a curved wall that is over `widestGap` away.
 */
function balances(network: Network, cone: Cone, sphere: number, widestGap: number, ignored?: Uint8Array): boolean {
  const { bed, ends, normals, start, touching } = network;
  const n = bed.dimension;
  const curved: number[] = [];
  cone.count = 0;
  for (let at = start[sphere]; at < start[sphere + 1]; at++) {
    const end = touching[at];
    const other = ends[end ^ 1];
    if (other >= 0 && ignored?.[other]) continue;
    cone.add(normals, (end >> 1) * n, n, end & 1 ? -1 : 1);
    if (other < 0 && !bed.container.walls[~other].flat) curved.push(end >> 1);
  }
  let walls: WallContact[] | undefined;
  for (let round = 0; cone.distance() > imbalance; round++) {
    if (curved.length === 0 || round === mostProbes) return false;
    walls ??= curved.map((contact) => new WallContact(network, contact));
    const known = cone.count;
    const motion = Array.from(cone.residual.subarray(0, n), (x) => -x);
    for (const wall of walls) {
      const ahead = wall.probe(motion);
      if (ahead && ahead.gap <= widestGap) cone.add(ahead.normal, 0, n, 1);
    }
    if (cone.count === known) return false;
  }
  return true;
}

/** The numbers of the spheres for which a test holds, in order. */
function spheresWhere({ bed }: Network, holds: (sphere: number) => unknown): number[] {
  const found: number[] = [];
  for (let i = 0; i < bed.isFree.length; i++) if (bed.isFree[i] && holds(i)) found.push(i);
  return found;
}

/** The spheres that can move clear of all they touch, once the other such spheres have: as a list, and marked by 1. */
export function findLoose(network: Network): { loose: number[]; isLoose: Uint8Array } {
  const { bed, ends, start, touching } = network;
  // A sphere is held when a weighted mean of its normals is 0. With a 1 appended to each, that is the last axis.
  const cone = new Cone(bed.dimension + 1);
  const isLoose = new Uint8Array(bed.isFree.length);
  const isWaiting = bed.isFree.slice();
  const waiting = spheresWhere(network, () => true);
  // First in, first out, so that a large sphere is not looked at again for each of its many neighbours.
  for (const sphere of waiting) {
    isWaiting[sphere] = 0;
    if (balances(network, cone, sphere, Infinity, isLoose)) continue;
    isLoose[sphere] = 1;
    for (let at = start[sphere]; at < start[sphere + 1]; at++) {
      const other = ends[touching[at] ^ 1];
      if (other < 0 || !bed.isFree[other] || isLoose[other] || isWaiting[other]) continue;
      isWaiting[other] = 1;
      waiting.push(other);
    }
  }
  return { loose: spheresWhere(network, (i) => isLoose[i]), isLoose };
}

/** The spheres whose weight, along −x_n, no pushes from their contacts can balance. */
export function findUnsupported(network: Network): number[] {
  const cone = new Cone(network.bed.dimension);
  return spheresWhere(network, (i) => !balances(network, cone, i, network.tolerance));
}
