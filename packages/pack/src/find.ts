import { createRandom, type Instance, type Packing } from "@phipack/core";
import { type Budget, mendInPlane, searchInPlane, separateInPlane } from "@phipack/strategy-search/internal";
import { arrangeEarlier, medianMove } from "./earlier.js";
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
/** To keep the median move below so many radii, the container may be wider by one of these shares. */
const steady = { move: 0.45, hopeless: 3, rooms: [0.01, 0.02, 0.03, 0.045, 0.06, 0.08, 0.1] };

export interface Setting {
  readonly earlier: readonly (Circle | undefined)[];
  /** Whether no circle has come or gone since the earlier ones. */
  readonly isSameSet: boolean;
  readonly seed: number;
  readonly budget: Budget;
}

function shareOf(budget: Budget, share: number): Budget {
  if (typeof budget === "number") return share * budget;
  const kept = (1 - share) * Math.max(0, budget());
  return () => budget() - kept;
}

function lastOf(packings: Iterable<Packing | undefined>): Packing | undefined {
  let last: Packing | undefined;
  for (const packing of packings) last = packing ?? last;
  return last;
}

/** The best packing of an instance within the budget, or the first after it. */
function search(instance: Instance, { earlier, seed, budget }: Setting): Packing {
  const random = createRandom(seed);
  const given = arrangeEarlier(instance, earlier, random);
  let best = given && lastOf(mendInPlane(instance, given, random, budget));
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
  const likely = frame.likelySize();
  let [short, allowed] = [0, likely];
  let best: { packing: Packing; allowed: number } | undefined;
  for (let tried = 0, growth = 1.02; tried < trials.most; tried++, growth *= growth) {
    const packing = trial(allowed);
    if (packing.size > allowed) short = allowed;
    else if (!best || packing.size < best.packing.size) best = { packing, allowed };
    if (best && (best.allowed < (1 + looseness) * best.packing.size || tried >= 4)) break;
    allowed = best ? Math.max(best.packing.size * 1.01, (short + best.allowed) / 2) : packing.size * growth;
    if (allowed > 1e12 * likely) break;
  }
  if (!best) frame.refusePadding();
  const last = search(frame.instance(best.allowed), setting);
  return last.size < best.packing.size ? last : best.packing;
}

/** A large circle that grows shifts all the rest, unless their container gives way. So it does, if a little is enough. */
function steadied(instance: Instance, tight: Packing, unit: number, { earlier, seed, budget }: Setting): Packing {
  const move = medianMove(instance, tight, earlier, unit);
  if (!(move > steady.move && move < steady.hopeless)) return tight;
  const centers = tight.centers.slice();
  for (const [i, circle] of earlier.entries()) if (circle) centers.set([circle.x / unit, circle.y / unit], 2 * i);
  for (const room of steady.rooms) {
    if (typeof budget !== "number" && budget() < 0) break;
    const loose = lastOf(separateInPlane(instance, { centers, size: (1 + room) * tight.size }, createRandom(seed)));
    if (loose && medianMove(instance, loose, earlier, unit) <= steady.move) return loose;
  }
  return tight;
}

export function findPacking(frame: Frame, setting: Setting): Packing {
  if (frame.isPaddingScaled) return searchPadded(frame, setting);
  const instance = frame.instance(0);
  const packing = search(instance, setting);
  return frame.sides || !setting.isSameSet ? packing : steadied(instance, packing, frame.unit, setting);
}
