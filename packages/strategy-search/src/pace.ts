import { choosePartners } from "./partners.js";
import type { Run } from "./run.js";
import { between, tuning } from "./tuning.js";

/** How a problem's time is best spent. */
export interface Pace {
  /** The seconds that a round may take. */
  readonly shortest: number;
  readonly longest: number;
  /** The share of a round that goes to annealing. Hopping has the rest. */
  readonly annealShare: number;
  /** Multiplies the temperature and the softness of hopping. */
  readonly hopHeat: number;
  readonly hopSoftness: number;
}

/**
 * A mixture of many spheres gains most from one long anneal. A few spheres, or equal ones, freeze into one of a few
 * patterns however slowly they cool, and gain most from many short rounds that hop boldly. The higher the
 * dimension, the more spheres touch a wall, and the more of them still count as few.
 */
export function choosePace(run: Run): Pace {
  const { count, dimension } = run.soft.instance;
  const isMixture = choosePartners(run) > count / 4;
  const few = Math.min(1, Math.max(0, Math.log(tuning.many / count) / Math.log(tuning.many / tuning.few)));
  const shortest = tuning.shortestRound * count * Math.min(dimension, 5);
  const growth = isMixture ? (count / tuning.few) ** (1 + 3 / (dimension - 1)) : (count / tuning.fewEqual) ** 2;
  return {
    shortest,
    longest: Math.max(shortest, tuning.longestRound * Math.max(1, growth)),
    annealShare: count > tuning.hopUpTo ? 1 : between(tuning.annealShare, tuning.fewAnnealShare, few),
    hopHeat: between(1, tuning.fewHopHeat, few),
    hopSoftness: between(1, tuning.fewHopSoftness, few),
  };
}
