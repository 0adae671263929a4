// Whether a sphere's contacts hold it, in every direction or against gravity, while all the other spheres stand still.
import type { AnyArrangement, ContainerPlugin } from "@phipack/core";
import { toBed } from "../bed.js";
import { imbalance } from "./balance.js";
import { Cone } from "./cone.js";
import { contactNetwork, type Network, reachOf } from "./network.js";
import { mostProbes, WallContact } from "./ridge.js";

/** Of a sphere and what it touches: another sphere, or ~w for wall w. */
type ContactTest = (sphere: number, other: number) => boolean;

/**
 * Whether some non-negative sum of a sphere's contact normals is the unit vector along the cone's last axis. Contacts
 * do not count if `isIgnored` says so, nor does another part of a curved wall that is over `widestGap` away.
 */
function balances(network: Network, cone: Cone, sphere: number, widestGap: number, isIgnored?: ContactTest): boolean {
  const { bed, ends, normals, start, touching } = network;
  const n = bed.dimension;
  const curved: number[] = [];
  cone.count = 0;
  for (let at = start[sphere]; at < start[sphere + 1]; at++) {
    const end = touching[at];
    const other = ends[end ^ 1];
    if (isIgnored?.(sphere, other)) continue;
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
  const isWithLoose: ContactTest = (_, other) => other >= 0 && isLoose[other] === 1;
  const isWaiting = bed.isFree.slice();
  const waiting = spheresWhere(network, () => true);
  // First in, first out, so that a large sphere is not looked at again for each of its many neighbours.
  for (const sphere of waiting) {
    isWaiting[sphere] = 0;
    if (balances(network, cone, sphere, Infinity, isWithLoose)) continue;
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

/** What bears the weight of the spheres, along −x_n. */
export interface Support {
  /** The spheres whose weight no pushes from their contacts can balance. */
  readonly unsupported: readonly number[];
  /** Those that are held up, but would not be by the contacts alone at which surfaces meet. They rest on a clearance. */
  readonly heldByClearance: readonly number[];
}

export function supportIn(network: Network): Support {
  const { bed, tolerance, clearanceOf } = network;
  const cone = new Cone(bed.dimension);
  const isAcrossGap: ContactTest = (i, other) =>
    (other < 0 ? reachOf(bed, i, bed.container.walls[~other]) - bed.radii[i] : clearanceOf(i, other)) > tolerance;
  const notOnSolid = spheresWhere(network, (i) => !balances(network, cone, i, tolerance, isAcrossGap));
  const isHeld = notOnSolid.map((i) => balances(network, cone, i, tolerance));
  return {
    unsupported: notOnSolid.filter((_, at) => !isHeld[at]),
    heldByClearance: notOnSolid.filter((_, at) => isHeld[at]),
  };
}

/** Which spheres of a feasible arrangement are not held up, and which only by a clearance. */
export function findSupport(arrangement: AnyArrangement, plugin: ContainerPlugin, tolerance?: number): Support {
  return supportIn(contactNetwork(toBed(arrangement, plugin), tolerance));
}
