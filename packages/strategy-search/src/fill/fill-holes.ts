import { type Filling, pow } from "@phipack/core";
import { reachFor } from "@phipack/geometry";
import { wallGaps } from "@phipack/geometry/internal";
import { findHoles, mostProbes } from "../holes/holes.js";
import { joinLayouts } from "../holes/layouts.js";
import type { Work } from "../phase.js";
import { countsOf, type FillSetting } from "./knapsack.js";

/** Puts more spheres into the holes that hold them as they are, the required ones first. Nothing moves. */
export function* fillHoles({ knapsack, random, clock }: FillSetting, given: Filling, until: number): Work<Filling> {
  const { least, most, ranked, volume, capacity, value, size } = knapsack;
  const { container, pairReach, dimension: n } = knapsack.kinds;
  const counts = countsOf(knapsack, given.kinds);
  const isInside = (type: number, centers: Float64Array): boolean =>
    wallGaps(container, { centers, size }, (wall) => reachFor(knapsack.kinds, wall)[type])[0] >= 0;
  let layout = given;
  for (let limit = Infinity, gained = Infinity; gained > layout.kinds.length / 500; ) {
    const missing = ranked.filter((type) => counts[type] < least[type]).sort((a, b) => pairReach[b] - pairReach[a]);
    const extra = ranked.filter((type) => counts[type] < most[type] && value[type] > 0);
    const wanted = missing.length > 0 ? missing : extra;
    const ceiling = missing.length > 0 ? least : most;
    const smallest = wanted.reduce((first, type) => Math.min(first, pairReach[type]), Infinity);
    const largest = wanted.reduce((first, type) => Math.max(first, pairReach[type]), 0);
    if (wanted.length === 0) break;
    // A wide probe among small spheres has too many neighbours, so holes are measured only up to a few usual radii.
    const usual = layout.kinds.reduce((sum, type) => sum + pairReach[type], smallest) / (layout.kinds.length + 1);
    const widest = 1.01 * Math.max(smallest, Math.min(largest, limit, (1 + 4 / n) * usual));
    const sites = capacity / (volume[wanted[0]] * pow(widest / pairReach[wanted[0]], n));
    const count = Math.ceil(Math.min(mostProbes(n), 30 + 3 * sites, 30 + 4 * layout.kinds.length + sites));
    const holes = yield* findHoles(knapsack, layout, { count, least: 0.99 * smallest, widest }, random, clock);

    const [kinds, centers]: number[][] = [[], []];
    limit = 0;
    for (const hole of holes) {
      const room = hole.room();
      if (room < smallest) continue;
      let tries = 0;
      const type = wanted.find(
        (one) => pairReach[one] <= room && counts[one] < ceiling[one] && tries++ < 4 && isInside(one, hole.center),
      );
      if (type === undefined) continue;
      hole.take(pairReach[type]);
      counts[type]++;
      kinds.push(type);
      centers.push(...hole.center);
      limit = Math.max(limit, 1.3 * pairReach[type]);
    }
    gained = kinds.length;
    layout = joinLayouts(layout, { kinds: Int32Array.from(kinds), centers: Float64Array.from(centers) });
    if (clock.now() >= until) break;
  }
  return layout;
}
