import type { Layout, Model, Result } from "./model.js";

export function countBins(layouts: readonly Layout[]): number {
  return layouts.reduce((sum, { copies }) => sum + copies, 0);
}

/** How many items of each type the layouts place, in all their copies. */
export function countPlaced({ itemTypes }: Model, layouts: readonly Layout[]): Int32Array {
  const counts = new Int32Array(itemTypes.length);
  for (const layout of layouts) for (const type of layout.itemTypes) counts[type] += layout.copies;
  return counts;
}

/** Each item type as often as it is counted. */
export function listOf(counts: Int32Array): Int32Array {
  const list = new Int32Array(counts.reduce((sum, count) => sum + count, 0));
  for (let type = 0, at = 0; type < counts.length; at += counts[type++]) list.fill(type, at, at + counts[type]);
  return list;
}

/** The type of every item on offer, in order. No item type may be unlimited. */
export const listItems = ({ itemTypes }: Model): Int32Array => listOf(Int32Array.from(itemTypes, ({ most }) => most));

/** Drops the last digits of a sum, so that three items worth 0.7 are worth 2.1. */
export const tidySum = (sum: number): number => Number(sum.toPrecision(14));

/** The value of the pinned spheres, which a solution lists and so counts. */
export function obstacleValue({ itemTypes, binTypes }: Model): number {
  return binTypes[0].obstacles.reduce((sum, { itemType }) => sum + itemTypes[itemType].value, 0);
}

export function totalValue(model: Model, layouts: readonly Layout[]): number {
  const add = (sum: number, count: number, type: number): number => sum + count * model.itemTypes[type].value;
  return tidySum(countPlaced(model, layouts).reduce(add, obstacleValue(model)));
}

/** The layouts with their cost and status. Whether they are feasible is for the verifier to say. */
export function resultOf(model: Model, layouts: readonly Layout[], bound: number, density?: number): Result {
  const { objective, binTypes } = model;
  const cost = objective.cost(model, layouts);
  const isOversize = layouts.some(({ binType, size }) => size > (binTypes[binType].size ?? Infinity));
  const isOptimal = cost <= objective.optimalCost(model, bound);
  return { layouts, cost, bound, status: isOversize ? "oversize" : isOptimal ? "optimal" : "open", density };
}
