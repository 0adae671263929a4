import { groupBy } from "../group-by.js";
import type { Layout, OrderModel, Result } from "./model.js";

export function countBins(layouts: readonly Layout[]): number {
  return layouts.reduce((sum, { copies }) => sum + copies, 0);
}

/** How many items of each type the layouts place, in all their copies. */
export function countPlaced({ itemTypes }: OrderModel, layouts: readonly Layout[]): Int32Array {
  const counts = new Int32Array(itemTypes.length);
  for (const layout of layouts) for (const type of layout.itemTypes) counts[type] += layout.copies;
  return counts;
}

const contentsOf = ({ binType, itemTypes, centers }: Layout): string => `${binType};${itemTypes};${centers}`;

/** For each distinct layout, the places in the list of those that are just like it, in the order of their first. */
export function groupAlike(layouts: readonly Layout[]): number[][] {
  return [...groupBy(layouts.keys(), (at) => contentsOf(layouts[at])).values()];
}

/** Each distinct layout once, with all its copies. */
export function distinctLayouts(layouts: readonly Layout[]): Layout[] {
  return groupAlike(layouts).map((alike) => ({
    ...layouts[alike[0]],
    copies: countBins(alike.map((at) => layouts[at])),
  }));
}

/** Each item type as often as it is counted. */
export function listOf(counts: Int32Array): Int32Array {
  const list = new Int32Array(counts.reduce((sum, count) => sum + count, 0));
  for (let type = 0, at = 0; type < counts.length; at += counts[type++]) list.fill(type, at, at + counts[type]);
  return list;
}

/** The type of every item on offer, in order. No item type may be unlimited. */
export const listItems = ({ itemTypes }: OrderModel): Int32Array =>
  listOf(Int32Array.from(itemTypes, ({ most }) => most));

/**
 * The layouts with their cost and status. Whether they are feasible is for the verifier to say. A bound that they beat
 * is wrong, and is dropped.
 */
export function resultOf(model: OrderModel, layouts: readonly Layout[], given: number, density?: number): Result {
  const { objective, binTypes } = model;
  const cost = objective.cost(model, layouts);
  const bound = cost < given ? -Infinity : given;
  const isOversize = layouts.some(({ binType, size }) => size > (binTypes[binType].size ?? Infinity));
  const isOptimal = cost <= objective.optimalCost(model, bound);
  return { layouts, cost, bound, status: isOversize ? "oversize" : isOptimal ? "optimal" : "open", density };
}

/** Negative if the first result is the better, and 0 if neither is. */
export function compareResults(model: OrderModel, first: Result, second: Result): number {
  return first.cost - second.cost || (model.objective.breakTie?.(model, first.layouts, second.layouts) ?? 0);
}
