// The choice of items for one bin.
import type { Random } from "@phipack/core";
import type { Knapsack, KnapsackEntry, MergedType } from "@phipack/geometry/internal";

export type { Knapsack, KnapsackEntry };

/** A whole bin, with an allowance for the rounding in its items' shares. */
export const wholeBin = 1 + 1e-9;

/** The standard deviation of the noise that `rank` may add to the logarithm of a value. */
const rankNoise = 0.1;

export function countTypes(items: Iterable<number>): Map<number, number> {
  const counts = new Map<number, number>();
  for (const type of items) counts.set(type, (counts.get(type) ?? 0) + 1);
  return counts;
}

/** The share of a bin that items of these types take. */
export function shareOf(itemTypes: readonly MergedType[], items: Int32Array): number {
  return items.reduce((sum, type) => sum + itemTypes[type].share, 0);
}

/** What items of these types are worth, or −1 if the knapsack does not allow them. */
export function valueIn(itemTypes: readonly MergedType[], knapsack: Knapsack, items: Int32Array | undefined): number {
  if (!items) return -1;
  const counts = countTypes(items);
  const lastPlaced = new Map<number | undefined, number>();
  const firstLeft = new Map<number | undefined, number>();
  let [total, allowed] = [0, 0];
  for (const { itemType, least, most, value } of knapsack) {
    const count = counts.get(itemType) ?? 0;
    if (count < least || count > most) return -1;
    total += count * value;
    allowed += count;
    const { run, rows } = itemTypes[itemType];
    if (run === undefined) continue;
    if (count > 0) lastPlaced.set(run, Math.max(rows[0], lastPlaced.get(run) ?? 0));
    else firstLeft.set(run, Math.min(rows[0], firstLeft.get(run) ?? Infinity));
  }
  const skipsInRun = [...lastPlaced].some(([run, row]) => row > (firstLeft.get(run) ?? Infinity));
  return skipsInRun || allowed < items.length ? -1 : total;
}

type Ranked = Pick<MergedType, "rows" | "run" | "share">;

/** The entries of all runs as one series, in which each run keeps its order and all take room at the same rate. */
function mergeRuns(itemTypes: readonly Ranked[], knapsack: Knapsack): KnapsackEntry[] {
  const taken = new Map<number | undefined, number>();
  return knapsack
    .filter(({ itemType }) => itemTypes[itemType].run !== undefined)
    .sort((a, b) => itemTypes[a.itemType].rows[0] - itemTypes[b.itemType].rows[0])
    .map((entry) => {
      const { run, share } = itemTypes[entry.itemType];
      const before = taken.get(run) ?? 0;
      taken.set(run, before + share);
      return { entry, before };
    })
    .sort((a, b) => a.before - b.before)
    .map(({ entry }) => entry);
}

/** The entries by falling value for their volume, the larger first among equals. `random` adds noise to the values. */
export function rank(itemTypes: readonly Ranked[], knapsack: Knapsack, random?: Random): KnapsackEntry[] {
  const runs = mergeRuns(itemTypes, knapsack);
  const singles = knapsack.filter(({ itemType }) => itemTypes[itemType].run === undefined).map((entry) => [entry]);
  const rate = (entries: Knapsack): number => {
    const value = entries.reduce((sum, entry) => sum + entry.value, 0);
    const share = entries.reduce((sum, { itemType }) => sum + itemTypes[itemType].share, 0);
    // Rounding makes ties of rates that differ only in their last bits.
    return Math.round(1e6 * (Math.log(value / share) + (random ? rankNoise * random.normal() : 0)));
  };
  return [...singles, ...(runs.length > 0 ? [runs] : [])]
    .map((entries) => ({ entries, rate: rate(entries) }))
    .sort((a, b) => b.rate - a.rate || a.entries[0].itemType - b.entries[0].itemType)
    .flatMap(({ entries }) => entries);
}

/**
 * The entries that are required, or are worth at least this share of what the last to be needed for a full bin is, for
 * their volume.
 */
export function worthwhile(itemTypes: readonly MergedType[], knapsack: Knapsack, share: number): Knapsack {
  const rate = ({ itemType, value }: KnapsackEntry): number => value / itemTypes[itemType].share;
  let room = 0.8;
  const last = knapsack
    .toSorted((a, b) => rate(b) - rate(a))
    .find(({ itemType, most }) => {
      room -= most * itemTypes[itemType].share;
      return room <= 0;
    });
  return last ? knapsack.filter((entry) => entry.least > 0 || rate(entry) >= share * rate(last)) : knapsack;
}

/** The items that must be placed, and then as many of each ranked entry as keep their total within a share of the bin. */
export function select(itemTypes: readonly MergedType[], ranked: Knapsack, budget: number): Int32Array {
  const chosen: number[] = [];
  let left = budget;
  const take = (itemType: number, count: number): void => {
    for (let copy = 0; copy < count; copy++) chosen.push(itemType);
    left -= count * itemTypes[itemType].share;
  };
  for (const { itemType, least } of ranked) take(itemType, least);
  let isRunOver = false;
  for (const { itemType, least, most } of ranked) {
    const { share, run } = itemTypes[itemType];
    const count = Math.max(0, Math.min(most - least, Math.floor(left / share)));
    isRunOver ||= run !== undefined && count === 0;
    if (run === undefined || !isRunOver) take(itemType, count);
  }
  return Int32Array.from(chosen);
}
