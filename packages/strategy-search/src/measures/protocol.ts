import { type Instance, pow } from "@phipack/core";
import type { SoftPacking } from "../kernel/soft-packing.js";
import { between, linear, mixtures, protocols, type Range, refining, timing, upTo } from "../tuning.js";
import { choosePartners } from "./partners.js";

/** How a round goes: how long it takes, how its phases share that time, and their temperatures and softnesses. */
export interface Protocol {
  /** The seconds that a round may take. */
  readonly shortest: number;
  readonly longest: number;
  /** The share of a round that goes to refining. Annealing has `annealShare` of the rest, and hopping what is left. */
  readonly refineShare: number;
  readonly annealShare: number;
  /** In this last `share` of an anneal, the heat goes on falling, to `heat` times that at which it usually ends. */
  readonly chill: { readonly share: number; readonly heat: number };
  /** The heat and the softness at which hopping begins and ends, and the residual force to which a hop relaxes. */
  readonly hopHeat: Range;
  readonly hopSoftness: Range;
  readonly hopTolerance: number;
  /** The softness of the hardest spheres in refining is drawn from this range. */
  readonly refineSoftness: Range;
  /** See `SoftSystem.neutralDilation`. A crystal's rows are laid already, and buckle better without it. */
  readonly dilates: boolean;
  /** The steps of relaxation that are set aside for decompression. */
  readonly decompressionSteps: number;
  /** The seconds that are set aside at least, as far as a short round can spare them. */
  readonly shortReserve: number;
  /** The share that is set aside instead, if the round only refines. */
  readonly polishReserve: number;
  /** Some rounds use spheres up to this many times harder. */
  readonly hardest: number;
  /** From 0 to 1: how much of their weight the starts have that temper and recombine layouts. */
  readonly breeding: number;
  /** The weights of those moves that depend on the problem. */
  readonly moves: Readonly<Record<"relocate" | "flip" | "swapCluster", number>>;
}

const usual = { ...protocols.usual, refineSoftness: [refining.levels.hardest, refining.levels.hardest] } as const;

/** How far a count is from one bound towards another, from 0 to 1 on a logarithmic scale. */
export function wayFrom(first: number, last: number, count: number): number {
  return Math.min(1, Math.max(0, Math.log(count / first) / Math.log(last / first)));
}

export function shortestRound(count: number, dimension: number): number {
  return timing.shortest * count * Math.min(dimension, 5);
}

/** Rounds from random points find every minimum of a tiny problem, sooner than the code of other starts is compiled. */
export function isTiny({ count, dimension }: Instance): boolean {
  return count * dimension <= upTo.tiny;
}

/** Whether the container is a long strip or tube, or a shallow tray, from one end of which a melt hardly reaches the other. */
export function isLong({ container, lowerBound }: Instance): boolean {
  const { low, high } = container.bounds(lowerBound);
  const widths = low.map((least, k) => high[k] - least);
  return Math.max(...widths) > upTo.aspect * Math.min(...widths);
}

/** Among very many hard spheres, a relaxation takes too long. */
export function isWorthRefining(instance: Instance): boolean {
  return !isTiny(instance) && instance.count <= upTo.refine;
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
  if (Math.max(...volumes.values()) > mixtures.coarse.mostShare * total) return false;
  const sizes = [...volumes.keys()];
  return sizes.slice(1).every((radius, at) => radius - sizes[at] > mixtures.coarse.gap * length);
}

/**
 * For rounds that melt the spheres. A mixture of many gains most from one long anneal. A few spheres, or equal ones,
 * freeze into one of a few structures however slowly they cool, and gain most from many short rounds with hot hops. The
 * higher the dimension, the more spheres touch a wall, and the more of them still count as few. A coarse mixture gets
 * few swaps while annealing, and is sorted by hot hops among soft spheres instead. Where the restart's `seconds` allow
 * several of the longest anneals, a mixture gains more from breeding than from further ones.
 */
