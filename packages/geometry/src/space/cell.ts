import { type AnyProblem, type Cell, radiusOf } from "@phipack/core";
import type { Lengths } from "./open-axes.js";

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
