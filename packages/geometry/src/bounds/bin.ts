// What is proved of one bin of a given size: which item types cannot fit, and how much of it each of the others takes.
import { type AnyProblem, pow, radiusOf } from "@phipack/core";
import {
  above,
  ballVolume,
  groupBy,
  Interval,
  type MergedRows,
  type Model,
  mergeRows,
  scalesAsWhole,
  sphereOf,
} from "@phipack/core/internal";
import { tooWide } from "../instance/channels.js";
import { createContainer, scaleShape } from "../instance/shape.js";
import { capacityOf, densest } from "./capacity.js";
import { ballVolumeIn, grownRadius, leastDistance, leastPairGap, type Spaced } from "./items.js";
import { pinnedVolume } from "./pinned-volume.js";
import { type Region, regionAt } from "./region.js";
import { mayHold, ringArea, widestHole } from "./rings.js";
import { createRoomTest, shareBesidePins } from "./room.js";
import { excludesOne, spansOf } from "./spans.js";

/** Each wall clearance costs a branch and bound. Past so many, the items get the benefit of the doubt. */
const mostRoomSearches = 16;
/** Of more single items than this, the largest so many and an even sample of the rest get more than a bound by volume. */
const mostCapacities = 2000;

export interface MergedType extends Readonly<MergedRows> {
  /** With its clearances, an item takes at least this share of the free volume. Those in one bin sum to at most 1. */
  readonly leastShare: number;
  /** The same if it is counted as solid. That is more only for a ring that may hold an item. */
  readonly leastSolidShare: number;
  /** The solid share as nearly as it is known. It guides a search, and proves nothing. */
  readonly share: number;
  /** It takes at least these shares of what the bin's limits allow. Each is 0 where there is no limit. */
  readonly massShare: number;
  readonly fillShare: number;
  /** No bin holds more spheres that are at least this large and at least this far from the walls. */
  readonly capacity: number;
}

export interface Bin {
  /** False if all this rests on a plugin's own figures. */
  readonly isChecked: boolean;
  /** The least clearance between any two items. */
  readonly pairGap: number;
  /** Those for which there may be room, largest first. */
  readonly itemTypes: readonly MergedType[];
  /** The rows for which there is no room, not even for one sphere. */
  readonly misfits: readonly number[];
  /** About how many do fit, if that is many. */
  likelyCount(type: MergedType): number;
}

/** No bin holds more items of this type, for its room or for its limits. */
export function mostInBin({ capacity, massShare, fillShare }: MergedType): number {
  const share = Math.max(massShare, fillShare);
  return share > 0 ? Math.min(capacity, Math.floor(above(1 / share))) : capacity;
}

/** The problem with only those pins that are sure to be in the way: one that is a ring, or may lie in one, need not be. */
function withSurePins(problem: AnyProblem, pairGap: number): AnyProblem {
  const hole = widestHole(problem);
  if (hole === 0) return problem;
  const spheres = problem.spheres.map((row) =>
    row.center && (row.innerDiameter || mayHold(hole, radiusOf(row), pairGap)) ? { ...row, center: undefined } : row,
  );
  return { ...problem, spheres };
}

/** The number of items at the head of a list, sorted by falling radius, that are proved not to fit. */
function countExcluded(items: readonly Spaced[], isExcluded: (item: Spaced) => boolean): number {
  let [low, high] = [0, items.length];
  // The largest mostly fits, so it is asked about first.
  for (let at = 0; low < high; at = (low + high) >> 1) {
    if (isExcluded(items[at])) low = at + 1;
    else high = at;
  }
  return low;
}

function findMisfits(model: Model, problem: AnyProblem, region: Region, all: readonly MergedRows[]): Set<MergedRows> {
  const size = model.binTypes[0].size as number;
  const [{ container: plugin, obstacles }] = model.binTypes;
  const shape = createContainer(problem, plugin);
  const misfits = new Set(all.filter(({ rows }) => tooWide(problem, plugin, shape, sphereOf(problem, rows[0]))));
  const narrowEnough = all.filter((type) => !misfits.has(type));
  const byClearance = groupBy(narrowEnough, ({ wallClearance }) => wallClearance);
  // For the other containers, `excludesOne` is the whole truth.
  const isIrregular = obstacles.length > 0 || scalesAsWhole(plugin) || !region.isChecked;
  const lacksRoom = isIrregular ? createRoomTest(problem, plugin, size, region) : undefined;
  for (const [at, types] of [...byClearance.values()].entries()) {
    const isExcluded = (item: Spaced): boolean =>
      excludesOne(problem, region, item) || (at < mostRoomSearches && lacksRoom?.(item) === true);
    for (const type of types.slice(0, countExcluded(types, isExcluded))) misfits.add(type);
  }
  return misfits;
}

