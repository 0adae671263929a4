import type { Layout } from "@phipack/core/internal";
import { type Context, shareOfTime, timeLeft } from "../run/time-limit.js";
import {
  type BinPacker,
  constructBins,
  entryFor,
  isMet,
  repeat,
  type Step,
  sample,
  volumeInBins,
  wholeDemand,
} from "./demand.js";

/** However large the demand, a bin chooses among about this many items or more. */
const leastChoice = 48;

/**
 * Fills one bin after another, and repeats each layout as often as the demand allows. Each bin chooses among `offered`
 * bins' worth of items: a few keep the mix the same to the end, and many give the first bins the best.
 */
export function* packSequentially(packer: BinPacker, offered: number, context: Context): Step<Layout[] | undefined> {
  const { itemTypes } = packer;
  const demand = wholeDemand(itemTypes);
  const layouts: Layout[] = [];
  while (!isMet(demand)) {
    const rest = timeLeft(context) <= 0 && constructBins(packer, demand.slice());
    if (rest) return [...layouts, ...rest];
    const volume = volumeInBins(itemTypes, demand);
    const items = demand.reduce((sum, count) => sum + count);
    const offer = sample(demand, Math.max(offered / volume, leastChoice / items));
    const knapsack = offer.map(([type, count], at) => ({
      ...entryFor(itemTypes, type, count),
      least: Number(at === 0),
    }));
    // A layout that is repeated mostly uses up an item type.
    const layoutsLeft = Math.min(Math.ceil(volume), 2 * demand.reduce((sum, count) => sum + Math.sign(count), 0));
    const slice = shareOfTime(context, 1 / layoutsLeft);
    const layout = yield* packer.search(knapsack, slice, { toBeat: packer.construct(knapsack) });
    if (!layout) return undefined;
    layouts.push(repeat(demand, layout));
  }
  return layouts;
}
