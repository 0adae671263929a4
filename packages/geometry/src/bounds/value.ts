// A value that no choice of items for one bin exceeds. Totals are exact, and are rounded to the nearest double last.
import { above, Interval, type Model, type Term, type Totals } from "@phipack/core/internal";
import { type Bin, mostInBin } from "./bin.js";

/** How many items of a type must and may go into one bin, and what each is worth there. */
export interface KnapsackEntry {
  /** Its place among the bin's item types. */
  readonly itemType: number;
  readonly least: number;
  readonly most: number;
  readonly value: number;
}

/** What one bin is to be filled from. An item type has at most one entry. */
export type Knapsack = readonly KnapsackEntry[];

const shares = ["leastShare", "massShare", "fillShare"] as const;

/** More items than this are never counted. A bound that would need them is left to the volume. */
const mostCounted = Number.MAX_SAFE_INTEGER;

/** Every item type that is worth placing, each up to its capacity. */
export function offerAll(model: Model, { itemTypes, misfits }: Bin): Knapsack {
  // A run ends at its first item that cannot fit.
  const overLimit = itemTypes.flatMap((type) => (type.run !== undefined && mostInBin(type) === 0 ? type.rows : []));
  const ends = new Map([...misfits, ...overLimit].sort((a, b) => b - a).map((row) => [model.itemTypes[row].run, row]));
  return itemTypes.flatMap((type, itemType) => {
    const { rows, least, most: offered, value, run } = type;
    const isWanted = run === undefined ? value > 0 : rows[0] < (ends.get(run) ?? Infinity);
    const most = Math.max(least, isWanted ? Math.min(offered, mostInBin(type)) : 0);
    return most > 0 ? [{ itemType, least, most, value }] : [];
  });
}

/**
 * Dantzig's bound, where items may be cut and only one thing is limited: their volume, mass or fill. Put any price on what
 * the bin allows: no layout is worth more than that price and what the items can gain over theirs. Floating point finds
 * the best price.
 */
function byShare({ itemTypes }: Bin, knapsack: Knapsack, limited: (typeof shares)[number]): number {
  const shareOf = ({ itemType }: KnapsackEntry): number => itemTypes[itemType][limited];
  if (!knapsack.some(shareOf)) return Infinity;
  const rate = (entry: KnapsackEntry): number => Math.min(entry.value / shareOf(entry) || 0, Number.MAX_VALUE / 2);
  let left = knapsack.reduce((room, entry) => room - entry.least * shareOf(entry), 1);
  let price = 0;
  for (const entry of knapsack.toSorted((a, b) => rate(b) - rate(a))) {
    left -= (entry.most - entry.least) * shareOf(entry);
    if (left >= 0) continue;
    // A hair more, so that rounding gives no gain to the many items that the price is of.
    price = rate(entry) * (1 + 1e-14);
    break;
  }
  const gainOf = (at: number): Interval => {
    const entry = knapsack[at];
    const each = new Interval(Interval.of(entry.value).minus(new Interval(price).times(shareOf(entry))).high);
    return each.times(each.high > 0 ? entry.most : entry.least);
  };
  return Interval.sum(knapsack.length, gainOf).plus(price).high;
}

/** A bound, and how far below it, at least, any lesser total lies. */
interface Total {
  readonly terms: readonly Term[];
  readonly spacing: number;
}

/** The most valuable items, as many as the bin can hold. */
function byCount({ itemTypes }: Bin, knapsack: Knapsack): Total | undefined {
  // The smallest type's capacity counts all the items, if none may be nearer to a wall than it.
  const smallest = itemTypes[knapsack.reduce((last, { itemType }) => Math.max(last, itemType), 0)];
  const countsAll = knapsack.every(({ itemType }) => itemTypes[itemType].wallClearance >= smallest.wallClearance);
  let left = knapsack.reduce((room, { least }) => room - least, countsAll ? smallest.capacity : Infinity);
  const sorted = knapsack.toSorted((a, b) => b.value - a.value);
  const terms = sorted.map(({ least, most, value }): Term => {
    const more = Math.max(0, Math.min(most - least, left));
    left -= more;
    return [least + more, value];
  });
  if (!terms.every(([count]) => count <= mostCounted)) return undefined;
  // A lesser total lacks an item, or has a cheaper one in its place.
  const free = sorted.filter(({ least, most, value }) => most > least && value > 0).map(({ value }) => value);
  const takesAll = terms.every(([count], at) => count === sorted[at].most);
  const gaps = takesAll ? free : free.map((value, at) => value - (free[at + 1] ?? 0) || Infinity);
  return { terms, spacing: gaps.reduce((least, gap) => Math.min(least, gap), Infinity) };
}

/** Dantzig's bound, lowered to a total that there can be: a sum of equal values or of whole ones is a multiple. */
function toMultiple(bound: number, knapsack: Knapsack): Total | undefined {
  const [{ value: first }] = knapsack;
  const isWhole = knapsack.every(({ value }) => Number.isInteger(value));
  const step = knapsack.every(({ value }) => value === first) ? first : Number(isWhole);
  const count = Math.floor(new Interval(bound).over(Interval.of(step)).high);
  if (count <= mostCounted) return { terms: [[Math.max(count, 0), step]], spacing: step };
  return bound < Infinity ? { terms: [[1, Math.max(above(bound), 0)]], spacing: 0 } : undefined;
}

/**
 * With the `fixed` terms added. A total meets this number only if it meets the bound itself: where a double cannot tell
 * the bound from a lesser total, as beside one huge value, a slightly greater one is given.
 */
export function mostValue(bin: Bin, knapsack: Knapsack, totals: Totals, fixed: readonly Term[] = []): number {
  const toDouble = (total: Total | undefined): number => {
    if (!total) return Infinity;
    const near = totals.round([...fixed, ...total.terms]);
    return total.spacing > totals.resolution * near ? near : above(near * (1 + totals.resolution));
  };
  if (knapsack.length === 0) return toDouble({ terms: [], spacing: Infinity });
  const cut = Math.min(...shares.map((limited) => byShare(bin, knapsack, limited)));
  return Math.min(toDouble(byCount(bin, knapsack)), toDouble(toMultiple(cut, knapsack)));
}
