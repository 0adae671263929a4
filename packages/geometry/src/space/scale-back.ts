import type { AnyProblem, Instance, Packing } from "@phipack/core";
import { periodsAt, wrapCenters } from "./periods.js";

/**
 * A strategy's centres in the first copy of the cell, at a size that may be greater than theirs. They are stretched
 * with the cell, which keeps them apart and leaves no empty slab, unless that would move them onto a pin.
 */
export function intoCell(problem: AnyProblem, { cell }: Instance, packing: Packing, size: number): Float64Array {
  const [from, to] = [periodsAt(cell, packing.size), periodsAt(cell, size)];
  if (!from || !to) return packing.centers;
  const centers = packing.centers.slice();
  wrapCenters(centers, from);
  if (problem.spheres.some(({ center }) => center)) return centers;
  for (const [k, period] of from.entries()) {
    if (period > 0) for (let at = k; at < centers.length; at += from.length) centers[at] *= to[k] / period;
  }
  return centers;
}
