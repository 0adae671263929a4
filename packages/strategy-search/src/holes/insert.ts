import type { Filling, Random } from "@phipack/core";
import type { Clock } from "../clock.js";
import type { Work } from "../phase.js";
import { probing } from "../tuning.js";
import { type Bin, findHoles, mostProbes } from "./holes.js";
import { joinLayouts } from "./layouts.js";

/** Puts spheres of these item types, which come largest first, into the largest holes, whether they fit or not. */
export function* insert(bin: Bin, given: Filling, types: Int32Array, random: Random, clock: Clock): Work<Filling> {
  const { pairReach, dimension: n } = bin.kinds;
  let layout = given;
  // One hole may hold several spheres, so the holes are found again after each batch.
  for (let at = 0; at < types.length; ) {
    const batch = types.slice(at, at + Math.ceil(Math.max(layout.kinds.length / 4, types.length / 8)));
    const count = 2 * batch.length + Math.min(mostProbes(n), 20 + 2 * layout.kinds.length);
    const widest = Math.min(pairReach[batch[0]], 2.5 * pairReach[batch[batch.length >> 1]]);
    const holes = yield* findHoles(bin, layout, { count, least: -Infinity, widest }, random, clock);
    const rooms = holes.map((hole) => hole.room());
    const centers = new Float64Array(batch.length * n);
    let placed = 0;
    // The first pass skips the holes that this batch has made much smaller.
    for (const skips of [true, false]) {
      for (const [rank, hole] of holes.entries()) {
        if (placed === batch.length || (skips && hole.room() < probing.taken * rooms[rank])) continue;
        const reach = pairReach[batch[placed]];
        const center = hole.center.map((x) => x + 1e-3 * reach * random.normal());
        hole.take(reach);
        centers.set(center, n * placed++);
      }
    }
    layout = joinLayouts(layout, { kinds: batch, centers });
    at += batch.length;
  }
  return layout;
}
