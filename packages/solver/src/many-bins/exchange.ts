import type { Layout } from "@phipack/core/internal";
import { countTypes } from "../one-bin/knapsack.js";
import { type Context, timeLeft, within } from "../run/time-limit.js";
import { addTo, type Demand, emptiestFirst, entryFor, isMet, sample, volumeInBins } from "./demand.js";
import type { Shop, Step } from "./shop.js";

/** The exchanges in a restart of fixed work, and about as many in a timed one. */
const exchanges = 6;
/** An item type that stays unplaced gains this much value at each exchange, until it pushes out items that are easier to place. */
const urgency = 1.15;

/** How many copies of a layout can change to a better one, with the items that are unplaced. */
function mostChanges(demand: Demand, layout: Layout, better: Layout): number {
  const had = countTypes(layout.itemTypes);
  let changes = layout.copies;
  for (const [type, count] of countTypes(better.itemTypes)) {
    const more = count - (had.get(type) ?? 0);
    if (more > 0) changes = Math.min(changes, Math.floor(demand[type] / more));
  }
  return changes;
}

/** Tries to place a group's demand in the bins that it has. Each exchange refills one from its own items and the unplaced. */
export function* exchange(shop: Shop, given: readonly Layout[], demand: Demand, context: Context): Step<Layout[]> {
  const urgencies = new Float64Array(demand.length).fill(1);
  const seconds = timeLeft(context) / exchanges;
  const layouts = emptiestFirst(shop, given);
  for (let turn = 0; context.secondsLeft ? timeLeft(context) > 0 : turn < Math.min(exchanges, given.length); turn++) {
    const layout = !isMet(demand) && layouts.shift();
    if (!layout) break;
    const bin = shop.bins[layout.binType];
    const counts = countTypes(layout.itemTypes);
    for (const [type, count] of sample(demand, 1 / volumeInBins(bin, demand))) {
      counts.set(type, count + (counts.get(type) ?? 0));
      urgencies[type] = Math.min(urgencies[type] * urgency, 1e6);
    }
    const knapsack = Array.from(counts, ([type, count]) => entryFor(shop, bin, type, count, urgencies[type]));
    const known = { initial: layout, toBeat: layout };
    const better = (yield* bin.search(knapsack, within(context, seconds), known)) as Layout;
    const changes = mostChanges(demand, layout, better);
    addTo(demand, layout, changes);
    addTo(demand, better, -changes);
    if (changes < layout.copies) layouts.push({ ...layout, copies: layout.copies - changes });
    layouts.push({ ...better, copies: changes });
  }
  return layouts;
}
