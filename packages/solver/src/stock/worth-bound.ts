import { leeway } from "./capacity.js";
import type { Kind } from "./catalogue.js";
import type { Line, Order } from "./order.js";

/** The most that an order is worth if each sphere has a weight, they may be cut, and only their total weight is limited. */
function knapsack(order: Order, weightOf: (line: Line) => number, limit: number): number {
  let left = order.reduce((room, line) => room - line.least * weightOf(line), limit);
  let total = order.reduce((sum, { least, value }) => sum + least * value, 0);
  for (const line of order.toSorted((a, b) => b.value / weightOf(b) - a.value / weightOf(a))) {
    const count = Math.max(0, Math.min(line.most - line.least, left / weightOf(line)));
    total += count * line.value;
    left -= count * weightOf(line);
  }
  return total;
}

/** A worth that no load for an order exceeds: the lesser of the bounds from volume and from the number of spheres. */
export function mostWorth(kinds: readonly Kind[], order: Order): number {
  if (order.length === 0) return 0;
  const byVolume = knapsack(order, ({ kind }) => kinds[kind].share, leeway);
  // The smallest kind's capacity counts all the spheres, if none may be nearer to a wall than it.
  const smallest = kinds[order.reduce((last, { kind }) => Math.max(last, kind), 0)];
  const countsAll = order.every(({ kind }) => kinds[kind].wallClearance >= smallest.wallClearance);
  const bound = Math.min(byVolume, countsAll ? knapsack(order, () => 1, smallest.capacity) : Infinity);
  // A sum of equal values is a multiple of one, and a sum of whole numbers is whole.
  const [{ value: first }] = order;
  const grain = order.every(({ value }) => value === first)
    ? first
    : Number(order.every(({ value }) => Number.isInteger(value)));
  return grain > 0 ? Math.min(bound, grain * Math.floor((bound / grain) * leeway)) : bound;
}
