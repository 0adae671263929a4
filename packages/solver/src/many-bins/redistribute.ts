// Saves a bin by sharing the items of the emptiest ones evenly among one fewer.
import type { Layout } from "@phipack/core/internal";
import type { MergedType } from "@phipack/geometry/internal";
import { countTypes, shareOf } from "../one-bin/knapsack.js";
import { type Context, shareOfTime, timeLeft } from "../run/time-limit.js";
import { addTo, type BinPacker, type Demand, entryFor, type Step } from "./demand.js";

/** Every bin is hoped to get this near to the fullest. */
const attainable = 0.98;
const mostEmptied = 20;

interface Assignment {
  readonly items: readonly number[];
  readonly copies: number;
}

/** Assigns the items to bins, largest first. Each round gives every bin one item, beginning with the emptiest. */
function assignEvenly(itemTypes: readonly MergedType[], demand: Demand, count: number): Assignment[] {
  const bins = Array.from({ length: count }, () => ({ items: [] as number[], share: 0 }));
  let next = 0;
  for (const [type, wanted] of demand.entries()) {
    for (let copy = 0; copy < wanted; copy++, next = (next + 1) % count) {
      if (next === 0) bins.sort((a, b) => a.share - b.share);
      bins[next].items.push(type);
      bins[next].share += itemTypes[type].share;
    }
  }
  const alike = new Map<string, Assignment>();
  for (const { items } of bins.filter(({ share }) => share > 0)) {
    const key = items.join();
    alike.set(key, { items, copies: 1 + (alike.get(key)?.copies ?? 0) });
  }
  return [...alike.values()];
}

/**
 * Returns the emptiest bins' items to the demand: of so many bins that one fewer would do, if each were nearly as full
 * as the fullest. Gives the other bins.
 */
export function unpackEmptiest({ itemTypes }: BinPacker, layouts: readonly Layout[], demand: Demand): Layout[] {
  const rest = layouts.map((layout) => ({ ...layout, share: shareOf(itemTypes, layout.itemTypes) }));
  rest.sort((a, b) => b.share - a.share);
  const full = attainable * rest[0].share;
  for (let taken = 0, spare = 0; rest.length > 0 && taken < mostEmptied && (spare < full || taken < 2); taken++) {
    const emptiest = rest[rest.length - 1];
    addTo(demand, emptiest, 1);
    spare += full - emptiest.share;
    if (--emptiest.copies === 0) rest.pop();
  }
  return rest;
}

/** Shares the demand evenly among so many bins, and fills each from its share. What does not fit stays in the demand. */
export function* packEvenly(packer: BinPacker, demand: Demand, bins: number, context: Context): Step<Layout[]> {
  const assignments = assignEvenly(packer.itemTypes, demand, bins);
  const layouts: Layout[] = [];
  for (const [at, { items, copies }] of assignments.entries()) {
    if (timeLeft(context) <= 0) break;
    const knapsack = Array.from(countTypes(items), ([type, count]) => entryFor(packer.itemTypes, type, count));
    // The assignments are much alike, so each goes on from the layout of the last.
    const known = { toBeat: packer.construct(knapsack), initial: layouts.at(-1) };
    const layout = yield* packer.search(knapsack, shareOfTime(context, 1 / (assignments.length - at)), known);
    if (!layout?.itemTypes.length) continue;
    addTo(demand, layout, -copies);
    layouts.push({ ...layout, copies });
  }
  return layouts;
}
