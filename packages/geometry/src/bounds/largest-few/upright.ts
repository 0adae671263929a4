// The relaxation for any container, which is exact for a box, a tube and a bowl. A cell bounds all but the last coordinate
// of each centre, and so how much higher than one sphere the next must be.
import { above, below, Interval } from "@phipack/core/internal";
import type { Region } from "../region.js";
import { insetOf } from "../spans.js";
import { type Cell, type ConflictTest, createTable, type Relaxation } from "./branch.js";
import type { Few } from "./few.js";

/** For each sphere and axis, the range that its centre has in the box around the region. */
function rangesOf({ problem, spheres }: Few, region: Region): Interval[][] {
  return spheres.map((sphere) =>
    region.extents.map(({ low, length, ends }) => {
      const [from, to] = [0, 1].map((end) => insetOf(problem, region, sphere, ends[end]));
      return new Interval(low.plus(from).low, low.plus(length).minus(to).high);
    }),
  );
}

/** The spheres of a chain, each resting on the one before, must fit between floor and lid. */
function createChainTest(
  { spheres, apart }: Few,
  { lowestAt }: Region,
  heights: readonly Interval[],
  axes: number,
): ConflictTest {
  const count = spheres.length;
  const reaches = spheres.map(({ radius, wallClearance }) => Interval.of(radius).plus(Interval.of(wallClearance)).low);
  const leastHeight = (i: number, { low, high }: Cell): number => {
    if (!lowestAt) return heights[i].low;
    let squared = 0;
    for (let at = i * axes; at < (i + 1) * axes; at++)
      squared = below(squared + below(Math.max(low[at], -high[at], 0) ** 2));
    return Math.max(heights[i].low, lowestAt(Math.max(below(Math.sqrt(Math.max(squared, 0))), 0), reaches[i]));
  };
  const leastRise = (i: number, j: number, { low, high }: Cell): number => {
    let squared = below(apart[i * count + j] ** 2);
    for (let k = 0; k < axes; k++) {
      const across = above(Math.max(high[i * axes + k] - low[j * axes + k], high[j * axes + k] - low[i * axes + k]));
      squared = below(squared - above(across * across));
    }
    return squared > 0 ? below(Math.sqrt(squared)) : 0;
  };
  const update = createTable({ count, axes }, (i, j, cell) => (i === j ? leastHeight(i, cell) : leastRise(i, j, cell)));
  const [reached, before] = [new Float64Array(count), new Int32Array(count)];
  return (order, cell) => {
    const table = update(order.length, cell);
    let [top, most] = [-1, 0];
    for (let last = 0; last < order.length; last++) {
      const sphere = order[last];
      reached[last] = table[sphere * count + sphere];
      before[last] = -1;
      for (let at = 0; at < last; at++) {
        const height = below(reached[at] + table[order[at] * count + sphere]);
        if (height <= reached[last]) continue;
        reached[last] = height;
        before[last] = at;
      }
      if (reached[last] - heights[sphere].high > most) [top, most] = [last, reached[last] - heights[sphere].high];
    }
    if (top < 0) return undefined;
    const chain: number[] = [];
    for (let at = top; at >= 0; at = before[at]) chain.push(order[at]);
    return chain;
  };
}

/** For spheres each of which may fit alone, and a region with no periodic axis. */
export function upright(few: Few, region: Region): Relaxation {
  const ranges = rangesOf(few, region);
  const axes = region.extents.length - 1;
  const across = ranges.flatMap((own) => own.slice(0, axes));
  const root = {
    low: Float64Array.from(across, ({ low }) => low),
    high: Float64Array.from(across, ({ high }) => high),
  };
  // About an axis, a packing can be turned until sphere i has no coordinate after its i-th, and that one is not negative.
  for (let i = 0; region.lowestAt && i < Math.min(axes, ranges.length); i++) {
    root.low.fill(0, i * axes + i, (i + 1) * axes);
    root.high.fill(0, i * axes + i + 1, (i + 1) * axes);
  }
  // Between flat walls, a sphere that is near one is best against it.
  const guessIn = (low: number, high: number, at: number): number => {
    const [isFirst, isLast] = [low === root.low[at], high === root.high[at]];
    return region.lowestAt || isFirst === isLast ? (low + high) / 2 : isFirst ? low : high;
  };
  const heights = ranges.map((own) => own[axes]);
  return {
    count: ranges.length,
    axes,
    root,
    // Twins are numbered from the bottom up.
    places: (order) => [few.isTwin(order.length) ? order.indexOf(order.length - 1) + 1 : 0, order.length],
    guess: ({ low, high }) => low.map((least, at) => guessIn(least, high[at], at)),
    createTest: () => createChainTest(few, region, heights, axes),
  };
}
