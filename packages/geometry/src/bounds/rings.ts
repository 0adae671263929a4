// What holes do to a bound. Among the items of some radius or more, a ring whose hole is too narrow for that radius is as
// good as solid. So for each such threshold those items have a volume that no nesting can lessen.
import type { AnyProblem } from "@phipack/core";
import { Interval } from "@phipack/core/internal";

/** Each threshold costs a pass over the items. */
const mostThresholds = 32;

/** False only if it is proved that a hole of this radius cannot hold a circle of that one. */
export function mayHold(hole: number, radius: number, pairGap: number): boolean {
  return hole * (1 + 1e-15) >= (radius + pairGap) * (1 - 1e-15);
}

export function widestHole({ spheres }: AnyProblem): number {
  return spheres.reduce(
    (widest, { innerDiameter = 0, count }) => Math.max(widest, count === 0 ? 0 : innerDiameter / 2),
    0,
  );
}

/** A grown ring's area over π, in multiples of `unit`. It grows into its hole by as much as it does outward. */
export function ringArea(grown: Interval, radius: number, hole: number, unit: number): Interval {
  const narrowed = Interval.of(2 * hole)
    .over(2)
    .minus(grown.minus(Interval.of(radius)))
    .clamped();
  return grown.over(unit).squared().minus(narrowed.over(unit).squared()).clamped();
}

/** Some of the radii, evenly spread over their falling order, and always the least. */
export function thresholdsAmong(radii: Iterable<number>): number[] {
  const sorted = [...new Set(radii)].sort((a, b) => b - a);
  const stride = Math.ceil(sorted.length / mostThresholds);
  return sorted.filter((_, at) => (sorted.length - 1 - at) % stride === 0);
}
