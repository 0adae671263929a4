import { type Filling, pow, type Random } from "@phipack/core";
import { createWallBatch, reachFor } from "@phipack/geometry";
import type { Clock } from "../clock.js";
import { joined } from "../gaps/fillings.js";
import { Gaps, mostProbes } from "../gaps/gaps.js";
import type { Work } from "../phase.js";
import { countsOf, type Shelf } from "./shelf.js";

/** Returns a test for whether a sphere of a kind is clear of the walls at a centre. */
function createWallTest({ kinds, size }: Shelf): (kind: number, centers: Float64Array) => boolean {
  const one = { ...createWallBatch(kinds.dimension, 1), size };
  return (kind, center) => {
    one.centers.set(center);
    return kinds.container.walls.every((wall) => {
      one.reach[0] = reachFor(kinds, wall)[kind];
      wall.evaluate(one);
      return one.phi[0] >= 0;
    });
  };
}

/** Puts spheres of the stock into the gaps that hold them as they are, the required ones first. Nothing moves. */
export function* topUp(shelf: Shelf, given: Filling, random: Random, clock: Clock, until: number): Work<Filling> {
  const { least, most, ranked, volume, room, value } = shelf;
  const { pairReach, dimension: n } = shelf.kinds;
  const counts = countsOf(shelf, given.kinds);
  const isInside = createWallTest(shelf);
  let filling = given;
  for (let limit = Infinity, gained = Infinity; gained > filling.kinds.length / 500; ) {
    const missing = ranked.filter((kind) => counts[kind] < least[kind]).sort((a, b) => pairReach[b] - pairReach[a]);
    const extra = ranked.filter((kind) => counts[kind] < most[kind] && value[kind] > 0);
    const wanted = missing.length > 0 ? missing : extra;
    const ceiling = missing.length > 0 ? least : most;
    const smallest = wanted.reduce((first, kind) => Math.min(first, pairReach[kind]), Infinity);
    const largest = wanted.reduce((first, kind) => Math.max(first, pairReach[kind]), 0);
    if (wanted.length === 0) break;
    // Wide probes among small spheres see too many of them.
    const usual = filling.kinds.reduce((sum, kind) => sum + pairReach[kind], smallest) / (filling.kinds.length + 1);
    const widest = 1.01 * Math.max(smallest, Math.min(largest, limit, (1 + 4 / n) * usual));
    const sites = room / (volume[wanted[0]] * pow(widest / pairReach[wanted[0]], n));
    const probes = Math.ceil(Math.min(mostProbes(n), 30 + 3 * sites, 30 + 4 * filling.kinds.length + sites));
    const gaps = new Gaps(shelf, filling, widest, probes, random, clock);
    yield* gaps.find(0.99 * smallest);

    const [kinds, centers]: number[][] = [[], []];
    limit = 0;
    for (const probe of gaps.ranked) {
      const clear = gaps.roomAt(probe);
      if (clear < smallest) continue;
      let tries = 0;
      const kind = wanted.find(
        (one) =>
          pairReach[one] <= clear && counts[one] < ceiling[one] && tries++ < 4 && isInside(one, gaps.centerOf(probe)),
      );
      if (kind === undefined) continue;
      gaps.take(probe, kind);
      counts[kind]++;
      kinds.push(kind);
      centers.push(...gaps.centerOf(probe));
      limit = Math.max(limit, 1.3 * pairReach[kind]);
    }
    gained = kinds.length;
    filling = joined(filling, { kinds: Int32Array.from(kinds), centers: Float64Array.from(centers) });
    if (clock.now() >= until) break;
  }
  return filling;
}
