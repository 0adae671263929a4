import type { Knapsack } from "@phipack/geometry/internal";

/** Values are brought closer only where that makes them this many times smaller. */
const leastFactor = 100;

/**
 * The knapsack with the same order of preference, in values that a search can add and compare. Where every difference
 * among the dearer items outweighs all the cheaper ones together, the dearer are scaled down until it does so just twice.
 */
export function closeTiers(knapsack: Knapsack): Knapsack {
  const sorted = knapsack.toSorted((a, b) => a.value - b.value);
  /** For each entry, the least of its value and the differences among the values from it up. */
  const finest = new Float64Array(sorted.length);
  for (let at = sorted.length - 1, gap = Infinity; at >= 0; at--) {
    gap = Math.min(gap, (sorted[at + 1]?.value ?? Infinity) - sorted[at].value || Infinity);
    finest[at] = Math.min(gap, sorted[at].value);
  }
  const values = new Map<number, number>();
  let [cheaper, factor] = [0, 1];
  for (const [at, { itemType, most, value }] of sorted.entries()) {
    if (cheaper > 0 && finest[at] / factor > 2 * leastFactor * cheaper) factor = finest[at] / (2 * cheaper);
    values.set(itemType, value / factor);
    cheaper += (most * value) / factor;
  }
  return factor === 1 ? knapsack : knapsack.map((entry) => ({ ...entry, value: values.get(entry.itemType) as number }));
}
