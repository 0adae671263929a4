import { type AnyArrangement, checkPlaced, isPinned } from "@phipack/core";

/** One copy of the container, as an arrangement of its own in which each sphere has a row. */
export interface Bin {
  readonly arrangement: AnyArrangement;
  /** The number in the whole arrangement of each sphere that is not pinned. */
  readonly free: readonly number[];
  /** The number of the pinned sphere that a free one touches, from the normal of the contact. */
  pinToward(sphere: number, normal: Float64Array): number;
}

/** The bins that hold a sphere besides the pinned ones. */
export function splitBins(whole: AnyArrangement): Bin[] {
  const { problem, spheres, size } = whole;
  const rows = checkPlaced(whole);
  const pins = [...rows.keys()].filter((i) => isPinned(problem, rows[i]));
  const bins = new Map<number, number[]>();
  for (const [i, { bin = 0 }] of spheres.entries()) {
    if (!isPinned(problem, rows[i]) && !bins.get(bin)?.push(i)) bins.set(bin, [i]);
  }
  return Array.from(bins.values(), (free) => {
    const members = [...free, ...pins].sort((a, b) => a - b);
    const arrangement = {
      size,
      problem: {
        ...problem,
        size: problem.goal === "smallest" ? undefined : problem.size,
        spheres: members.map((i) => ({ ...problem.spheres[rows[i]], count: 1 })),
      },
      spheres: members.map((i, row) => ({ ...spheres[i], row })),
    };
    const pinToward = (sphere: number, normal: Float64Array): number => {
      const { center, radius } = spheres[free[sphere]];
      const miss = (pin: number): number => {
        const apart = radius + spheres[pin].radius + (problem.clearance?.pair ?? 0);
        return center.reduce((sum, x, k) => sum + (x - apart * normal[k] - spheres[pin].center[k]) ** 2, 0);
      };
      return pins.reduce((best, pin) => (miss(pin) < miss(best) ? pin : best));
    };
    return { arrangement, free, pinToward };
  });
}
