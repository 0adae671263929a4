// Column generation: the master chooses among the layouts found so far, and pricing asks the strategy for one more.
import { countBins, type Layout } from "@phipack/core/internal";
import { type Context, timeLeft, within } from "../run/time-limit.js";
import { type BinPacker, entryFor, volumeInBins, wholeDemand } from "./demand.js";
import { chooseGrades } from "./grades.js";
import { Master } from "./master.js";
import { Pricing } from "./pricing.js";

/** It pays from this many bins, or from the greater number if item types must be merged into grades. */
const leastBins = 8;
const leastBinsMerged = 40;
/** The layouts that a restart of fixed work asks for. */
const fixedTurns = 8;
/** A layout gets this long for each item in it, but there is time for at least `leastTurns`. */
const secondsPerItem = 0.007;
const leastTurns = 14;

/** Yields layouts that meet the whole demand, as the master gains columns. It yields none if there is too little to repeat. */
export function* generateColumns(packer: BinPacker, context: Context): Generator<Layout[] | undefined> {
  const { itemTypes } = packer;
  const demand = wholeDemand(itemTypes);
  const grades = chooseGrades(itemTypes);
  const items = demand.reduce((sum, count) => sum + count);
  if (!grades) return;
  if (volumeInBins(itemTypes, demand) < (grades.length < itemTypes.length ? leastBinsMerged : leastBins)) return;
  const singles = grades.flatMap((type) => packer.construct([{ ...entryFor(itemTypes, type, items), least: 1 }]) ?? []);
  if (singles.length < grades.length || items < 3 * grades.length) return;

  const master = new Master(itemTypes, grades, singles);
  const pricing = new Pricing(itemTypes, grades, master, context.random);
  const span = timeLeft(context);
  let fewest = Infinity;
  for (let turn = 0; ; turn++) {
    const optimum = master.relax(demand);
    if (optimum.cost < fewest - 0.999) {
      const layouts = master.round(demand.slice());
      fewest = Math.min(fewest, countBins(layouts));
      yield layouts;
    }
    if (context.secondsLeft ? timeLeft(context) <= 0 : turn === fixedTurns) return;
    const { knapsack, from } = pricing.next(optimum, turn);
    if (knapsack.length === 0) continue;
    const usual = Math.max(0.1, (secondsPerItem * items) / optimum.cost, (span - timeLeft(context)) / 100);
    const slice = within(context, (turn === 0 ? 2 : 1) * Math.min(usual, span / leastTurns));
    const layout = yield* packer.search(knapsack, slice, { initial: from, toBeat: from });
    if (layout && layout !== from) master.add(layout);
  }
}
