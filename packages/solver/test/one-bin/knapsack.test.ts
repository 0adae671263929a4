import { expect, test } from "vitest";
import { rank, select, valueIn } from "../../src/one-bin/knapsack.js";

const typeOf = (share, row, run) => ({ share, rows: [row], run });
const itemTypes = [typeOf(0.4, 0), typeOf(0.3, 3, 0), typeOf(0.2, 2, 0), typeOf(0.1, 1), typeOf(0.05, 4, 0)];
const entryOf = (itemType, least, most, value) => ({ itemType, least, most, value });
const run = [entryOf(1, 0, 1, 3), entryOf(2, 0, 1, 2), entryOf(4, 0, 1, 0.5)];
const knapsack = [entryOf(0, 1, 2, 1), entryOf(3, 0, 2, 5), ...run];

test.each([
  ["the required item", [0], 1],
  ["the head of the run", [0, 3, 2, 1], 11],
  ["no required item", [3], -1],
  ["too many", [0, 3, 3, 3], -1],
  ["a gap in the run", [0, 2, 4], -1],
  ["an item that is not on offer", [0, 9], -1],
])("the value of a choice with %s", (_, items, value) => {
  expect(valueIn(itemTypes, knapsack, Int32Array.from(items))).toBe(value);
});

test("entries rank by value for their volume, the larger first among equals, and a run keeps its order", () => {
  const order = (entries) => rank(itemTypes, entries).map(({ itemType }) => itemType);
  expect(order(knapsack)).toEqual([3, 2, 1, 4, 0]);
  expect(order([entryOf(3, 0, 1, 0.1 * 3), entryOf(0, 0, 1, 1.2)])).toEqual([0, 3]);
});

test("a selection has the required items, keeps to its budget, and ends a run at the first that does not fit", () => {
  const chosen = (budget) => [...select(itemTypes, rank(itemTypes, knapsack), budget)];
  expect(chosen(0)).toEqual([0]);
  expect(chosen(0.55)).toEqual([0, 3]);
  expect(chosen(1)).toEqual([0, 3, 3, 2]);
});
