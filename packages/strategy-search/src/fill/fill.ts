import type { Filling, Random, Stock } from "@phipack/core";
import { createSampler } from "@phipack/geometry";
import type { Clock } from "../clock.js";
import { emptyLayout } from "../holes/layouts.js";
import { shortestRound } from "../measures/protocol.js";
import { randomDensity } from "../measures/scales.js";
import { standardSeconds } from "../schedule/minimize-size.js";
import { Attempts } from "./attempts.js";
import { BestLayout, type LayoutPhase } from "./best-layout.js";
import { countsOf, createKnapsack, type Knapsack, listOf, total } from "./knapsack.js";
import { latticeLayouts, typesForLattices } from "./lattice-layouts.js";
import { repair } from "./repair.js";
import { choose, usualSpread } from "./selection.js";

/** The share of a random packing's density that relaxation alone reaches quickly. */
const loose = 0.88;

/** Layouts that need no search: rows, and a random cloud that is relaxed. */
function* constructiveLayouts(
  knapsack: Knapsack,
  best: BestLayout,
  random: Random,
  clock: Clock,
  seconds: number,
): LayoutPhase {
  const { container, dimension: n } = knapsack.kinds;
  const until = clock.now() + seconds;
  const types = typesForLattices(knapsack);
  const gross = (layout: Filling): number => total(countsOf(knapsack, layout.kinds), knapsack.value);
  // Rows of the best item type may suit the container worse than those of the next.
  for (let first = 0; first < types.length && !best.isComplete && (first === 0 || clock.now() < until); first++) {
    const end = (): number => clock.now() + (until - clock.now()) / (knapsack.most.length > 1 ? 3 : 1);
    let fullest = emptyLayout;
    for (const layout of latticeLayouts(knapsack, types.slice(first), random, clock, end())) {
      if (layout && gross(layout) > gross(fullest)) fullest = layout;
      if (layout) yield* best.keep(layout);
      yield;
    }
    if (fullest !== emptyLayout) yield* best.offer(fullest, end());
  }
  const counts = choose(knapsack, loose * randomDensity(n) * knapsack.capacity, usualSpread);
  if (best.isComplete || total(counts, knapsack.value) <= best.value) return;
  const cloud = { kinds: listOf(counts), centers: new Float64Array(n * counts.reduce((sum, count) => sum + count)) };
  const sample = createSampler(container, knapsack.size, random);
  for (let at = 0; at < cloud.centers.length; at += n) sample(cloud.centers, at);
  yield* best.offer(yield* repair(knapsack, cloud, 0, best.value, clock), until);
}

/** Looks for ever more valuable layouts of a container, for so many seconds or for a standard amount of work. */
export function* fill(
  stock: Stock,
  initial: Filling | undefined,
  random: Random,
  clock: Clock,
  seconds?: number,
): LayoutPhase {
  const knapsack = createKnapsack(stock);
  const { dimension } = stock.kinds;
  const usual = choose(knapsack, randomDensity(dimension) * knapsack.capacity, usualSpread).reduce(
    (sum, count) => sum + count,
  );
  const shortest = shortestRound(usual, dimension);
  const span = seconds ?? standardSeconds(shortest);
  const end = clock.now() + span;
  const best = new BestLayout(knapsack, random, clock);
  if (initial) yield* best.offer(yield* repair(knapsack, initial, 0, -1, clock), clock.now() + span / 8);
  yield* constructiveLayouts(knapsack, best, random, clock, Math.min(span / 2, 0.02 + 2 * shortest));
  yield* new Attempts(knapsack, best, random, clock).until(end);
}
