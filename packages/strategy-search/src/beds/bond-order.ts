import type { Instance, Packing, Random } from "@phipack/core";
import { dot } from "@phipack/core/internal";
import { NeighborSearch, nearestOffset, periodsAt } from "@phipack/geometry";
import { bedding } from "../tuning.js";

/** Spheres are bonded up to this multiple of the distance at which they touch. */
const bondReach = 1.3;
/** Enough to tell an order of 0.05 from none. */
const mostBonds = 600;

/** The Gegenbauer polynomial of degree 6 that belongs to n dimensions, scaled to 1 at 1. */
function zonal(cosine: number, n: number): number {
  let [before, value] = [1, cosine];
  for (let degree = 1; degree < 6; degree++) {
    const next = ((2 * degree + n - 2) * cosine * value - degree * before) / (degree + n - 2);
    before = value;
    value = next;
  }
  return value;
}

/**
 * The global bond order, Q6 in 3D and ψ6 in 2D, less what chance alone gives. By the addition theorem its square is the
 * mean of `zonal` over pairs of bonds.
 */
export function bondOrder({ dimension: n, pairReach, cell }: Instance, packing: Packing, random: Random): number {
  const periods = periodsAt(cell, packing.size);
  const search = new NeighborSearch(n);
  const reach = pairReach.map((one) => bondReach * one);
  const found = search.find(packing.centers, reach, periods);
  const bonds = Array.from({ length: Math.min(found, mostBonds) }, (_, at) => {
    const pair = found > mostBonds ? Math.floor(((at + random.next()) * found) / mostBonds) : at;
    const offset = new Float64Array(n);
    const squared = nearestOffset(packing.centers, search.pairs[2 * pair], search.pairs[2 * pair + 1], periods, offset);
    return offset.map((along) => along / Math.sqrt(squared));
  });
  let sum = 0;
  for (let a = 0; a < bonds.length; a++) for (let b = 0; b < a; b++) sum += zonal(dot(bonds[a], bonds[b]), n);
  return Math.sqrt(Math.max(0, (2 * sum) / Math.max(1, bonds.length * (bonds.length - 1))));
}

/**
 * Returns a test of whether a jammed packing is disordered. Without it the densest of many small packings would be a
 * crystal. Where every packing is ordered, as in a narrow tube, those that are least so pass.
 */
export function disorderTest(instance: Instance, random: Random): (packing: Packing) => boolean {
  const { discs, spheres, walls, chance, refusals: mostRefusals } = bedding.order;
  // Walls line up the spheres beside them.
  const usual = (instance.dimension === 2 ? discs : spheres) + (instance.container.walls.length > 0 ? walls : 0);
  const limit = Math.max(usual, chance / Math.sqrt(instance.count));
  let [least, refusals] = [Infinity, 0];
  return (packing) => {
    const order = bondOrder(instance, packing, random);
    least = Math.min(least, order);
    return order <= limit || (++refusals > mostRefusals && order <= 1.1 * least);
  };
}