/** No more than a part's share of a whole, which may be 0. */
const leastPart = (part: number, whole: number): number =>
  whole > 0 ? Math.max(Interval.of(part).over(Interval.of(whole)).low, 0) : Number.MAX_VALUE;

/** For a model whose size is given. Throws an `InputError` for a sphere that is too close to call. */
export function measureBin(model: Model): Bin {
  const pairGap = leastPairGap(model.problem);
  const problem = withSurePins(model.problem, pairGap);
  const n = model.space.dimension;
  const [{ container: plugin, maxMass, maxFill }] = model.binTypes;
  const size = model.binTypes[0].size as number;
  const all = mergeRows(model);
  const scaled = scaleShape(problem, plugin, all[all.length >> 1]?.radius ?? 1);
  const { unit } = scaled;
  const region = regionAt(problem, plugin, size, scaled);
  const misfits = findMisfits(model, problem, region, all);

  const pinned = pinnedVolume(problem, plugin, size, unit);
  const volume = scaled.container.volume(size / scaled.sizeUnit);
  const perUnitBall = ballVolumeIn(n).over(Math.max(new Interval(region.mostVolume(0)).minus(pinned).high, 0));
  const likelyPerUnitBall = ballVolume(n) / Math.max(volume - pinned, 1e-12 * volume);
  const stride = Math.ceil(all.length / mostCapacities);
  const hole = widestHole(problem);
  const fillPerUnitBall = maxFill < Infinity && ballVolumeIn(n).over(Interval.of(maxFill).times(region.mostVolume(0)));
  let leastSoFar = Infinity;
  const itemTypes = all.flatMap((type, at) => {
    if (misfits.has(type)) return [];
    const { radius, mass } = type;
    const grown = grownRadius(problem, region.kinds, pairGap, type);
    const balls = grown.over(unit).power(n);
    const leastSolidShare = Math.max(balls.times(perUnitBall).low, 0);
    const isHollow = mayHold(type.hole, all[all.length - 1].radius, pairGap);
    const leastShare = isHollow
      ? Math.max(ringArea(grown, radius, type.hole, unit).times(perUnitBall).low, 0)
      : leastSolidShare;
    leastSoFar = Math.min(leastSoFar, leastShare);
    // Of items that may lie in one another, only the volume is known.
    const mayNest = mayHold(hole, radius, pairGap);
    const isSampled = !mayNest && (type.most > 1 || at < mostCapacities || (all.length - 1 - at) % stride === 0);
    const byVolume = Math.floor(above(1 / (mayNest ? leastSoFar : leastSolidShare)));
    const capacity = Math.min(byVolume, isSampled ? capacityOf(problem, region, type, pairGap) : Infinity);
    if (capacity < 1) misfits.add(type);
    const massShare = mass > 0 && maxMass < Infinity ? leastPart(mass, maxMass) : 0;
    const fillShare = fillPerUnitBall
      ? Math.max(Interval.of(radius).over(unit).power(n).times(fillPerUnitBall).low, 0)
      : 0;
    const share = balls.high * likelyPerUnitBall;
    // A spread would give each object a hidden class of its own, which makes every later look at one slow.
    return capacity < 1
      ? []
      : Object.assign(type, { leastShare, leastSolidShare, share, massShare, fillShare, capacity });
  });

  return {
    isChecked: region.isChecked,
    pairGap,
    itemTypes,
    misfits: [...misfits].flatMap(({ rows }) => rows).sort((a, b) => a - b),
    likelyCount(type) {
      const apart = leastDistance(type, type, pairGap).low;
      const inner = spansOf(problem, region, type, type).reduce(
        (product, span, axis) => {
          const { isPeriodic, length } = region.extents[axis];
          return (product * Math.max(isPeriodic ? length.low - apart : span.low, 0)) / length.high;
        },
        volume * (model.binTypes[0].obstacles.length > 0 ? shareBesidePins(problem, plugin, size, region) : 1),
      );
      const each = ballVolume(n) * pow(apart / 2 / unit, n);
      return Math.min(((densest[n]?.low ?? (2 * n) / 2 ** n) * inner) / each, type.capacity);
    },
  };
}
