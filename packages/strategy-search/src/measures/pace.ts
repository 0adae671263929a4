import { type Instance, pow } from "@phipack/core";
import type { SoftPacking } from "../kernel/soft-packing.js";
import { between, tuning } from "../tuning.js";
import { choosePartners } from "./partners.js";

/** How a problem's time is best spent. */
export interface Pace {
  /** The seconds that a round may take. */
  readonly shortest: number;
  readonly longest: number;
  /** The share of a round that goes to annealing. Hopping has the rest. */
  readonly annealShare: number;
  /** The temperature and the softness at which hopping starts and ends. */
  readonly hopHeat: readonly [number, number];
  readonly hopSoftness: readonly [number, number];
  /** The steps of relaxation that are set aside for hardening. */
  readonly hardeningSteps: number;
  /** Some rounds use spheres up to this many times harder. */
  readonly hardest: number;
  /** How often a hop puts a sphere into a hole, for one swap. */
  readonly relocations: number;
}

export function shortestRound(count: number, dimension: number): number {
  return tuning.shortestRound * count * Math.min(dimension, 5);
}

/**
 * Whether the radii are all far apart, as in a bundle of two or three gauges of wire. Where one radius has nearly all
 * the volume, the spheres pack as equal ones do.
 */
function isCoarse({ radii, dimension }: Instance, length: number): boolean {
  const volumes = new Map<number, number>();
  for (const radius of radii.slice().sort()) {
    volumes.set(radius, (volumes.get(radius) ?? 0) + pow(radius / length, dimension));
  }
  const total = [...volumes.values()].reduce((sum, volume) => sum + volume, 0);
  if (Math.max(...volumes.values()) > tuning.dominantShare * total) return false;
  const sizes = [...volumes.keys()];
  return sizes.slice(1).every((radius, at) => radius - sizes[at] > tuning.coarseGap * length);
}

/**
 * A mixture of many spheres gains most from one long anneal. A few spheres, or equal ones, freeze into one of a few
 * patterns however slowly they cool, and gain most from many short rounds that hop boldly. The higher the
 * dimension, the more spheres touch a wall, and the more of them still count as few. A coarse mixture gets few swaps
 * while annealing, and is sorted by hot hops among soft spheres instead.
 */
export function choosePace(soft: SoftPacking, length: number): Pace {
  const { count, dimension } = soft.instance;
  const sortsByHops = count > tuning.many && count <= tuning.hopUpTo && isCoarse(soft.instance, length);
  const isMixture = sortsByHops || choosePartners(soft, length) > count / 4;
  const few = Math.min(1, Math.max(0, Math.log(tuning.many / count) / Math.log(tuning.many / tuning.few)));
  const shortest = shortestRound(count, dimension);
  const growth = isMixture ? pow(count / tuning.few, 1 + 3 / (dimension - 1)) : (count / tuning.fewEqual) ** 2;
  const longest = Math.max(shortest, tuning.longestRound * Math.max(1, growth));
  if (sortsByHops) return { shortest, longest, hardeningSteps: 300, hardest: 1, ...tuning.coarse };
  const heat = between(1, tuning.fewHopHeat, few);
  const softness = between(1, tuning.fewHopSoftness, few);
  return {
    shortest,
    longest,
    hardeningSteps: 300,
    hardest: between(1, tuning.fewHardest, few),
    annealShare: count > tuning.hopUpTo ? 1 : between(tuning.annealShare, tuning.fewAnnealShare, few),
    hopHeat: [heat * tuning.hopHeat0, heat * tuning.hopHeat1],
    hopSoftness: [softness * tuning.hopSoftness0, softness * tuning.hopSoftness1],
    relocations: tuning.relocations,
  };
}

/** A crystal's core is right from the start, so its rounds are short, and go to hops at any count. */
export function crystalPace({ count, dimension }: Instance): Pace {
  const shortest = shortestRound(count, dimension);
  return {
    shortest,
    longest: Math.max(tuning.longestRound / 2, tuning.crystalRound * shortest),
    hardeningSteps: 800,
    hardest: tuning.crystalHardest,
    annealShare: count > tuning.crystalHopUpTo ? 1 : tuning.crystalAnnealShare,
    hopHeat: [tuning.crystalHeat0, tuning.crystalHeat1],
    hopSoftness: [tuning.crystalSoftness0, tuning.crystalSoftness1],
    relocations: tuning.relocations,
  };
}
