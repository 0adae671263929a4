import { type Instance, pow } from "@phipack/core";
import type { SoftPacking } from "../kernel/soft-packing.js";
import { between, tuning } from "../tuning.js";
import { choosePartners } from "./partners.js";

/** How a problem's time is best spent. */
export interface Protocol {
  /** The seconds that a round may take. */
  readonly shortest: number;
  readonly longest: number;
  /** The share of a round that goes to annealing. Hopping has the rest. */
  readonly annealShare: number;
  /** The temperature and the softness at which hopping starts and ends. */
  readonly hopHeat: readonly [number, number];
  readonly hopSoftness: readonly [number, number];
  /** Whether soft spheres swell: see `neutralDilation`. A crystal's rows are laid already, and buckle better without. */
  readonly dilates: boolean;
  /** How closely a hop relaxes: see `SoftSystem.tolerance`. */
  readonly hopTolerance: number;
  /** The share of a round that goes to hops among nearly hard spheres, before the other shares are taken. */
  readonly refineShare: number;
  /** Their softness is drawn from this range. */
  readonly refineSoftness: readonly [number, number];
  /** The steps of relaxation that are set aside for hardening. */
  readonly decompressionSteps: number;
  /** Some rounds use spheres up to this many times harder. */
  readonly hardest: number;
  /** How often a hop puts a sphere into a hole, turns two neighbours round, and trades one for a cluster, for one swap. */
  readonly relocations: number;
  readonly flips: number;
  readonly clusterSwaps: number;
}

/** How far a count is from one bound towards another, from 0 to 1 on a logarithmic scale. */
function wayFrom(first: number, last: number, count: number): number {
  return Math.min(1, Math.max(0, Math.log(count / first) / Math.log(last / first)));
}

export function shortestRound(count: number, dimension: number): number {
  return tuning.shortestRound * count * Math.min(dimension, 5);
}

/** So few spheres have few minima. Plain rounds find them all, sooner than the code of any others is compiled. */
export function isTiny({ count, dimension }: Instance): boolean {
  return count * dimension <= tuning.tiny;
}

/** Among very many hard spheres, a relaxation takes too long. */
export function isWorthRefining(instance: Instance): boolean {
  return !isTiny(instance) && instance.count <= tuning.refineUpTo;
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
export function meltProtocol(soft: SoftPacking, length: number, hasDominantSize: boolean = false): Protocol {
  const { count, dimension } = soft.instance;
  const sortsByHops = count > tuning.many && count <= tuning.large && isCoarse(soft.instance, length);
  const isMixture = sortsByHops || choosePartners(soft, length) > count / 4;
  const few = wayFrom(tuning.many, tuning.few, count);
  const shortest = shortestRound(count, dimension);
  const growth = isMixture ? pow(count / tuning.few, 1 + 3 / (dimension - 1)) : (count / tuning.fewEqual) ** 2;
  const longest = Math.max(shortest, tuning.longestRound * Math.max(1, growth));
  const usual = {
    shortest,
    longest,
    decompressionSteps: 300,
    dilates: true,
    hopTolerance: between(tuning.hopTolerance, tuning.fewHopTolerance, few),
    refineShare: hasDominantSize && isWorthRefining(soft.instance) ? tuning.meltRefineShare : 0,
    refineSoftness: [tuning.refineSoftness, tuning.refineSoftness],
  } as const;
  if (sortsByHops) return { ...usual, hardest: 1, ...tuning.coarse };
  const hops =
    isMixture && !hasDominantSize && count <= tuning.large && !isTiny(soft.instance) ? tuning.mixed : tuning.unmixed;
  const heat = between(1, hops.fewHeat, few);
  const usualShare = between(tuning.annealShare, tuning.largeAnnealShare, wayFrom(tuning.large, tuning.hopUpTo, count));
  return {
    ...usual,
    hardest: between(1, tuning.fewHardest, few),
    annealShare: count > tuning.hopUpTo ? 1 : between(usualShare, tuning.fewAnnealShare, few),
    hopHeat: [heat * tuning.hopHeat0, heat * tuning.hopHeat1],
    hopSoftness: hops.softness,
    relocations: tuning.relocations,
    flips: tuning.flips,
    clusterSwaps: 0,
  };
}

/** A crystal's core is right from the start, so its rounds are short, and go to hops at any count. */
export function crystalProtocol(instance: Instance): Protocol {
  const { count, dimension } = instance;
  const shortest = shortestRound(count, dimension);
  return {
    shortest,
    longest: Math.max(tuning.longestRound / 2, tuning.crystalRound * shortest),
    hopTolerance: tuning.crystalTolerance,
    refineShare: isWorthRefining(instance) ? tuning.crystalRefineShare : 0,
    refineSoftness: [tuning.refineSoftness, tuning.refineSoftness],
    decompressionSteps: 800,
    dilates: false,
    hardest: tuning.crystalHardest,
    annealShare: count > tuning.crystalHopUpTo ? 1 : tuning.crystalAnnealShare,
    hopHeat: [tuning.crystalHeat0, tuning.crystalHeat1],
    hopSoftness: [tuning.crystalSoftness0, tuning.crystalSoftness1],
    relocations: tuning.relocations,
    flips: tuning.flips,
    clusterSwaps: 0,
  };
}

/** Crystals of several sizes. Among few spheres, the borders between them count most, and are sorted as a mixture is. */
export function blockProtocol(instance: Instance, mixture: Protocol): Protocol {
  const crystal = crystalProtocol(instance);
  if (instance.count > tuning.large) return { ...crystal, refineShare: 0 };
  const { decompressionSteps, longest } = crystal;
  return { ...mixture, refineShare: 0, decompressionSteps, longest: tuning.blockRound * longest };
}

/** Rounds that only hop among nearly hard spheres, whose softness is in this range. */
export function polishProtocol(instance: Instance, refineSoftness: Protocol["refineSoftness"]): Protocol {
  const protocol = crystalProtocol(instance);
  return { ...protocol, longest: tuning.polishRound * protocol.longest, refineShare: 1, refineSoftness };
}