export function meltProtocol(
  soft: SoftPacking,
  length: number,
  hasDominantSize: boolean = false,
  seconds: number = 0,
): Protocol {
  const { count, dimension } = soft.instance;
  const { few, mixed, large, dominant, coarse } = protocols;
  const sortsByHops = count > upTo.many && count <= upTo.medium && isCoarse(soft.instance, length);
  const isMixture = sortsByHops || choosePartners(soft, length) > count / 4;
  const fewness = wayFrom(upTo.many, upTo.few, count);
  const shortest = shortestRound(count, dimension);
  const growth = isMixture ? pow(count / upTo.few, 1 + 3 / (dimension - 1)) : (count / timing.longest.equal) ** 2;
  const common = {
    ...usual,
    shortest,
    longest: Math.max(shortest, timing.longest.seconds * Math.max(1, growth)),
    hopTolerance: between(usual.hopTolerance, few.hopTolerance, fewness),
    refineShare: hasDominantSize && isWorthRefining(soft.instance) ? dominant.refineShare : 0,
  };
  if (sortsByHops) return { ...common, ...coarse };
  const isUnordered = isMixture && !hasDominantSize;
  const isMixed = isUnordered && count <= upTo.medium && !isTiny(soft.instance);
  const heat = between(1, isMixed ? mixed.heat : few.heat, fewness);
  const annealShare = between(usual.annealShare, large.annealShare, wayFrom(upTo.medium, upTo.hop, count));
  const { cold } = protocols;
  const coldness = isUnordered ? wayFrom(...cold.counts, count) : 0;
  const breeding = isMixed ? wayFrom(...mixed.breeding, seconds / common.longest) ** 2 : 0;
  return {
    ...common,
    shortReserve: isUnordered ? timing.reserve.shortest * shortest : 0,
    chill: {
      share: coldness * (isLong(soft.instance) ? cold.longShare : cold.share),
      heat: between(1, cold.heat, coldness),
    },
    hardest: between(1, few.hardest, fewness),
    annealShare: count > upTo.hop ? 1 : between(annealShare, few.annealShare, fewness),
    hopHeat: [heat * usual.hopHeat[0], heat * usual.hopHeat[1]],
    hopSoftness: isMixed ? mixed.hopSoftness : usual.hopSoftness,
    breeding,
    longest: Math.max(shortest, common.longest / linear([1, mixed.melts], breeding)),
    moves: { ...usual.moves, flip: between(usual.moves.flip, mixed.flip, breeding) },
  };
}

/** Short rounds of hops alone, for layouts that are not to melt. */
function hopsOnly(melt: Protocol, { length, ...hops }: (typeof protocols)["quench" | "heal" | "jumble"]): Protocol {
  const longest = length * melt.shortest;
  return { ...melt, ...hops, longest, annealShare: 0, hardest: 1, shortReserve: 0, decompressionSteps: 0 };
}

/** For a soft minimum that is good as it is. */
export const quenchProtocol = (melt: Protocol): Protocol => hopsOnly(melt, protocols.quench);

/** For a layout with a seam. */
export const healProtocol = (melt: Protocol): Protocol => hopsOnly(melt, protocols.heal);

/** For spheres of one size at random points. */
export const jumbleProtocol = (melt: Protocol): Protocol => hopsOnly(melt, protocols.jumble);

/** Only the surface and the defects of a crystal can improve, so its rounds are short, and mostly hop. */
export function crystalProtocol(instance: Instance): Protocol {
  const shortest = shortestRound(instance.count, instance.dimension);
  return {
    ...usual,
    ...protocols.crystal,
    shortest,
    longest: Math.max(timing.longest.seconds / 2, timing.rounds.crystal * shortest),
    refineShare: isWorthRefining(instance) ? protocols.crystal.refineShare : 0,
    annealShare: instance.count > upTo.crystalHop ? 1 : protocols.crystal.annealShare,
  };
}

/** Crystals of several sizes. Among few spheres, the borders between them count most, and are sorted as a mixture is. */
export function blockProtocol(instance: Instance, mixture: Protocol): Protocol {
  const crystal = crystalProtocol(instance);
  if (instance.count > upTo.medium) return { ...crystal, refineShare: 0 };
  const { decompressionSteps, longest } = crystal;
  return { ...mixture, refineShare: 0, decompressionSteps, longest: timing.rounds.blocks * longest };
}

/** Rounds that only refine, at a softness in this range. */
export function polishProtocol(instance: Instance, refineSoftness: Range): Protocol {
  const crystal = crystalProtocol(instance);
  return { ...crystal, longest: timing.rounds.polish * crystal.longest, refineShare: 1, refineSoftness };
}

/**
 * Rounds that only refine, in a container with a neck. Soft spheres would rather overfill the chamber below it than lift
 * the lid, so they are as hard as their number allows. Decompression gets much of the time: spheres that are separated
 * in haste are squeezed up through the neck.
 */
export function neckProtocol(instance: Instance): Protocol {
  const { softness, few, polishReserve } = protocols.neck;
  const fewness = wayFrom(upTo.many, upTo.few, instance.count);
  const range: Range = [between(softness[0], few, fewness), between(softness[1], few, fewness)];
  return { ...polishProtocol(instance, range), polishReserve };
}
