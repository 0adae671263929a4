import type { Filling, Random, Stock } from "@phipack/core";
import { createSampler } from "@phipack/geometry";
import type { Clock } from "../clock.js";
import { nothing } from "../gaps/fillings.js";
import { shortestRound } from "../measures/pace.js";
import { randomDensity } from "../measures/scales.js";
import { standardSeconds } from "../schedule/shrink.js";
import { Attempts } from "./attempts.js";
import { type Filler, Fullest } from "./fullest.js";
import { kindsForRows, layRows } from "./rows.js";
import { choose, usualSpread } from "./selection.js";
import { settle } from "./settle.js";
import { countsOf, createShelf, listOf, type Shelf, total } from "./shelf.js";

/** The share of a random packing's density that relaxation alone reaches quickly. */
const loose = 0.88;

/** Fillings that need no search: rows, and a random cloud that is relaxed. */
function* plainFillings(shelf: Shelf, best: Fullest, random: Random, clock: Clock, seconds: number): Filler {
  const { container, dimension: n } = shelf.kinds;
  const until = clock.now() + seconds;
  const kinds = kindsForRows(shelf);
  const gross = (filling: Filling): number => total(countsOf(shelf, filling.kinds), shelf.value);
  // Rows of the best kind may suit the container worse than those of the next.
  for (let first = 0; first < kinds.length && !best.isComplete && (first === 0 || clock.now() < until); first++) {
    const end = (): number => clock.now() + (until - clock.now()) / (shelf.most.length > 1 ? 3 : 1);
    let fullest = nothing;
    for (const filling of layRows(shelf, kinds.slice(first), random, clock, end())) {
      if (filling && gross(filling) > gross(fullest)) fullest = filling;
      if (filling) yield* best.keep(filling);
      yield;
    }
    if (fullest !== nothing) yield* best.offer(fullest, end());
  }
  const counts = choose(shelf, loose * randomDensity(n) * shelf.room, usualSpread);
  if (best.isComplete || total(counts, shelf.value) <= best.value) return;
  const cloud = { kinds: listOf(counts), centers: new Float64Array(n * counts.reduce((sum, count) => sum + count)) };
  const sample = createSampler(container, shelf.size, random);
  for (let at = 0; at < cloud.centers.length; at += n) sample(cloud.centers, at);
  yield* best.offer(yield* settle(shelf, cloud, 0, best.value, clock), until);
}

/** Looks for ever more valuable fillings of a container, for so many seconds or for a standard amount of work. */
export function* fill(
  stock: Stock,
  initial: Filling | undefined,
  random: Random,
  clock: Clock,
  seconds?: number,
): Filler {
  const shelf = createShelf(stock);
  const { dimension } = stock.kinds;
  const usual = choose(shelf, randomDensity(dimension) * shelf.room, usualSpread).reduce((sum, count) => sum + count);
  const shortest = shortestRound(usual, dimension);
  const span = seconds ?? standardSeconds(shortest);
  const end = clock.now() + span;
  const best = new Fullest(shelf, random, clock);
  if (initial) yield* best.offer(yield* settle(shelf, initial, 0, -1, clock), clock.now() + span / 8);
  yield* plainFillings(shelf, best, random, clock, Math.min(span / 2, 0.02 + 2 * shortest));
  yield* new Attempts(shelf, best, random, clock).until(end);
}
