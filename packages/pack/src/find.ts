import { createRandom, type Instance, type Packing } from "@phipack/core";
import { type Budget, mendInPlane, searchInPlane } from "@phipack/strategy-search/internal";
import { arrangeEarlier } from "./earlier.js";
import type { Frame } from "./frame.js";
import type { Circle } from "./input.js";

/** A size this close to the lower bound ends the search. */
const optimalGap = 1e-11;
/** The search is stopped once it has overrun its time by this share. */
const overrun = 0.05;
/** In a rectangle with padding: the share of the budget for each trial of the padding, and the most trials. */
const trials = { share: 0.1, most: 30 };
/** The padding may be wider than asked by this share. */
const looseness = 0.04;

export interface Setting {
  readonly earlier: readonly (Circle | undefined)[];
  readonly seed: number;
  readonly budget: Budget;
}

function shareOf(budget: Budget, share: number): Budget {
  if (typeof budget === "number") return share * budget;
  const kept = (1 - share) * Math.max(0, budget());
  return () => budget() - kept;
}

/** The best packing of an instance within the budget, or the first after it. */
function search(instance: Instance, { earlier, seed, budget }: Setting): Packing {
  const random = createRandom(seed);
  const given = arrangeEarlier(instance, earlier, random);
  let best: Packing | undefined;
  for (const packing of given ? mendInPlane(instance, given, random, budget) : []) best = packing ?? best;
  if (best) return best;
  const last = typeof budget === "number" ? -Infinity : -overrun * Math.max(0, budget());
  for (const packing of searchInPlane(instance, random, budget)) {
    // A tight packing has no margin, and would need the exact verifier.
    if (packing && !packing.tight && !(best && best.size <= packing.size)) best = packing;
    if (!best) continue;
    if (best.size <= instance.lowerBound * (1 + optimalGap) || (typeof budget !== "number" && budget() < last)) break;
  }
  if (!best) throw new Error("No packing was found. This is a fault in phipack; please report it.");
  return best;
}

/** The padding in a rectangle depends on the size that is reached, and that on the padding. Short trials make them agree. */
function searchPadded(frame: Frame, setting: Setting): Packing {
  const trial = (size: number): Packing =>
    search(frame.instance(size), { ...setting, budget: shareOf(setting.budget, trials.share) });
  let [short, allowed] = [0, frame.likelySize()];
  let best: { packing: Packing; allowed: number } | undefined;
  for (let tried = 0, growth = 1.02; tried < trials.most; tried++, growth *= growth) {
    const packing = trial(allowed);
    if (packing.size > allowed) short = allowed;
    else if (!best || packing.size < best.packing.size) best = { packing, allowed };
    if (best && (best.allowed < (1 + looseness) * best.packing.size || tried >= 4)) break;
    allowed = best ? Math.max(best.packing.size * 1.01, (short + best.allowed) / 2) : packing.size * growth;
    if (allowed > 1e12 * frame.likelySize()) break;
  }
  if (!best) frame.refusePadding();
  const last = search(frame.instance(best.allowed), { ...setting, budget: shareOf(setting.budget, 1) });
  return last.size < best.packing.size ? last : best.packing;
}

export function findPacking(frame: Frame, setting: Setting): Packing {
  return frame.isPaddingScaled ? searchPadded(frame, setting) : search(frame.instance(0), setting);
}
