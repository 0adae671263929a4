import type { Layout } from "@phipack/core/internal";
import { countTypes, type KnapsackEntry } from "../one-bin/knapsack.js";
import type { Bin, Group, Shop } from "./shop.js";

/** How many items of each type are still to be placed. */
export type Demand = Int32Array;

/** Of these groups alone. */
export function wholeDemand({ itemTypes, groups: all }: Shop, groups: readonly Group[] = all): Demand {
  const demand = new Int32Array(itemTypes.length);
  for (const { types } of groups) for (const type of types) demand[type] = itemTypes[type].most;
  return demand;
}

export const isMet = (demand: Demand): boolean => demand.every((count) => count <= 0);

/** Adds copies of a layout's items to the demand, or takes them off it if `copies` is negative. */
export function addTo(demand: Demand, { itemTypes }: Layout, copies: number): void {
  for (const type of itemTypes) demand[type] += copies;
}

/** Takes as many copies of a layout off the demand as it can, up to `most`. */
export function repeat(demand: Demand, layout: Layout, most: number = Infinity): Layout {
  let copies = most;
  for (const [type, count] of countTypes(layout.itemTypes)) copies = Math.min(copies, Math.floor(demand[type] / count));
  addTo(demand, layout, -copies);
  return { ...layout, copies };
}

/** Up to so many items of a type for a bin, valued by their weight. */
export function entryFor({ itemTypes }: Shop, bin: Bin, itemType: number, count: number, urgency = 1): KnapsackEntry {
  return {
    itemType,
    least: 0,
    most: Math.min(count, bin.capacity(itemType)),
    value: urgency * itemTypes[itemType].weight,
  };
}

/** How many of a bin those items of a demand would fill that it can hold, if no room were lost. */
export function volumeInBins(bin: Bin, demand: Demand): number {
  return demand.reduce(
    (sum, count, type) => (count > 0 && bin.capacity(type) > 0 ? sum + count * bin.shareOf(type) : sum),
    0,
  );
}

/** The share of its bin that a layout takes. */
export function fullness({ bins }: Shop, { binType, itemTypes }: Layout): number {
  return itemTypes.reduce((sum, type) => sum + bins[binType].shareOf(type), 0);
}

export function emptiestFirst(shop: Shop, layouts: readonly Layout[]): Layout[] {
  const rated = layouts.map((layout) => ({ layout, share: fullness(shop, layout) }));
  return rated.sort((a, b) => a.share - b.share).map(({ layout }) => layout);
}

/** This share of the demand, spread evenly over its sizes and with one of the largest items. */
export function sample(demand: Demand, share: number): [itemType: number, count: number][] {
  const taken: [number, number][] = [];
  let owed = 1 - 1e-9;
  for (const [type, count] of demand.entries()) {
    owed += count * Math.min(share, 1);
    const whole = Math.min(Math.floor(owed), count);
    if (whole > 0) taken.push([type, whole]);
    owed -= whole;
  }
  return taken;
}
