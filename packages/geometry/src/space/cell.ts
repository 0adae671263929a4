import { type AnyProblem, type Cell, type ContainerPlugin, Rational, radiusOf, type SphereRow } from "@phipack/core";
import { fault, refuse } from "@phipack/core/internal";
import type { Lengths } from "./open-axes.js";
import { periodsOf } from "./periods.js";
import { axisName, refuseAxis } from "./refusals.js";

/** The cell of a problem whose lengths are scaled by 1/unit. */
export function cellFor({ spheres, clearance }: AnyProblem, { fixed, growth }: Lengths, unit: number): Cell {
  let leastSize = 0;
  for (const row of spheres) {
    if (row.count === 0) continue;
    const width = 2 * radiusOf(row) + (clearance?.pair ?? 0);
    for (let k = 0; k < growth.length; k++) {
      // The cell is open at its far end, so a pin needs a little more than its coordinate.
      const length = Math.max(width, (row.center?.[k] ?? 0) * (1 + 1e-15)) / unit;
      if (growth[k] > 0) leastSize = Math.max(leastSize, (length - fixed[k]) / growth[k]);
    }
  }
  return { fixed, growth, leastSize };
}

/** The periods at a size, or with none at the largest there is. */
function longestPeriods(problem: AnyProblem, plugin: ContainerPlugin, size?: number): Float64Array | undefined {
  return periodsOf(problem, plugin, size ?? 1e99);
}

/** Why a sphere meets its own image, if it does. The comparison is exact: 0.1 + 0.2 fits in 0.3. */
function ownImage({ clearance }: AnyProblem, row: SphereRow, periods: Float64Array): string | undefined {
  const pair = clearance?.pair ?? 0;
  const axis = periods.findIndex((period) => {
    if (period === 0 || 2 * radiusOf(row) + pair < period * (1 - 1e-14)) return false;
    const diameter = row.radius ? Rational.of(row.radius).times(new Rational(2n)) : Rational.of(row.diameter as number);
    return diameter.plus(Rational.of(pair)).compare(Rational.of(period)) > 0;
  });
  if (axis < 0) return undefined;
  const image = pair > 0 ? `be nearer than ${pair} to its own image` : "meet its own image";
  return `the cell repeats every ${periods[axis]} along axis ${axisName(axis, periods.length)}, so it would ${image}`;
}

/** Returns a function that says why the spheres of a row meet their own images at every size, if they do. */
export function ownImageCheck(problem: AnyProblem, plugin: ContainerPlugin): (row: number) => string | undefined {
  const periods = longestPeriods(problem, plugin);
  return (row) => periods && ownImage(problem, problem.spheres[row], periods);
}

/** Refuses a periodic problem that could not be verified, and a pin that its cell cannot hold. */
export function refuseBadCell(problem: AnyProblem, plugin: ContainerPlugin): void {
  const periods = longestPeriods(problem, plugin, problem.size);
  if (!periods) return;
  if (!plugin.exactWalls) {
    refuseAxis(plugin.name, periods.findIndex(Boolean), periods.length, "its plugin gives no exact walls");
  }
  for (const [at, row] of problem.spheres.entries()) {
    if (!row.center) continue;
    const field = `spheres[${at}]`;
    const reason = ownImage(problem, row, periods);
    if (reason) throw fault("no-room", `${field} is pinned with radius ${radiusOf(row)}, and ${reason}.`, field);
    const axis = row.center.findIndex((x, k) => periods[k] > 0 && (x < 0 || x >= periods[k]));
    if (axis < 0) continue;
    const range = periods[axis] < 1e90 ? `at least 0 and less than ${periods[axis]}` : "at least 0";
    refuse(`${field}.center[${axis}]`, `in the periodic cell, so ${range}`, row.center[axis]);
  }
}
