// The period of an axis is the length after which it repeats, or 0. If no axis repeats, `periods` is undefined.
import type { AnyProblem, Cell, ContainerPlugin } from "@phipack/core";
import { containerParameters } from "@phipack/core";
import { openAxes } from "./open-axes.js";

/** The periods of an instance's cell at a size. */
export function periodsAt(cell: Pick<Cell, "fixed" | "growth"> | undefined, size: number): Float64Array | undefined {
  return cell && Float64Array.from(cell.fixed, (fixed, k) => fixed + cell.growth[k] * size);
}

/** The periods of a problem at a size, in its own units. Throws an `InputError` for an axis that cannot repeat. */
export function periodsOf(
  problem: Pick<AnyProblem, "container" | "dimension" | "periodic">,
  plugin: ContainerPlugin,
  size: number,
): Float64Array | undefined {
  if (!problem.periodic?.includes(true)) return undefined;
  return periodsAt(
    openAxes(plugin.create(containerParameters(plugin, problem), problem.dimension), problem).lengths,
    size,
  );
}

/** Moves each centre, in place, to its image in [0, period). */
export function wrapCenters(centers: Float64Array, periods: Float64Array | undefined): void {
  if (!periods) return;
  const n = periods.length;
  for (let k = 0; k < n; k++) {
    const period = periods[k];
    if (period === 0) continue;
    for (let at = k; at < centers.length; at += n) {
      if (centers[at] >= 0 && centers[at] < period) continue;
      const rest = centers[at] % period;
      const x = rest < 0 ? rest + period : rest;
      centers[at] = x === period ? 0 : x;
    }
  }
}

/** Writes centre i less the nearest image of centre j to `offset`, and returns its squared length. */
export function nearestOffset(
  centers: Float64Array,
  i: number,
  j: number,
  periods: Float64Array | undefined,
  offset: Float64Array,
): number {
  const n = offset.length;
  let squared = 0;
  for (let k = 0; k < n; k++) {
    let along = centers[i * n + k] - centers[j * n + k];
    if (periods && periods[k] > 0) along -= periods[k] * Math.round(along / periods[k]);
    offset[k] = along;
    squared += along * along;
  }
  return squared;
}

/**
 * Visits every image of a nearest offset that is no longer than `within`, itself included. In a small cell there are
 * several. During a visit `offset` holds that image; at the end it is as it was.
 */
export function forEachImage(
  offset: Float64Array,
  periods: Float64Array | undefined,
  within: number,
  visit: (squared: number) => void,
): void {
  const descend = (from: number, squared: number): void => {
    visit(squared);
    for (let k = from; periods && k < offset.length; k++) {
      const nearest = offset[k];
      for (let side = -1; side <= 1 && periods[k] > 0; side += 2) {
        for (let steps = side; ; steps += side) {
          offset[k] = nearest + steps * periods[k];
          const longer = squared - nearest * nearest + offset[k] * offset[k];
          if (!(longer <= within * within)) break;
          descend(k + 1, longer);
        }
      }
      offset[k] = nearest;
    }
  };
  const squared = offset.reduce((sum, along) => sum + along * along, 0);
  if (squared <= within * within) descend(0, squared);
}
