// Equal spheres in any dimension, on those points of a grid at which the parities of the indices spell a word of a code
// (Construction A of Conway and Sloane). The pitch is at least half the distance between centres, so points with the same
// word are apart, and the code keeps the others so. Layers across the last axis take turns in each other's deep holes.
// That gives the plain grid, staggered rows, the checkerboard and body-centred lattices, E8, and a zigzag in a narrow box.

import type { Instance, Wall } from "@phipack/core";
import { scalesAsWhole } from "@phipack/core/internal";
import { createWallBatch } from "../walls/batch.js";
import { type Plan, plansFor, type SiteSpacing } from "./lattice-plans.js";
import { Probe } from "./probe.js";

/** Most of the box around a curved container is outside it. A plan gets so many tries, and so many more for each site. */
const tries = { first: 3000, eachSite: 100 };

/**
 * The walls from which the middle of a layer is farthest. If a sphere crosses one of them with some of its coordinates at
 * the middle, it does so whatever those coordinates are.
 */
function roundWalls({ container, dimension: n }: Instance, size: number, middle: readonly number[]): Wall[] {
  const batch = { ...createWallBatch(n, 2 * n - 1), size };
  for (let i = 0; i < batch.count; i++) batch.centers.set(middle, i * n);
  for (let i = 1; i < batch.count; i++) batch.centers[i * n + ((i - 1) >> 1)] += i & 1 ? 0.5 : -0.5;
  return container.walls.filter((wall) => {
    wall.evaluate(batch);
    return !wall.flat && !scalesAsWhole(container) && batch.phi.every((phi) => phi <= batch.phi[0]);
  });
}

/** The plan's sites that are inside, layer by layer, up to the most that are wanted. */
function lay(instance: Instance, size: number, spacing: SiteSpacing, { levels, steps }: Plan, most: number): number[] {
  const { dimension: n, container } = instance;
  const { low, high } = container.bounds(size);
  const middle = low.map((least, axis) => (least + high[axis]) / 2);
  const round = roundWalls(instance, size, middle);
  const probe = new Probe(instance, size);
  const { point } = probe;
  const sites: number[] = [];
  let left = tries.first;
  const visit = (at: number, sum: number): void => {
    const isSite = at === steps.length;
    const walls = isSite ? container.walls : at > 0 ? round : [];
    if (walls.length > 0 && (left-- <= 0 || probe.depth(spacing.wall, spacing.lid, walls) > 0)) return;
    if (isSite) {
      left += tries.eachSite;
      for (let k = 0; k < n; k++) sites.push(point[k]);
      return;
    }
    const { axes, column, isCheck } = steps[at];
    const { count, zero } = levels[axes[0]];
    const start = isCheck ? zero ^ Number((sum & column) > 0) : 0;
    for (let index = start; index < count && left > 0 && sites.length < n * most; index += isCheck ? 2 : 1) {
      for (const axis of axes) point[axis] = levels[axis].first + index * levels[axis].pitch;
      visit(at + 1, (index & 1) === zero ? sum : sum ^ column);
    }
    for (const axis of axes) point[axis] = middle[axis];
  };
  point.set(levels.map(({ first, count }, axis) => (count === 1 ? first : middle[axis])));
  visit(0, 0);
  return sites;
}

/** The centres of the fullest such lattice in a container of this size, up to the most that are wanted. */
export function layCodeLattice(instance: Instance, size: number, spacing: SiteSpacing, most: number): Float64Array {
  const n = instance.dimension;
  let best: number[] = [];
  for (const plan of plansFor(instance, size, spacing)) {
    // A check on an odd number of levels leaves a few more than half of them.
    if (best.length >= n * most || 1.5 * n * plan.sites < best.length) break;
    const sites = lay(instance, size, spacing, plan, most);
    if (sites.length > best.length) best = sites;
  }
  return Float64Array.from(best);
}
