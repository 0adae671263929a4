// Where the centres of one sphere, or of two, can lie in a region.
import type { AnyProblem, Wall } from "@phipack/core";
import { Interval } from "@phipack/core/internal";
import { leastGap, type Spaced } from "./items.js";
import type { Region } from "./region.js";

type Kind = Wall["clearance"];

/** How far a centre must stay from an end of the region that has this kind of clearance, or one that is not known. */
export function insetOf(problem: AnyProblem, region: Region, item: Spaced, kind: Kind | undefined): Interval {
  const known = kind === "lid" ? (problem.clearance?.lid ?? 0) : item.wallClearance;
  return Interval.of(item.radius).plus(Interval.of(kind ? known : leastGap(problem, region.kinds, item)));
}

/** For each axis, how far apart the centres of two spheres can be. A negative span means that one does not fit. */
export function spansOf(problem: AnyProblem, region: Region, first: Spaced, second: Spaced): Interval[] {
  const inset = (item: Spaced, kind: Kind | undefined): Interval => insetOf(problem, region, item, kind);
  return region.extents.map(({ length, isPeriodic, ends: [low, high] }) => {
    if (isPeriodic) return length.over(2);
    const span = (lower: Spaced, upper: Spaced): Interval => length.minus(inset(lower, low)).minus(inset(upper, high));
    const [one, other] = [span(first, second), span(second, first)];
    return one.high > other.high ? one : other;
  });
}

/** Whether it is proved that the sphere does not fit in the empty region. */
export function excludesOne(problem: AnyProblem, region: Region, item: Spaced): boolean {
  const width = Interval.of(item.radius)
    .times(2)
    .plus(Interval.of(problem.clearance?.pair ?? 0));
  const meetsItself = region.extents.some(({ isPeriodic, length }) => isPeriodic && length.high < width.low);
  return meetsItself || spansOf(problem, region, item, item).some(({ high }) => high < 0) || !!region.excludes?.(item);
}

/** Whether it is proved that the region cannot hold both spheres, with their centres so far apart. */
export function excludesPair(
  problem: AnyProblem,
  region: Region,
  pair: readonly [Spaced, Spaced],
  apart: Interval,
): boolean {
  const spans = spansOf(problem, region, ...pair);
  if (Interval.sum(spans.length, (axis) => spans[axis].squared()).high < apart.squared().low) return true;
  // In a ball, no two centres are farther apart than they can be along one axis.
  return region.radius !== undefined && spans[0].high < apart.low;
}
