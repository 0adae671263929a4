import { limits, type Notice } from "@phipack/core";
import {
  countPlaced,
  fault,
  type Layout,
  type Model,
  nearestTotals,
  notice,
  obstacleTerms,
} from "@phipack/core/internal";
import { boundOnValue, leastBins, mostValue, offerAll } from "@phipack/geometry/internal";
import { createConstructor } from "../construct/one-bin.js";
import { type Knapsack, type KnapsackEntry, valueIn, wholeBin } from "../one-bin/knapsack.js";
import { searchBin } from "../one-bin/search.js";
import { closeTiers } from "../one-bin/tiers.js";
import { nameRow, noteMisfits, refuseMisfits } from "../presolve/misfits.js";
import { certifyLayouts, isSound, mergeTypes, propose } from "../presolve/postsolve.js";
import { type Presolved, presolve } from "../presolve/presolve.js";
import type { Method } from "./method.js";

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

/** A note if a layout holds as many of a type as were offered, and that is fewer than may fit. */
function noteCutShort(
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
function refuseOverLimit({ model, itemTypes, likelyCount }: Presolved): void {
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
function withinLimit(presolved: Presolved, whole: Knapsack, limit: number): { offer: Knapsack; count: number } {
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

/** A distribution is drawn until it overfills its container, so a run that does not was drawn for a smaller one. */
function noteShortRuns({ model, itemTypes, misfits }: Presolved): Notice[] {
  const volumes = new Map<number | undefined, number>();
  for (const { run, share } of itemTypes) volumes.set(run, (volumes.get(run) ?? 0) + share);
  for (const row of misfits) volumes.delete(model.itemTypes[row].run);
  volumes.delete(undefined);
  if (![...volumes.values()].some((volume) => volume < 1 / wholeBin)) return [];
  const message =
    "The draws on offer may run out before this container is full; for more, solve the distribution itself.";
  return [notice("adjusted", message, "spheres")];
}

/** The items of greatest total value in one bin of the given size. The cost is minus that value. */
export function knapsack(model: Model, seconds: number): Method {
  const presolved = presolve(model);
  refuseMisfits(presolved);
  refuseOverLimit(presolved);
  const pins = model.binTypes[0].obstacles.length;
  const pinnedValue = nearestTotals.round(obstacleTerms(model));
  const whole = offerAll(model, presolved);
  const affordable = whole.map((entry) => {
    const most = presolved.itemTypes[entry.itemType].most === Infinity ? mostToVerify(model, seconds) : Infinity;
    return most < entry.most ? { ...entry, most: Math.max(entry.least, most) } : entry;
  });
  const { offer: valued, count } = withinLimit(presolved, affordable, limits.count - pins);
  const offer = closeTiers(valued);
  const isRuledOut = leastBins(presolved, "least") > 1;
  const construct = createConstructor(presolved);
  return {
    notes: [...noteMisfits(presolved), ...noteShortRuns(presolved)],
    notesOn: (layouts) => noteCutShort(presolved, whole, affordable, layouts),
    count: count + pins,
    ...boundOnValue(model, presolved, whole),
    misfits: presolved.misfits,
    shortfall: { isRuledOut, seconds: isRuledOut ? 0 : Infinity, task: "fit the required spheres" },
    construct() {
      const layout = isRuledOut ? undefined : construct(offer);
      return layout && certifyLayouts(presolved, [layout]);
    },
    *search(strategy, { initial: resumed, leader: _, ...context }) {
      if (isRuledOut || offer.length === 0) return;
      const initial = resumed && mergeTypes(presolved, resumed)[0];
      const toBeat = resumed && isSound(model, resumed) ? initial : undefined;
      const known = { initial, toBeat, construct: () => construct(offer) };
      for (const layout of searchBin(presolved, strategy, offer, context, known)) {
        const value = layout ? valueIn(presolved.itemTypes, valued, layout.itemTypes) : 0;
        yield layout && propose(presolved, [layout], -pinnedValue - value);
      }
    },
  };
}
