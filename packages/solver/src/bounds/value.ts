import type { Knapsack, KnapsackEntry } from "../one-bin/knapsack.js";
import type { MergedType } from "../presolve/presolve.js";
import { leeway } from "./capacity.js";

/** Dantzig's bound: the greatest value if items may be cut, and only their total weight is limited. */
function fractionalBound(knapsack: Knapsack, weightOf: (entry: KnapsackEntry) => number, limit: number): number {
  let left = knapsack.reduce((room, entry) => room - entry.least * weightOf(entry), limit);
  let total = knapsack.reduce((sum, { least, value }) => sum + least * value, 0);
  for (const entry of knapsack.toSorted((a, b) => b.value / weightOf(b) - a.value / weightOf(a))) {
    const count = Math.max(0, Math.min(entry.most - entry.least, left / weightOf(entry)));
    total += count * entry.value;
    left -= count * weightOf(entry);
  }
  return total;
}

/** A value that no layout exceeds: the lesser of the bounds from volume and from the number of items. */
export function mostValue(itemTypes: readonly MergedType[], knapsack: Knapsack): number {
  if (knapsack.length === 0) return 0;
  const byVolume = fractionalBound(knapsack, ({ itemType }) => itemTypes[itemType].share, leeway);
  // The smallest type's capacity counts all the items, if none may be nearer to a wall than it.
  const smallest = itemTypes[knapsack.reduce((last, { itemType }) => Math.max(last, itemType), 0)];
  const countsAll = knapsack.every(({ itemType }) => itemTypes[itemType].wallClearance >= smallest.wallClearance);
  const bound = Math.min(byVolume, countsAll ? fractionalBound(knapsack, () => 1, smallest.capacity) : Infinity);
  // A sum of equal values is a multiple of one, and a sum of whole numbers is whole.
  const [{ value: first }] = knapsack;
  const step = knapsack.every(({ value }) => value === first)
    ? first
    : Number(knapsack.every(({ value }) => Number.isInteger(value)));
  return step > 0 ? Math.min(bound, step * Math.floor((bound / step) * leeway)) : bound;
}
