import { limits, type Notice } from "@phipack/core";
import { type Layout, type Model, nearestTotals, notice, obstacleTerms } from "@phipack/core/internal";
import { boundOnValue, leastBins, offerAll } from "@phipack/geometry/internal";
import { noteCutShort, refuseOverLimit, withinLimit, withinTime } from "../one-bin/count-limits.js";
import { valueIn, wholeBin } from "../one-bin/knapsack.js";
import { Packer, sketchesFor } from "../one-bin/packer.js";
import { closeTiers } from "../one-bin/tiers.js";
import { noteMisfits, refuseMisfits, refuseOverload } from "../presolve/misfits.js";
import { certifyLayouts, isSound, mergeTypes, propose } from "../presolve/postsolve.js";
import { type Presolved, presolve } from "../presolve/presolve.js";
import type { Method } from "./method.js";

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
  refuseOverload(model);
  refuseOverLimit(presolved);
  const pins = model.binTypes[0].obstacles.length;
  const pinnedValue = nearestTotals.round(obstacleTerms(model));
  const whole = offerAll(model, presolved);
  const affordable = withinTime(presolved, whole, seconds);
  const { offer: valued, count } = withinLimit(presolved, affordable, limits.count - pins);
  const offer = closeTiers(valued);
  const isRuledOut = leastBins(presolved, "least") > 1;
  const packer = new Packer(presolved);
  const sketches = sketchesFor(count, offer.length, 1);
  const construct = (): Layout | undefined => packer.construct(offer, sketches, true);
  return {
    notes: [...noteMisfits(presolved), ...noteShortRuns(presolved)],
    notesOn: (layouts) => noteCutShort(presolved, whole, affordable, layouts),
    count: count + pins,
    ...boundOnValue(model, presolved, whole),
    misfits: presolved.misfits,
    shortfall: { isRuledOut, seconds: isRuledOut ? 0 : Infinity, task: "fit the required spheres" },
    construct() {
      const layout = isRuledOut ? undefined : construct();
      return layout && certifyLayouts(presolved, [layout]);
    },
    *search(strategy, { initial: resumed, leader: _, ...context }) {
      if (isRuledOut || offer.length === 0) return;
      const initial = resumed && mergeTypes(presolved, resumed)[0];
      const toBeat = resumed && isSound(model, resumed) ? initial : undefined;
      const known = { initial, toBeat, construct };
      for (const layout of packer.search(strategy, offer, context, known)) {
        const value = layout ? valueIn(presolved.itemTypes, valued, layout.itemTypes) : 0;
        yield layout && propose(presolved, [layout], -pinnedValue - value);
      }
    },
  };
}
