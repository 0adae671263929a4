import type { MergedType } from "../presolve/presolve.js";

/** A number of bins that the least, or the most, of every item type cannot do with less than. */
export function leastBins(itemTypes: readonly MergedType[], count: "least" | "most"): number {
  const shares = itemTypes.reduce((sum, type) => sum + type.share * type[count], 0);
  let bins = Math.ceil(shares * (1 - 1e-9));
  // The types come largest first, so each one's capacity also bounds those before it that have its wall clearance.
  const larger = new Map<number, number>();
  for (const type of itemTypes) {
    const items = (larger.get(type.wallClearance) ?? 0) + type[count];
    larger.set(type.wallClearance, items);
    bins = Math.max(bins, Math.ceil(items / type.capacity));
  }
  return bins;
}
