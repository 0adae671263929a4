// How many centres, each at least `apart` from the others, a region can hold.
import type { AnyProblem } from "@phipack/core";
import { Interval } from "@phipack/core/internal";
import { ballVolumeIn, leastDistance, type Spaced } from "./items.js";
import type { Region } from "./region.js";
import { excludesPair, spansOf } from "./spans.js";

const pi = Interval.of(Math.PI);
const root = (x: number): Interval => new Interval(x).sqrt();

/** The greatest density of equal spheres in all of space, where it is proved (Thue; Hales). A box tiles space. */
export const densest: Readonly<Record<number, Interval>> = { 2: pi.over(root(12)), 3: pi.over(root(18)) };

// From here on, lengths are in multiples of `apart`.

/** Oler's inequality, for a convex region of the plane. */
function oler(area: Interval, perimeter: Interval): Interval {
  return area.times(2).over(root(3)).plus(perimeter.over(2)).plus(1);
}

/** For a box whose copies may stand 1 apart. */
function mostInTile(widths: readonly Interval[]): Interval {
  const n = widths.length;
  const forEachCell = (densest[n] ?? new Interval(1)).over(ballVolumeIn(n));
  return widths.reduce((product, width) => product.times(width.plus(1).times(2)), forEachCell);
}

/** The sharper bounds of a box that has walls all round. */
function mostInBox(widths: readonly Interval[]): Interval[] {
  // In a thin box the points form a single file.
  const [length, ...across] = widths.toSorted((a, b) => b.high - a.high);
  const pitch = across.reduce((squared, width) => squared.minus(width.squared()), new Interval(1)).sqrt();
  const inFile = length.over(pitch).plus(1);
  if (widths.length > 2) return [inFile];
  return [inFile, oler(widths[0].times(widths[1]), widths[0].plus(widths[1]).times(2))];
}

function mostInBall(diameter: Interval, n: number): Interval {
  return n === 2 ? oler(pi.times(diameter.squared()).over(4), pi.times(diameter)) : diameter.plus(1).power(n);
}

/** The region holds no more spheres that are at least this large, and at least this far from the walls. */
export function capacityOf(problem: AnyProblem, region: Region, item: Spaced, pairGap: number): number {
  const apart = leastDistance(item, item, pairGap);
  if (excludesPair(problem, region, [item, item], apart)) return 1;
  const { extents, radius } = region;
  const widths = spansOf(problem, region, item, item).map((span, axis) =>
    (extents[axis].isPeriodic ? extents[axis].length.minus(apart) : span).over(apart).clamped(),
  );
  const bounds = [
    mostInTile(widths),
    ...(extents.some(({ isPeriodic }) => isPeriodic) ? [] : mostInBox(widths)),
    ...(radius ? [mostInBall(widths[0], problem.dimension)] : []),
  ];
  return Math.floor(Math.min(...bounds.map(({ high }) => high)));
}
