// Contact c is between sphere `ends[2c]` and `ends[2c + 1]`, which is a sphere of no lower number, or ~w for the
// container's wall w. Its normal, n numbers from `normals[c·n]`, is the direction in which it pushes the first.
import type { Wall } from "@phipack/core";
import { ClassGaps, refuse } from "@phipack/core/internal";
import { grown } from "../../grown.js";
import { createWallBatch } from "../../walls/batch.js";
import { type Bed, type BondVisitor, createImageVisitor, forEachBond, playInHole } from "../bed.js";

export interface Network {
  readonly bed: Bed;
  /** The widest gap that is a contact, as a length. */
  readonly tolerance: number;
  /** The least gap between spheres i ≤ j. */
  readonly clearanceOf: (i: number, j: number) => number;
  readonly count: number;
  readonly ends: Int32Array;
  readonly normals: Float64Array;
  /** For each contact with the wall of a ring's hole, the distance between the centres. */
  readonly inHoles: ReadonlyMap<number, number>;
  /** From `touching[start[i]]` up to `touching[start[i + 1]]`: sphere i's places in `ends`, but for its own images. */
  readonly start: Int32Array;
  readonly touching: Int32Array;
}

class ContactList {
  count = 0;
  ends = new Int32Array(2);
  normals: Float64Array;
  readonly inHoles = new Map<number, number>();

  constructor(dimension: number) {
    this.normals = new Float64Array(dimension);
  }

  /** The normal is the n entries of `vectors` from `from` on, over `scale`. */
  add(first: number, second: number, vectors: Float64Array, from: number, scale: number): void {
    const { ends, normals, count } = this;
    const n = (2 * normals.length) / ends.length;
    if (2 * count === ends.length) {
      this.ends = grown(ends);
      this.normals = grown(normals);
    }
    this.ends[2 * count] = first;
    this.ends[2 * count + 1] = second;
    // Two spheres with one centre may separate along any axis.
    for (let k = 0; k < n; k++)
      this.normals[count * n + k] = scale !== 0 ? vectors[from + k] / scale : Number(k === n - 1);
    this.count++;
  }
}

/** `own` has the entries of `clearance.pairs`, by i·count + j. */
function addPairs(
  { bed, tolerance, clearanceOf }: Pick<Network, "bed" | "tolerance" | "clearanceOf">,
  own: ReadonlyMap<number, number>,
  list: ContactList,
): void {
  const { radii, isFree, rows } = bed;
  const { spheres, clearance } = bed.arrangement.problem;
  const add: BondVisitor = (i, j, offset, distance) => {
    const play = playInHole(bed, i, j, distance);
    const gap = play === undefined ? distance - radii[i] - radii[j] : play - distance;
    if (gap - clearanceOf(i, j) > tolerance) return;
    // The wall of a hole pushes the centres together.
    if (play !== undefined) list.inHoles.set(list.count, distance);
    list.add(i, j, offset, 0, play === undefined ? distance : -distance);
  };
  const classGaps = new ClassGaps(clearance);
  const widest = spheres.map((row) => classGaps.widest(row.class));
  const reach = radii.map((radius, i) => radius + (widest[rows[i]] + tolerance) / 2);
  forEachBond(bed, reach, (i, j, offset, distance) => {
    if (own.size === 0 || !own.has(i * radii.length + j)) add(i, j, offset, distance);
  });
  const visitImages = createImageVisitor(bed, add);
  for (const [key, gap] of own) {
    const [i, j] = [Math.floor(key / radii.length), key % radii.length];
    if (isFree[i] || isFree[j]) visitImages(i, j, radii[i] + radii[j] + gap + tolerance);
  }
}

/** How far a sphere's centre must stay from a wall. */
export function reachOf({ arrangement: { problem }, radii, rows }: Bed, sphere: number, { clearance }: Wall): number {
  const own = clearance === "wall" ? problem.spheres[rows[sphere]].wallClearance : undefined;
  return radii[sphere] + (own ?? problem.clearance?.[clearance] ?? 0);
}

