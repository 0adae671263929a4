import type { Instance, Packing, Random } from "@phipack/core";
import { shortestRound } from "../measures/protocol.js";
import { isGlassy } from "../measures/size-classes.js";
import { dominantSpacing } from "../measures/spacing.js";
import type { Work } from "../phase.js";
import { anneal } from "../phases/anneal.js";
import { Best } from "../phases/best.js";
import { decompress } from "../phases/decompress.js";
import { separate } from "../phases/separate.js";
import { strainedSize, stretchTo } from "../soft/stretch.js";
import type { SoftSystem } from "../soft/system.js";
import { annealing, bedding, between, decompression, residual, upTo } from "../tuning.js";

type Found = Packing | undefined;

/**
 * The progress at which a bed's anneal begins, and the most shortest rounds that it may take. A glassy mixture anneals
 * for as long as there is time. Any other would crystallise, so it gets a few hundred steps, too cold to melt it. Discs
 * of one size line up even then, and get none.
 */
function coolingFor(instance: Instance): { from: number; share: number } {
  if (isGlassy(instance)) return { from: 0, share: Infinity };
  return instance.dimension === 2 && dominantSpacing(instance) ? { from: 1, share: 0 } : bedding.coldAnneal;
}

/**
 * Gives the spheres a little more room than they need, and separates them. At a strain of 1/k that takes about k steps,
 * so less time means more room. The instance's own size is taken if it is enough. Returns nothing if that fails.
 */
function* expand(system: SoftSystem, end: number): Work<Found> {
  const { soft, clock, scales } = system;
  const { size: given = 0 } = soft.instance;
  yield* system.relax(residual.usual, 15);
  yield* system.relax(residual.usual, 100, clock.now() + 0.15 * (end - clock.now()));
  stretchTo(soft, soft.size + 0.7 * (system.hardSize() - soft.size));
  system.setSoftness(system.softness / 4);
  yield* system.relax(residual.usual, 15);
  yield* system.relax(residual.usual, 200, clock.now() + 0.3 * (end - clock.now()));
  const relaxed = soft.snapshot();
  const steps = Math.max(60, Math.min(bedding.expansion.steps, (end - clock.now()) / system.stepTime));
  const hardSize = system.hardSize();
  for (const strain of bedding.expansion.strains.map((times) => times / steps)) {
    soft.restore(relaxed);
    stretchTo(soft, Math.max(strainedSize(soft.instance, hardSize, strain), given));
    if (yield* separate(system, 1.2 * strain * scales.length)) return soft.toPacking();
  }
  return undefined;
}

/** Returns the decompressed packing if it is smaller than `best`. */
export function* decompressed(system: SoftSystem, best: Found, random: Random, end: number): Work<Found> {
  const own = new Best();
  own.packing = best;
  const finest = system.soft.instance.count < 100 ? undefined : bedding.decompression.softness;
  for (const _ of decompress(system, own, random, end, finest)) yield;
  return own.packing === best ? undefined : own.packing;
}

/** Jams the spheres by the given time, annealing from this progress or a later one. Returns as `decompressed` does. */
export function* jam(system: SoftSystem, warmest: number, best: Found, random: Random, end: number): Work<Found> {
  const { clock, soft } = system;
  const { count, dimension, size = 0 } = soft.instance;
  const cooling = coolingFor(soft.instance);
  const [from, shortest] = [Math.max(warmest, cooling.from), shortestRound(count, dimension)];
  const begin = clock.now();
  system.softnessScale = system.maxSoftnessScale;
  system.useFastEnergy(annealing.accuracy);
  system.setSoftness(system.softnessScale * between(...annealing.softness, from));
  yield* system.relax(residual.usual, 20, begin + 0.15 * (end - begin));
  const left = end - clock.now();
  const { wanted, least, most } = bedding.decompression;
  const reserve = Math.max(least * left, Math.min(most * left, wanted * shortest));
  yield* anneal(system, clock.now() + Math.min(cooling.share * shortest, left - reserve), from);

  const isHurried = end - clock.now() < bedding.expansion.steps * system.stepTime;
  if (count > upTo.medium && (isHurried || system.hardSize() < size)) {
    system.setSoftness(system.softnessScale * annealing.softness[1]);
    const expanded = yield* expand(system, end);
    if (expanded) return expanded.size < (best?.size ?? Infinity) ? expanded : undefined;
    system.setSoftness(decompression.trapped.softness);
  }
  return yield* decompressed(system, best, random, end);
}
