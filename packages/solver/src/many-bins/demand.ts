import type { Layout } from "@phipack/core/internal";
import type { MergedType } from "@phipack/geometry/internal";
import { countTypes, type Knapsack, type KnapsackEntry, shareOf } from "../one-bin/knapsack.js";
import type { Known } from "../one-bin/search.js";
import type { Context } from "../run/time-limit.js";

/** How many items of each type are still to be placed. */
export type Demand = Int32Array;

/** A step that lets the clock be looked at while it works. */
export type Step<Value> = Generator<undefined, Value>;

/** The two ways to fill one bin. */
export interface BinPacker {
  readonly itemTypes: readonly MergedType[];
  construct(knapsack: Knapsack): Layout | undefined;
  /** The best layout that the strategy finds, or else the one to beat. */
  search(knapsack: Knapsack, context: Context, known: Known): Step<Layout | undefined>;
}

/** The largest items are worth this share more than their volume, being harder to place later. */
const bonusForSize = 0.1;

export function wholeDemand(itemTypes: readonly MergedType[]): Demand {
  return Int32Array.from(itemTypes, ({ most }) => most);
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

/** Up to so many items of a type, valued by their volume. */
export function entryFor(itemTypes: readonly MergedType[], itemType: number, count: number, weight = 1): KnapsackEntry {
  const { share, capacity, radius } = itemTypes[itemType];
  const value = weight * share * (1 + (bonusForSize * radius) / itemTypes[0].radius);
  return { itemType, least: 0, most: Math.min(count, capacity), value };
}

/** The volume of a demand, in bins. */
export function volumeInBins(itemTypes: readonly MergedType[], demand: Demand): number {
  return demand.reduce((sum, count, type) => sum + count * itemTypes[type].share, 0);
}

export function emptiestFirst(itemTypes: readonly MergedType[], layouts: readonly Layout[]): Layout[] {
  return layouts.toSorted((a, b) => shareOf(itemTypes, a.itemTypes) - shareOf(itemTypes, b.itemTypes));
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

/** Meets the demand with constructed layouts, largest items first. Returns nothing if an item finds no place. */
export function constructBins(
  { itemTypes, construct }: Omit<BinPacker, "search">,
  demand: Demand,
): Layout[] | undefined {
  const layouts: Layout[] = [];
  for (let first = 0; first < demand.length; first++) {
    while (demand[first] !== 0) {
      const knapsack: KnapsackEntry[] = [];
      for (let type = first, volume = 0; type < demand.length && volume < 1; type++) {
        const least = Number(type === first);
        if (demand[type] > 0) knapsack.push({ ...entryFor(itemTypes, type, demand[type]), least });
        volume += demand[type] * itemTypes[type].share;
      }
      const layout = construct(knapsack);
      if (!layout) return undefined;
      layouts.push(repeat(demand, layout));
    }
  }
  return layouts;
}
