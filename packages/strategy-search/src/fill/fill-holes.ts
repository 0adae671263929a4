import { type Filling, pow, type Random } from "@phipack/core";
import { createWallBatch, reachFor } from "@phipack/geometry";
import type { Clock } from "../clock.js";
import { Gaps, mostProbes } from "../holes/gaps.js";
import { joinLayouts } from "../holes/layouts.js";
import type { Work } from "../phase.js";
import { countsOf, type Knapsack } from "./knapsack.js";

/** Returns a test for whether a sphere of an item type is clear of the walls at a centre. */
function createWallTest({ kinds, size }: Knapsack): (type: number, centers: Float64Array) => boolean {
  const one = { ...createWallBatch(kinds.dimension, 1), size };
  return (type, center) => {
    one.centers.set(center);
    return kinds.container.walls.every((wall) => {
      one.reach[0] = reachFor(kinds, wall)[type];
      wall.evaluate(one);
      return one.phi[0] >= 0;
    });
  };
}

/** Puts spheres of the stock into the gaps that hold them as they are, the required ones first. Nothing moves. */
export function* fillHoles(
  knapsack: Knapsack,
  given: Filling,
  random: Random,
  clock: Clock,
  until: number,
): Work<Filling> {
  const { least, most, ranked, volume, capacity, value } = knapsack;
  const { pairReach, dimension: n } = knapsack.kinds;
  const counts = countsOf(knapsack, given.kinds);
  const isInside = createWallTest(knapsack);
  let layout = given;
  for (let limit = Infinity, gained = Infinity; gained > layout.kinds.length / 500; ) {
    const missing = ranked.filter((type) => counts[type] < least[type]).sort((a, b) => pairReach[b] - pairReach[a]);
    const extra = ranked.filter((type) => counts[type] < most[type] && value[type] > 0);
    const wanted = missing.length > 0 ? missing : extra;
    const ceiling = missing.length > 0 ? least : most;
    const smallest = wanted.reduce((first, type) => Math.min(first, pairReach[type]), Infinity);
    const largest = wanted.reduce((first, type) => Math.max(first, pairReach[type]), 0);
    if (wanted.length === 0) break;
    // Wide probes among small spheres see too many of them.
    const usual = layout.kinds.reduce((sum, type) => sum + pairReach[type], smallest) / (layout.kinds.length + 1);
    const widest = 1.01 * Math.max(smallest, Math.min(largest, limit, (1 + 4 / n) * usual));
    const sites = capacity / (volume[wanted[0]] * pow(widest / pairReach[wanted[0]], n));
    const probes = Math.ceil(Math.min(mostProbes(n), 30 + 3 * sites, 30 + 4 * layout.kinds.length + sites));
    const gaps = new Gaps(knapsack, layout, widest, probes, random, clock);
    yield* gaps.find(0.99 * smallest);

    const [kinds, centers]: number[][] = [[], []];
    limit = 0;
    for (const probe of gaps.ranked) {
      const clear = gaps.roomAt(probe);
      if (clear < smallest) continue;
      let tries = 0;
      const type = wanted.find(
        (one) =>
          pairReach[one] <= clear && counts[one] < ceiling[one] && tries++ < 4 && isInside(one, gaps.centerOf(probe)),
      );
      if (type === undefined) continue;
      gaps.take(probe, type);
      counts[type]++;
      kinds.push(type);
      centers.push(...gaps.centerOf(probe));
      limit = Math.max(limit, 1.3 * pairReach[type]);
    }
    gained = kinds.length;
    layout = joinLayouts(layout, { kinds: Int32Array.from(kinds), centers: Float64Array.from(centers) });
    if (clock.now() >= until) break;
  }
  return layout;
}
