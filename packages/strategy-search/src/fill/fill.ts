import type { Filling, StartContext, Stock } from "@phipack/core";
import { listOf } from "@phipack/core/internal";
import { samplePoints } from "@phipack/geometry/internal";
import { Clock } from "../clock.js";
import { emptyLayout } from "../holes/layouts.js";
import { shortestRound } from "../measures/protocol.js";
import { randomDensity } from "../measures/scales.js";
import { standardSeconds } from "../schedule/minimize-size.js";
import { selecting } from "../tuning.js";
import { Attempts } from "./attempts.js";
import { BestLayout, type LayoutPhase } from "./best-layout.js";
import { countsOf, createKnapsack, type FillSetting, total } from "./knapsack.js";
import { codeLatticeLayout, latticeLayouts, typesForLattices } from "./lattice-layouts.js";
import { repair } from "./repair.js";
import { choose } from "./selection.js";

type FillContext = Omit<StartContext, "initial"> & { readonly initial?: Filling };

/** Layouts that need no search: rows, and a random cloud that is relaxed. */
function* constructiveLayouts(setting: FillSetting, best: BestLayout, seconds: number): LayoutPhase {
  const { knapsack, random, clock } = setting;
  const { container, dimension: n } = knapsack.kinds;
  const until = clock.now() + seconds;
  if (n > 3) yield* best.keep(codeLatticeLayout(setting));
  const types = typesForLattices(knapsack);
  const gross = (layout: Filling): number => total(countsOf(knapsack, layout.kinds), knapsack.value);
  // Rows of the best item type may suit the container worse than those of the next.
  for (let first = 0; first < types.length && !best.isComplete && (first === 0 || clock.now() < until); first++) {
    const end = (): number => clock.now() + (until - clock.now()) / (knapsack.most.length > 1 ? 3 : 1);
    let fullest = emptyLayout;
    for (const layout of latticeLayouts(setting, types.slice(first), end())) {
      if (layout && gross(layout) > gross(fullest)) fullest = layout;
      if (layout) yield* best.keep(layout);
      yield;
    }
    if (fullest !== emptyLayout) yield* best.offer(fullest, end());
  }
  const counts = choose(knapsack, selecting.loose * randomDensity(n) * knapsack.capacity);
  if (best.isComplete || best.isAllWall || total(counts, knapsack.value) <= best.value) return;
  const kinds = listOf(counts);
  const cloud = { kinds, centers: samplePoints(container, knapsack.size, kinds.length, random) };
  yield* best.offer(yield* repair(setting, cloud, 0, best.value), until);
}

/** Looks for ever more valuable layouts of a container, for the time that is left or for a standard amount of work. */
export function* fill(stock: Stock, { initial, random, secondsLeft, callHelp }: FillContext): LayoutPhase {
  const clock = new Clock(secondsLeft, callHelp);
  const seconds = secondsLeft?.();
  const knapsack = createKnapsack(stock);
  const setting = { knapsack, random, clock };
  const { dimension } = stock.kinds;
  const usual = choose(knapsack, randomDensity(dimension) * knapsack.capacity).reduce((sum, count) => sum + count);
  const shortest = shortestRound(usual, dimension);
  const span = seconds ?? standardSeconds(shortest);
  const end = clock.now() + span;
  const best = new BestLayout(setting);
  if (initial) yield* best.offer(yield* repair(setting, initial, 0, -1), clock.now() + span / 8);
  yield* constructiveLayouts(setting, best, Math.min(span / 2, 0.02 + 2 * shortest));
  yield* new Attempts(setting, best).until(end);
}
