import { limits, type Notice } from "@phipack/core";
import { fault, type Model, notice, obstacleValue, tidySum } from "@phipack/core/internal";
import { leastBins } from "../bounds/bins.js";
import { leeway } from "../bounds/capacity.js";
import { mostValue } from "../bounds/value.js";
import { createConstructor } from "../construct/one-bin.js";
import { type Knapsack, valueIn } from "../one-bin/knapsack.js";
import { searchBin } from "../one-bin/search.js";
import { nameRow, noteMisfits, refuseMisfits } from "../presolve/misfits.js";
import { certifyLayouts, isSound, mergeTypes, propose, volumeOf } from "../presolve/postsolve.js";
import { type Presolved, presolve } from "../presolve/presolve.js";
import type { Method } from "./method.js";

/** Every item type that is worth placing, each up to its capacity. */
function offerAll({ model, itemTypes, misfits }: Presolved): Knapsack {
  const { problem } = model;
  // A run ends at its first item that cannot fit.
  const ends = new Map(misfits.toReversed().map((row) => [model.itemTypes[row].run, row]));
  return itemTypes.flatMap(({ rows, least, most: offered, value, capacity, likely, run }, itemType) => {
    const field = `spheres[${rows[0]}]`;
    if (problem.spheres[rows[0]].value === undefined && !(value > 1e-290 && value < 1e290)) {
      throw fault(
        "over-limit",
        `The volume of ${field} is beyond the range of a number; give it a value.`,
        `${field}.value`,
      );
    }
    if (offered === Infinity && likely > limits.count) {
      const row = rows.find((at) => model.itemTypes[at].most === Infinity) as number;
      const message = `About ${Number(likely.toPrecision(2))} of ${nameRow(problem, row)} would fit, which is past the limit of ${limits.count} spheres; give a count.`;
      throw fault("over-limit", message, `spheres[${row}].count`, { limit: limits.count });
    }
    const isWanted = run === undefined ? value > 0 : rows[0] < (ends.get(run) ?? Infinity);
    const most = isWanted ? Math.max(least, Math.min(offered, capacity)) : least;
    return most > 0 ? [{ itemType, least, most, value }] : [];
  });
}

/** Cuts the greatest counts on offer until no layout can have more than `limit` items. Also gives the most it can have. */
function withinLimit({ itemTypes }: Presolved, whole: Knapsack, limit: number): { offer: Knapsack; count: number } {
  const countOf = (entries: Knapsack): number =>
    mostValue(
      itemTypes,
      entries.map((entry) => ({ ...entry, value: 1 })),
    );
  let offer = whole;
  for (let most = limit; countOf(offer) > limit && most > 0; most = Math.floor(most / leeway / 1.02)) {
    offer = whole.map((entry) => ({ ...entry, most: Math.max(entry.least, Math.min(entry.most, most)) }));
  }
  return { offer, count: countOf(offer) };
}

/** A distribution is drawn until it overfills its container, so a run that does not was drawn for a smaller one. */
function noteShortRuns({ model, itemTypes, misfits }: Presolved): Notice[] {
  const volumes = new Map<number | undefined, number>();
  for (const { run, density } of itemTypes) volumes.set(run, (volumes.get(run) ?? 0) + density);
  for (const row of misfits) volumes.delete(model.itemTypes[row].run);
  volumes.delete(undefined);
  if (![...volumes.values()].some((volume) => volume < 1 / leeway)) return [];
  const message =
    "The draws on offer may run out before this container is full; for more, solve the distribution itself.";
  return [notice("adjusted", message, "spheres")];
}

/** The items of greatest total value in one bin of the given size. The cost is minus that value. */
export function knapsack(model: Model): Method {
  const presolved = presolve(model);
  refuseMisfits(presolved);
  const { itemTypes } = presolved;
  const pins = model.binTypes[0].obstacles.length;
  const pinnedValue = obstacleValue(model);
  const whole = offerAll(presolved);
  const { offer, count } = withinLimit(presolved, whole, limits.count - pins);
  const isProved = leastBins(itemTypes, "least") > 1;
  const construct = createConstructor(presolved);
  return {
    notes: [...noteMisfits(presolved), ...noteShortRuns(presolved)],
    count: count + pins,
    bound: 0 - tidySum(pinnedValue + mostValue(itemTypes, whole)),
    shortfall: {
      isProved,
      seconds: isProved ? 0 : Infinity,
      explanation: `It is ${isProved ? "" : "not "}proved impossible to fit the required spheres.`,
    },
    construct() {
      const layout = isProved ? undefined : construct(offer);
      return layout && certifyLayouts(presolved, [layout]);
    },
    *search(strategy, { initial: resumed, leader: _, ...context }) {
      if (isProved || offer.length === 0) return;
      const initial = resumed && mergeTypes(presolved, resumed)[0];
      const toBeat = resumed && isSound(model, resumed) ? initial : undefined;
      const known = { initial, toBeat, construct: () => construct(offer) };
      for (const layout of searchBin(presolved, strategy, offer, context, known)) {
        yield layout && propose(presolved, [layout], -pinnedValue - valueIn(itemTypes, offer, layout.itemTypes));
      }
    },
    densityOf: (layouts) => volumeOf(presolved, layouts),
  };
}
