import type { Layout } from "@phipack/core/internal";
import { sketchesFor } from "../one-bin/packer.js";
import { type Context, shareOfTime, timeLeft } from "../run/time-limit.js";
import { binsFor, constructBins } from "./construct.js";
import { entryFor, isMet, repeat, sample, volumeInBins, wholeDemand } from "./demand.js";
import { costOf, Ledger } from "./ledger.js";
import type { Group, Shop, Step } from "./shop.js";

/** However large the demand, a bin chooses among about this many items or more. */
const leastChoice = 48;

/**
 * Fills one bin after another for a group, and repeats each layout as often as the demand allows. Each bin chooses among
 * `offered` bins' worth of items: a few keep the mix the same to the end, and many give the first bins the best.
 */
export function* packSequentially(
  shop: Shop,
  group: Group,
  others: readonly Layout[],
  offered: number,
  context: Context,
): Step<Layout[] | undefined> {
  const demand = wholeDemand(shop, [group]);
  const ledger = new Ledger(shop, others);
  const layouts: Layout[] = [];
  let best: Layout[] | undefined;
  const keep = (rest: Layout[] | undefined): void => {
    const plan = rest && [...layouts, ...rest];
    if (plan && (!best || costOf(shop, [...others, ...plan]) <= costOf(shop, [...others, ...best]))) best = plan;
  };
  while (!isMet(demand)) {
    const largest = demand.findIndex((count) => count > 0);
    const binType = binsFor(shop, group, largest, ledger).find((k) => shop.bins[k].capacity(largest) > 0) as number;
    const bin = shop.bins[binType];
    const volume = volumeInBins(bin, demand);
    // The last items may do better in other stock.
    if (timeLeft(context) <= 0 || (group.bins.length > 1 && volume < 2))
      keep(constructBins(shop, demand, [...others, ...layouts]));
    if (timeLeft(context) <= 0 && best) return best;
    const items = demand.reduce((sum, count) => sum + count);
    const offer = sample(demand, Math.max(offered / volume, leastChoice / items));
    const knapsack = offer.map(([type, count], at) => ({
      ...entryFor(shop, bin, type, count),
      least: Number(at === 0),
    }));
    // A layout that is repeated mostly uses up an item type.
    const layoutsLeft = Math.min(Math.ceil(volume), 2 * demand.reduce((sum, count) => sum + Math.sign(count), 0));
    const toBeat = bin.construct(knapsack, sketchesFor(items / Math.max(volume, 1), knapsack.length, 20 * layoutsLeft));
    const layout = yield* bin.search(knapsack, shareOfTime(context, 1 / layoutsLeft), { toBeat });
    if (!layout) return best;
    layouts.push(repeat(demand, layout, ledger.supplies[binType] > 0 ? ledger.supplies[binType] : Infinity));
    ledger.add(layouts[layouts.length - 1]);
  }
  keep([]);
  return best;
}
