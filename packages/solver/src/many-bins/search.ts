import { countBins, type Layout } from "@phipack/core/internal";
import { shareOf } from "../one-bin/knapsack.js";
import { type Context, shareOfTime, timeLeft } from "../run/time-limit.js";
import { generateColumns } from "./column-generation.js";
import { addTo, type BinPacker, constructBins, type Demand, emptiestFirst, type Step, wholeDemand } from "./demand.js";
import { exchange } from "./exchange.js";
import { packEvenly, unpackEmptiest } from "./redistribute.js";
import { packSequentially } from "./sequential.js";

/** Layouts that meet the whole demand, if there are any. */
type Answer = Layout[] | undefined;

/** The share of the time that goes to column generation, where it serves. */
const forColumns = 0.85;
/** Each round's share of the time that is left, so that an answer comes early and the last round has most of the time. */
const rounds = [0.06, 0.2];
/** How many bins' worth of items each bin may choose among. The first rounds try these, and later ones use the better. */
const offers = [1.1, 4];

/** The number of bins, with the emptiest counted only by how full it is. */
function roughBins({ itemTypes }: BinPacker, layouts: Answer): number {
  if (!layouts) return Infinity;
  return countBins(layouts) - 1 + layouts.reduce((least, one) => Math.min(least, shareOf(itemTypes, one.itemTypes)), 1);
}

/** Places the demand by exchanges, and gives what is left bins of its own. */
function* complete(packer: BinPacker, layouts: Layout[], demand: Demand, context: Context): Step<Answer> {
  const exchanged = yield* exchange(packer, layouts, demand, context);
  const rest = constructBins(packer, demand);
  return rest && [...exchanged, ...rest];
}

function* redistribute(packer: BinPacker, layouts: Layout[], context: Context): Step<Answer> {
  const demand = new Int32Array(packer.itemTypes.length);
  const kept = unpackEmptiest(packer, layouts, demand);
  const fewer = yield* packEvenly(packer, demand, countBins(layouts) - countBins(kept) - 1, shareOfTime(context, 0.6));
  return yield* complete(packer, [...kept, ...fewer], demand, context);
}

function* dropEmptiest(packer: BinPacker, layouts: Layout[], context: Context): Step<Answer> {
  const demand = new Int32Array(packer.itemTypes.length);
  const [emptiest, ...rest] = emptiestFirst(packer.itemTypes, layouts);
  addTo(demand, emptiest, 1);
  if (emptiest.copies > 1) rest.unshift({ ...emptiest, copies: emptiest.copies - 1 });
  return yield* complete(packer, rest, demand, context);
}

/** Yields layouts for all the items in ever fewer bins, down to `bound`. */
export function* searchBins(packer: BinPacker, bound: number, context: Context, resumed: Answer): Generator<Answer> {
  let best = resumed;
  const isOpen = (round: Context): boolean => (!best || countBins(best) > bound) && timeLeft(round) > 0;

  /** Keeps an answer if it is better. Returns whether it saves a bin. */
  function* consider(layouts: Answer): Generator<Answer, boolean> {
    const saves = layouts !== undefined && (!best || countBins(layouts) < countBins(best));
    if (roughBins(packer, layouts) < roughBins(packer, best)) best = layouts;
    yield saves ? layouts : undefined;
    return saves;
  }
  function* improve(round: Context): Generator<Answer> {
    for (const [move, share] of [
      [redistribute, 0.6],
      [dropEmptiest, 1],
    ] as const) {
      while (best && isOpen(round) && (yield* consider(yield* move(packer, best, shareOfTime(round, share)))));
    }
  }

  yield* consider(constructBins(packer, wholeDemand(packer.itemTypes)));
  let hasColumns = false;
  for (const layouts of generateColumns(packer, shareOfTime(context, forColumns))) {
    hasColumns = true;
    yield* consider(layouts);
  }
  const scores = offers.map(() => Infinity);
  for (let at = 0; at === 0 ? !best || isOpen(context) : context.secondsLeft && isOpen(context); at++) {
    const round = hasColumns ? context : shareOfTime(context, rounds[at] ?? 1);
    if (!hasColumns) {
      const choice = at < offers.length ? at : scores.indexOf(Math.min(...scores));
      // With many bins the first layouts decide, and with few, how the items are shared out.
      const layouts = yield* packSequentially(packer, offers[choice], shareOfTime(round, bound < 20 ? 0.3 : 0.8));
      scores[choice] = roughBins(packer, layouts);
      yield* consider(layouts);
    }
    yield* improve(round);
    yield;
  }
}
