import { type AnyProblem, expandSpheres, type Sphere } from "@phipack/core";
import { ClassGaps, type Tag } from "@phipack/core/internal";

/** How much nearer than its reach a sphere may come to a pin. */
export type Leeway = (sphere: number) => number;

/** Each set of clearances needs walls of its own. The pins past so many sets keep every sphere at their widest. */
const mostLeeways = 32;

export interface Pin {
  readonly center: readonly number[];
  /** How far the surface of every other sphere stays from the centre: the radius and the widest of its clearances. */
  readonly reach: number;
  /** Present if its clearances differ from sphere to sphere. Pins that have the same clearances share it. */
  readonly leeway?: Leeway;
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
  const pins = new Map<number, { center: readonly number[]; radius: number; class?: Tag; gaps: Map<number, number> }>();
  const renumbered = expandSpheres(problem).map((sphere, i) => {
    const { center, class: own } = problem.spheres[sphere.group];
    if (!center) return spheres.push(sphere) - 1;
    pins.set(i, { center, radius: sphere.radius, class: own, gaps: new Map() });
    return -1;
  });
  const pairs: [number, number, number][] = [];
  const classGaps = new ClassGaps(problem.clearance);
  for (const { class: own, gaps } of pins.values()) {
    for (const [i, { group }] of classGaps.names(own) ? spheres.entries() : []) {
      const gap = classGaps.between(own, problem.spheres[group].class);
      if (gap !== pair) gaps.set(i, gap);
    }
  }
  for (const [i, j, gap] of listed) {
    const pin = pins.get(i) ?? pins.get(j);
    if (!pin) pairs.push([renumbered[i], renumbered[j], gap]);
    else if (!pins.has(i) || !pins.has(j)) pin.gaps.set(Math.max(renumbered[i], renumbered[j]), gap);
  }
  const leeways = new Map<string, Leeway>();
  const withGaps = Array.from(pins.values(), ({ center, radius, gaps }): Pin => {
    const all = [...gaps.values(), ...(gaps.size < Math.max(spheres.length, 1) ? [pair] : [])];
    const widest = all.reduce((most, gap) => Math.max(most, gap));
    const pin = { center, reach: radius + widest };
    if (all.every((gap) => gap === widest)) return pin;
    const key = JSON.stringify([...gaps].sort(([a], [b]) => a - b));
    if (!leeways.has(key) && leeways.size < mostLeeways) leeways.set(key, (i) => widest - (gaps.get(i) ?? pair));
    return { ...pin, leeway: leeways.get(key) };
  });
  return { spheres, pairs, pins: withGaps };
}

/** The largest length that a distance to one of the pins is computed from. */
export function pinExtent(pins: readonly Pin[]): number {
  return pins.reduce((most, { center, reach }) => Math.max(most, reach, ...center.map(Math.abs)), 0);
}
