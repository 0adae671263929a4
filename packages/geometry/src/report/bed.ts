import type { AnyArrangement, Container, ContainerPlugin } from "@phipack/core";
import { checkPlaced, fault, hasOneContainer } from "@phipack/core/internal";
import { createContainer } from "../instance/shape.js";
import { forEachImage, nearestOffset, periodsOf, wrapCenters } from "../space/periods.js";
import { type Bins, centersOf, sortIntoBins } from "../verify/bins.js";
import { type Balls, BoxTree } from "../verify/box-tree.js";

/** An arrangement in flat arrays, in its own units, with every centre in the periodic cell. */
export interface Bed extends Balls, Bins {
  readonly arrangement: AnyArrangement;
  readonly dimension: number;
  readonly container: Container;
  readonly rows: readonly number[];
  /** The radius of each ring's hole, or 0. */
  readonly holes: Float64Array;
  /** 1 for a sphere that is not pinned. */
  readonly isFree: Uint8Array;
  readonly freeCount: number;
  /** Of the spheres that are not pinned. */
  readonly meanRadius: number;
}

export function toBed(arrangement: AnyArrangement, plugin: ContainerPlugin): Bed {
  const { problem, spheres, size } = arrangement;
  const { dimension } = problem;
  if (!hasOneContainer(problem)) {
    const message = "Contacts and porosity are measured in one kind of container, not in stock; export a layout first.";
    throw fault("unsupported", message, "stock");
  }
  const rows = checkPlaced(arrangement);
  const periods = periodsOf(problem, plugin, size) ?? new Float64Array(dimension);
  const centers = centersOf(arrangement);
  wrapCenters(centers, periods);
  const radii = new Float64Array(spheres.length).map((_, i) => spheres[i].radius);
  const { pins, bins } = sortIntoBins(arrangement, (i) => rows[i]);
  const isFree = new Uint8Array(spheres.length).fill(1);
  for (const pin of pins) isFree[pin] = 0;
  const freeCount = spheres.length - pins.length;
  const meanRadius = radii.reduce((sum, radius, i) => sum + radius * isFree[i], 0) / freeCount;
  const container = createContainer(problem, plugin);
  return {
    arrangement,
    dimension,
    container,
    rows,
    centers,
    radii,
    holes: radii.map((_, i) => (problem.spheres[rows[i]].innerDiameter ?? 0) / 2),
    periods,
    pins,
    bins,
    isFree,
    freeCount,
    meanRadius,
  };
}

/** How far apart the centres of two spheres may be, with no clearance, if one lies in the other's hole. */
export function playInHole({ radii, holes }: Bed, i: number, j: number, distance: number): number | undefined {
  const hole = Math.max(holes[i], holes[j]);
  return i !== j && distance < hole ? hole - Math.min(radii[i], radii[j]) : undefined;
}

/** `offset` is centre i less an image of centre j. It is overwritten after the call. */
export type BondVisitor = (i: number, j: number, offset: Float64Array, distance: number) => void;

/** Returns a function that visits a pair's images within a distance. A sphere's own images at ±d count once. */
export function createImageVisitor(
  { centers, periods, dimension }: Bed,
  visit: BondVisitor,
): (i: number, j: number, within: number) => void {
  const offset = new Float64Array(dimension);
  const shortest = Math.min(...periods.filter(Boolean));
  return (i, j, within) => {
    if (i === j && within < shortest) return;
    const distance = Math.sqrt(nearestOffset(centers, i, j, periods, offset));
    if (2 * within < shortest) {
      if (distance <= within) visit(i, j, offset, distance);
      return;
    }
    forEachImage(offset, periods, within, (squared) => {
      if (i !== j || (offset.find(Boolean) ?? 0) < 0) visit(i, j, offset, Math.sqrt(squared));
    });
  };
}

/**
 * Visits, with i ≤ j, the images of spheres in one bin that are within `reach[i] + reach[j]`, unless both are pinned.
 * They are found with the verifier's tree, not with the search's grids.
 */
export function forEachBond(bed: Bed, reach: Float64Array, visit: BondVisitor): void {
  const balls = { ...bed, radii: reach };
  const visitImages = createImageVisitor(bed, visit);
  const pair = (i: number, j: number): void => visitImages(i, j, reach[i] + reach[j]);
  const pinTree = new BoxTree(balls, bed.pins);
  for (const members of bed.bins) {
    const tree = new BoxTree(balls, members);
    tree.forNearPairs(() => 0, pair);
    tree.forNearPairs(() => 0, pair, pinTree);
    for (const i of members) pair(i, i);
  }
}
