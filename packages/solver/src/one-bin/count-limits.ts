// The limits on how many items one bin may be offered: what a solution can hold, and what a run can verify.
import { limits, type Notice } from "@phipack/core";
import { countPlaced, fault, type Layout, type Model, nameRow, nearestTotals, notice } from "@phipack/core/internal";
import { mostValue } from "@phipack/geometry/internal";
import type { Presolved } from "../presolve/presolve.js";
import type { Knapsack, KnapsackEntry } from "./knapsack.js";

/**
 * In many dimensions a small box holds very many spheres, each near many others. Verifying them takes about this many
 * seconds for each sphere and square of the dimension. A run is allowed the least seconds whatever its time.
 */
const verifying = { fromDimension: 7, seconds: 5e-7, leastSeconds: 5 };

/** The most items of a type with a count of "any" that a run of so many seconds places. */
function mostToVerify({ space: { dimension } }: Model, seconds: number): number {
  if (dimension < verifying.fromDimension) return Infinity;
  return Math.round(Math.max(seconds, verifying.leastSeconds) / (verifying.seconds * dimension * dimension));
}

/** The knapsack, with each count of "any" held to that. */
export function withinTime({ model, itemTypes }: Presolved, whole: Knapsack, seconds: number): Knapsack {
  const most = mostToVerify(model, seconds);
  return whole.map((entry) => {
    const isCut = itemTypes[entry.itemType].most === Infinity && most < entry.most;
    return isCut ? { ...entry, most: Math.max(entry.least, most) } : entry;
  });
}

/** A note if a layout holds as many of a type as were offered, and that is fewer than may fit. */
export function noteCutShort(
  { model, itemTypes }: Presolved,
  whole: Knapsack,
  offer: Knapsack,
  layouts: readonly Layout[],
): Notice[] {
  const placed = countPlaced(model, layouts);
  const isCutShort = ({ itemType, most }: KnapsackEntry, at: number): boolean =>
    most < whole[at].most && itemTypes[itemType].rows.reduce((sum, row) => sum + placed[row], 0) >= most;
  if (!offer.some(isCutShort)) return [];
  const message = "More spheres may fit, but no more could be verified in this time; give more time, or a count.";
  return [notice("adjusted", message, "spheres")];
}

/** Throws for an item type whose value, or whose count, is too large for a solution to hold. */
export function refuseOverLimit({ model, itemTypes, likelyCount }: Presolved): void {
  const { problem } = model;
  for (const type of itemTypes) {
    const { rows, most, value } = type;
    const field = `spheres[${rows[0]}]`;
    if (problem.spheres[rows[0]].value === undefined && !(value > 1e-290 && value < 1e290)) {
      const message = `The volume of ${field} is beyond the range of a number; give it a value.`;
      throw fault("over-limit", message, `${field}.value`);
    }
    const likely = most === Infinity && type.capacity > limits.count ? likelyCount(type) : 0;
    if (likely <= limits.count) continue;
    const row = rows.find((at) => model.itemTypes[at].most === Infinity) as number;
    const message = `About ${Number(likely.toPrecision(2))} of ${nameRow(problem, row)} would fit, which is past the limit of ${limits.count} spheres; give a count.`;
    throw fault("over-limit", message, `spheres[${row}].count`, { limit: limits.count });
  }
}

/** Cuts the greatest counts on offer until no layout can have more than `limit` items. Also gives the most it can have. */
export function withinLimit(presolved: Presolved, whole: Knapsack, limit: number): { offer: Knapsack; count: number } {
  const countOf = (entries: Knapsack): number =>
    mostValue(
      presolved,
      entries.map((entry) => ({ ...entry, value: 1 })),
      nearestTotals,
    );
  let offer = whole;
  for (let most = limit; countOf(offer) > limit && most > 0; most = Math.floor(most / 1.02)) {
    offer = whole.map((entry) => ({ ...entry, most: Math.max(entry.least, Math.min(entry.most, most)) }));
  }
  return { offer, count: countOf(offer) };
}
