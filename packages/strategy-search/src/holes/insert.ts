import type { Filling, Random } from "@phipack/core";
import type { Clock } from "../clock.js";
import type { Work } from "../phase.js";
import { type Bin, Gaps, mostProbes } from "./gaps.js";
import { joinLayouts } from "./layouts.js";

function* insertBatch(bin: Bin, layout: Filling, kinds: Int32Array, random: Random, clock: Clock): Work<Filling> {
  const { pairReach, dimension: n } = bin.kinds;
  const probes = 2 * kinds.length + Math.min(mostProbes(n), 20 + 2 * layout.kinds.length);
  const gaps = new Gaps(
    bin,
    layout,
    Math.min(pairReach[kinds[0]], 2.5 * pairReach[kinds[kinds.length >> 1]]),
    probes,
    random,
    clock,
  );
  yield* gaps.find(-Infinity);
  const centers = new Float64Array(kinds.length * n);
  const rooms = gaps.ranked.map((probe) => gaps.roomAt(probe));
  let placed = 0;
  // A gap that has just been taken is passed over, as long as there are others.
  for (const isChoosy of [true, false]) {
    for (const [at, probe] of gaps.ranked.entries()) {
      if (placed === kinds.length || (isChoosy && gaps.roomAt(probe) < 0.7 * rooms[at])) continue;
      gaps.take(probe, kinds[placed]);
      const center = gaps.centerOf(probe).map((x) => x + 1e-3 * pairReach[kinds[placed]] * random.normal());
      centers.set(center, n * placed++);
    }
  }
  return joinLayouts(layout, { kinds, centers });
}

/** Puts these spheres, which come largest first, into the widest gaps, whether they fit or not. */
export function* insertIntoHoles(
  bin: Bin,
  given: Filling,
  kinds: Int32Array,
  random: Random,
  clock: Clock,
): Work<Filling> {
  let layout = given;
  // One gap may hold several, so the gaps are found again after each batch.
  for (let at = 0; at < kinds.length; ) {
    const batch = kinds.slice(at, at + Math.ceil(Math.max(layout.kinds.length / 4, kinds.length / 8)));
    layout = yield* insertBatch(bin, layout, batch, random, clock);
    at += batch.length;
  }
  return layout;
}
