import type { Filling, Random, Stock } from "@phipack/core";
import { listOf } from "@phipack/core/internal";
import { samplePoints } from "@phipack/geometry/internal";
import type { Clock } from "../clock.js";
import { emptyLayout } from "../holes/layouts.js";
import { shortestRound } from "../measures/protocol.js";
import { randomDensity } from "../measures/scales.js";
import { standardSeconds } from "../schedule/minimize-size.js";
import { selecting } from "../tuning.js";
import { Attempts } from "./attempts.js";
import { BestLayout, type LayoutPhase } from "./best-layout.js";
import { countsOf, createKnapsack, type Knapsack, total } from "./knapsack.js";
import { latticeLayouts, typesForLattices } from "./lattice-layouts.js";
import { repair } from "./repair.js";
import { choose } from "./selection.js";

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
  const counts = choose(knapsack, selecting.loose * randomDensity(n) * knapsack.capacity);
  if (best.isComplete || total(counts, knapsack.value) <= best.value) return;
  const kinds = listOf(counts);
  const cloud = { kinds, centers: samplePoints(container, knapsack.size, kinds.length, random) };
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
  const usual = choose(knapsack, randomDensity(dimension) * knapsack.capacity).reduce((sum, count) => sum + count);
  const shortest = shortestRound(usual, dimension);
  const span = seconds ?? standardSeconds(shortest);
  const end = clock.now() + span;
  const best = new BestLayout(knapsack, random, clock);
  if (initial) yield* best.offer(yield* repair(knapsack, initial, 0, -1, clock), clock.now() + span / 8);
  yield* constructiveLayouts(knapsack, best, random, clock, Math.min(span / 2, 0.02 + 2 * shortest));
  yield* new Attempts(knapsack, best, random, clock).until(end);
}
