// What is proved of one bin of a given size: which item types cannot fit, and how much of it each of the others takes.
import { pow } from "@phipack/core";
import { above, ballVolume, Interval, type MergedRows, type Model, mergeRows, sphereOf } from "@phipack/core/internal";
import { tooWide } from "../instance/channels.js";
import { createContainer, scaleShape } from "../instance/shape.js";
import { capacityOf, densest } from "./capacity.js";
import { ballVolumeIn, grownRadius, leastDistance, leastPairGap, type Spaced } from "./items.js";
import { pinnedVolume } from "./pinned-volume.js";
import { type Region, regionAt } from "./region.js";
import { createRoomTest, shareBesidePins } from "./room.js";
import { excludesOne, spansOf } from "./spans.js";

/** Each wall clearance costs a branch and bound. Past so many, the items get the benefit of the doubt. */
const mostRoomSearches = 16;
/** Of more single items than this, the largest so many and an even sample of the rest get more than a bound by volume. */
const mostCapacities = 2000;

export interface MergedType extends Readonly<MergedRows> {
  /** With its clearances, an item takes at least this share of the free volume. Those in one bin sum to at most 1. */
  readonly leastShare: number;
  /** That share as nearly as it is known. It guides a search, and proves nothing. */
  readonly share: number;
  /** No bin holds more spheres that are at least this large and at least this far from the walls. */
  readonly capacity: number;
}

export interface Bin {
  /** False if all this rests on a plugin's own figures. */
  readonly isChecked: boolean;
  /** Those that may fit, largest first. */
  readonly itemTypes: readonly MergedType[];
  /** The rows of which not one sphere fits. */
  readonly misfits: readonly number[];
  /** About how many do fit, if that is many. */
  likelyCount(type: MergedType): number;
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

function findMisfits(model: Model, size: number, region: Region, all: readonly MergedRows[]): Set<MergedRows> {
  const { problem } = model;
  const [{ container: plugin, obstacles }] = model.binTypes;
  const shape = createContainer(problem, plugin);
  const misfits = new Set(all.filter(({ rows }) => tooWide(problem, plugin, shape, sphereOf(problem, rows[0]))));
  const byClearance = new Map<number, MergedRows[]>();
  for (const type of all) {
    if (!misfits.has(type) && !byClearance.get(type.wallClearance)?.push(type))
      byClearance.set(type.wallClearance, [type]);
  }
  // For the other containers, `excludesOne` is the whole truth.
  const isIrregular = obstacles.length > 0 || plugin.drawn || !region.isChecked;
  const lacksRoom = isIrregular ? createRoomTest(problem, plugin, size, region) : undefined;
  for (const [at, types] of [...byClearance.values()].entries()) {
    const isExcluded = (item: Spaced): boolean =>
      excludesOne(problem, region, item) || (at < mostRoomSearches && lacksRoom?.(item) === true);
    for (const type of types.slice(0, countExcluded(types, isExcluded))) misfits.add(type);
  }
  return misfits;
}

/** For a model whose size is given. Throws an `InputError` for a sphere that is too close to call. */
export function measureBin(model: Model): Bin {
  const { problem, space } = model;
  const n = space.dimension;
  const plugin = model.binTypes[0].container;
  const size = model.binTypes[0].size as number;
  const all = mergeRows(model);
  const scaled = scaleShape(problem, plugin, all[all.length >> 1]?.radius ?? 1);
  const { unit } = scaled;
  const region = regionAt(problem, plugin, size, scaled);
  const misfits = findMisfits(model, size, region, all);

  const pairGap = leastPairGap(problem);
  const pinned = pinnedVolume(problem, plugin, size, unit);
  const volume = scaled.container.volume(size / scaled.sizeUnit);
  const perUnitBall = ballVolumeIn(n).over(Math.max(new Interval(region.mostVolume(0)).minus(pinned).high, 0));
  const likelyPerUnitBall = ballVolume(n) / Math.max(volume - pinned, 1e-12 * volume);
  const stride = Math.ceil(all.length / mostCapacities);
  const itemTypes = all.flatMap((type, at) => {
    if (misfits.has(type)) return [];
    const balls = grownRadius(problem, region.kinds, pairGap, type).over(unit).power(n);
    const leastShare = Math.max(balls.times(perUnitBall).low, 0);
    const isSampled = type.most > 1 || at < mostCapacities || (all.length - 1 - at) % stride === 0;
    const byVolume = Math.floor(above(1 / leastShare));
    const capacity = Math.min(byVolume, isSampled ? capacityOf(problem, region, type, pairGap) : Infinity);
    if (capacity < 1) misfits.add(type);
    // A spread would give each object a hidden class of its own, which makes every later look at one slow.
    return capacity < 1 ? [] : Object.assign(type, { leastShare, share: balls.high * likelyPerUnitBall, capacity });
  });

  return {
    isChecked: region.isChecked,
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