function addWalls(bed: Bed, tolerance: number, list: ContactList): void {
  const { dimension: n, container, centers, isFree, radii } = bed;
  if (container.walls.length === 0) return;
  const batch = { ...createWallBatch(n, radii.length), centers, size: bed.arrangement.size };
  for (const [w, wall] of container.walls.entries()) {
    // A drawing's wall searches only within twice the reach, which is quicker. Other walls are exact at a reach of 0.
    for (let i = 0; (container.boundary || wall.isSecondary) && i < radii.length; i++) {
      batch.reach[i] = tolerance < radii[i] / 2 ? 0.6 * (reachOf(bed, i, wall) + tolerance) : 0;
    }
    wall.evaluate(batch);
    for (let i = 0; i < radii.length; i++) {
      const gap = batch.phi[i] + batch.reach[i] - reachOf(bed, i, wall);
      if (isFree[i] && gap <= tolerance) list.add(i, ~w, batch.gradient, i * n, 1);
    }
  }
}

function bySphere({ count, ends }: ContactList, sphereCount: number): Pick<Network, "start" | "touching"> {
  const isListed = (end: number): boolean => ends[end] >= 0 && ends[end] !== ends[end ^ 1];
  const start = new Int32Array(sphereCount + 2);
  for (let end = 0; end < 2 * count; end++) if (isListed(end)) start[ends[end] + 2]++;
  for (let i = 2; i < start.length; i++) start[i] += start[i - 1];
  const touching = new Int32Array(start[sphereCount + 1]);
  for (let end = 0; end < 2 * count; end++) if (isListed(end)) touching[start[ends[end] + 1]++] = end;
  return { start, touching };
}

/** The gaps, less any clearance, that are at most `share` of the mean radius. */
export function contactNetwork(bed: Bed, share: number = 1e-6): Network {
  if (!(share > 0 && share < Infinity)) refuse("tolerance", "a positive number", share);
  const tolerance = share * bed.meanRadius;
  const { spheres, clearance } = bed.arrangement.problem;
  const [{ pairs = [] } = {}, classGaps] = [clearance, new ClassGaps(clearance)];
  const keyOf = (i: number, j: number): number => Math.min(i, j) * bed.radii.length + Math.max(i, j);
  const own = new Map(
    pairs.filter(([i, j]) => Math.max(i, j) < bed.radii.length).map(([i, j, gap]) => [keyOf(i, j), gap]),
  );
  const clearanceOf = (i: number, j: number): number =>
    own.get(keyOf(i, j)) ?? classGaps.between(spheres[bed.rows[i]].class, spheres[bed.rows[j]].class);
  const list = new ContactList(bed.dimension);
  if (bed.freeCount > 0) {
    addPairs({ bed, tolerance, clearanceOf }, own, list);
    addWalls(bed, tolerance, list);
  }
  const { count, ends, normals, inHoles } = list;
  return { bed, tolerance, clearanceOf, count, ends, normals, inHoles, ...bySphere(list, bed.radii.length) };
}

/** What is added to the second centre of a pair, as it is given, to bring it into contact with the first. */
export function shiftOf({ bed, ends, normals, inHoles, clearanceOf }: Network, contact: number): number[] {
  const [i, j] = [ends[2 * contact], ends[2 * contact + 1]];
  const [first, second] = [bed.arrangement.spheres[i], bed.arrangement.spheres[j]];
  const inHole = inHoles.get(contact);
  const apart = inHole === undefined ? first.radius + second.radius + clearanceOf(i, j) : -inHole;
  return Array.from(bed.periods, (period, k) => {
    const shift = first.center[k] - apart * normals[contact * bed.dimension + k] - second.center[k];
    return period > 0 ? period * Math.round(shift / period) + 0 : 0;
  });
}
