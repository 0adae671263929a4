import { type AnyProblem, expandSpheres, type Sphere } from "@phipack/core";

export interface Pin {
  readonly center: readonly number[];
  /** How far the surface of every other sphere stays from the centre: the radius and the widest of its clearances. */
  readonly reach: number;
}

export interface Split {
  readonly spheres: readonly Sphere[];
  /** The entries of `clearance.pairs` between those spheres, in their numbering. */
  readonly pairs: readonly (readonly [number, number, number])[];
  readonly pins: readonly Pin[];
}

/** Separates the spheres that a strategy may move from those that are pinned. */
export function splitPins(problem: AnyProblem): Split {
  const { pair = 0, pairs: listed = [] } = problem.clearance ?? {};
  const spheres: Sphere[] = [];
  const pins = new Map<number, { center: readonly number[]; radius: number; gap: number }>();
  const renumbered = expandSpheres(problem).map((sphere, i) => {
    const { center } = problem.spheres[sphere.group];
    if (!center) return spheres.push(sphere) - 1;
    pins.set(i, { center, radius: sphere.radius, gap: pair });
    return -1;
  });
  const pairs: [number, number, number][] = [];
  for (const [i, j, gap] of listed) {
    const pin = pins.get(i) ?? pins.get(j);
    if (!pin) pairs.push([renumbered[i], renumbered[j], gap]);
    else if (!pins.has(i) || !pins.has(j)) pin.gap = Math.max(pin.gap, gap);
  }
  return {
    spheres,
    pairs,
    pins: Array.from(pins.values(), ({ center, radius, gap }) => ({ center, reach: radius + gap })),
  };
}

/** The largest length that a distance to one of the pins is computed from. */
export function pinExtent(pins: readonly Pin[]): number {
  return pins.reduce((most, { center, reach }) => Math.max(most, reach, ...center.map(Math.abs)), 0);
}
