import { Interval } from "@phipack/core/internal";
import type { Bin } from "./bin.js";

/** A number of bins that the least, or the most, of every item type cannot do with less than. */
export function leastBins({ itemTypes }: Bin, count: "least" | "most"): number {
  const shareOf = (at: number): Interval => new Interval(itemTypes[at].leastShare).times(itemTypes[at][count]);
  let bins = Math.max(Math.ceil(Interval.sum(itemTypes.length, shareOf).low), 0);
  // The types come largest first, so each one's capacity also bounds those before it that have its wall clearance.
  const larger = new Map<number, number>();
  for (const type of itemTypes) {
    const items = (larger.get(type.wallClearance) ?? 0) + type[count];
    larger.set(type.wallClearance, items);
    bins = Math.max(bins, Math.ceil(items / type.capacity));
  }
  return bins;
}
