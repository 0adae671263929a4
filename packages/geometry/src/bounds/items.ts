// What the bounds need to know of a sphere, from its numbers as they are written.
import { type AnyProblem, Rational, type Wall } from "@phipack/core";
import { Interval } from "@phipack/core/internal";

type Kind = Wall["clearance"];

export interface Spaced {
  readonly radius: number;
  readonly wallClearance: number;
}

/** The volume of the ball of radius 1. */
export function ballVolumeIn(dimension: number): Interval {
  if (dimension < 2) return new Interval(1 + dimension);
  return ballVolumeIn(dimension - 2)
    .times(Interval.of(2 * Math.PI))
    .over(dimension);
}

/** The least clearance that any two spheres have. */
export function leastPairGap({ clearance: { pair = 0, pairs = [], classes = [] } = {} }: AnyProblem): number {
  return [...pairs, ...classes].reduce((least, [, , gap]) => Math.min(least, gap), pair);
}

/** The least clearance that the sphere has from any wall of these kinds. Infinity if there is none. */
export function leastGap({ clearance }: AnyProblem, kinds: ReadonlySet<Kind>, { wallClearance }: Spaced): number {
  return Math.min(kinds.has("wall") ? wallClearance : Infinity, kinds.has("lid") ? (clearance?.lid ?? 0) : Infinity);
}

/** Its radius with the clearance that it is sure to have all round. So grown, the spheres are still apart and inside. */
export function grownRadius(problem: AnyProblem, kinds: ReadonlySet<Kind>, pairGap: number, item: Spaced): Interval {
  const halo = Math.min(pairGap / 2, leastGap(problem, kinds, item));
  return halo > 0 ? Interval.of(item.radius).plus(Interval.of(halo)) : Interval.of(item.radius);
}

/** How far the centres of two spheres must be apart. */
export function leastDistance(first: Spaced, second: Spaced, pairGap: number): Interval {
  return Interval.of(first.radius).plus(Interval.of(second.radius)).plus(Interval.of(pairGap));
}

/** A radius may be half of a diameter as it is written, and that half may have another decimal. This is the lesser. */
function leastRadius(radius: number): Rational {
  const [own, half] = [Rational.of(radius), Rational.of(2 * radius).over(new Rational(2n))];
  return own.compare(half) < 0 ? own : half;
}

/** How far, at least, its centre must stay from a wall. */
export function reachOf({ clearance }: AnyProblem, { radius, wallClearance }: Spaced, kind: Kind): Rational {
  return leastRadius(radius).plus(Rational.of(kind === "lid" ? (clearance?.lid ?? 0) : wallClearance));
}

/** Scaled, for a container's own `leastSize`. The wall's is rounded down, as that can be very sensitive to it at a waist. */
export function scaledReach({ clearance }: AnyProblem, item: Spaced, unit: number): Record<Kind, number> {
  const wall = ((item.radius + item.wallClearance) / unit) * (1 - 2e-15);
  return { wall, lid: (item.radius + (clearance?.lid ?? 0)) / unit };
}
