import { type Instance, type Packing, pow, type Random } from "@phipack/core";
import { sizeForVolume } from "@phipack/geometry";
import { dominantSpacing } from "../measures/spacing.js";
import type { Phase } from "../phase.js";
import { anneal } from "../phases/anneal.js";
import { Best } from "../phases/best.js";
import { decompress } from "../phases/decompress.js";
import { separate } from "../phases/separate.js";
import { stretchTo } from "../soft/stretch.js";
import type { SoftSystem } from "../soft/system.js";
import { between, tuning } from "../tuning.js";

/** How a bed is pressed together. */
export interface Cooling {
  /** The progress of the anneal at which it begins: 0 melts the spheres. */
  readonly from: number;
  /** The most seconds that it may take. */
  readonly longest: number;
  /** The seconds that hardening needs to lose little of what the anneal gained. */
  readonly decompression: number;
}

/**
 * A glassy mixture anneals for as long as there is time. Any other would crystallise, so it gets a few hundred steps, too
 * cold to melt it. Discs of one size line up even then, and get none. `shortest` is that of the pace.
 */
export function coolingFor(instance: Instance, isGlassy: boolean, shortest: number): Cooling {
  const decompression = 0.2 * shortest;
  if (isGlassy) return { from: 0, longest: Infinity, decompression };
  if (instance.dimension === 2 && dominantSpacing(instance)) return { from: 1, longest: 0, decompression };
  return { from: 0.45, longest: 0.1 * shortest, decompression };
}

/** With time for fewer steps than this, a large packing is eased and not hardened. */
const decompressionSteps = 1500;

/** The size at which distances are longer by this share than where the relaxed spheres would only touch. */
function roomySize(system: SoftSystem, strain: number): number {
  const { container, dimension } = system.soft.instance;
  return sizeForVolume(container, container.volume(system.hardSize()) * pow(1 + strain, dimension));
}

/**
 * Gives the spheres a little more room than they need, and parts them. The less time there is, the more room: at a strain
 * of 1/k that takes about k steps. The instance's own size is taken if it is enough. Returns nothing if that fails.
 */
function* ease(system: SoftSystem, end: number): Phase<Packing | undefined> {
  const { soft, clock, scales } = system;
  const { size: given = 0 } = soft.instance;
  yield* system.relax(0.01, 15);
  yield* system.relax(0.01, 100, clock.now() + 0.15 * (end - clock.now()));
  stretchTo(soft, soft.size + 0.7 * (system.hardSize() - soft.size));
  system.setSoftness(system.softness / 4);
  yield* system.relax(0.01, 15);
  yield* system.relax(0.01, 200, clock.now() + 0.3 * (end - clock.now()));
  const relaxed = soft.snapshot();
  const steps = Math.max(60, Math.min(decompressionSteps, (end - clock.now()) / system.stepTime));
  const tries = [0.7, 1.8, 4].map((times) => ({ strain: times / steps, size: roomySize(system, times / steps) }));
  for (const { strain, size } of tries) {
    soft.restore(relaxed);
    stretchTo(soft, Math.max(size, given));
    if (yield* separate(system, 1.2 * strain * scales.length)) return soft.toPacking();
  }
  return undefined;
}

function* decompressed(
  system: SoftSystem,
  best: Packing | undefined,
  random: Random,
  end: number,
): Phase<Packing | undefined> {
  const own = new Best();
  own.packing = best;
  for (const _ of decompress(system, own, random, system.soft.instance.count < 100 ? tuning.finest : 1e-8, end)) yield;
  return own.packing === best ? undefined : own.packing;
}

/**
 * Presses the spheres together from where they are, by the given time. Returns a feasible packing if it is smaller than
 * `best`.
 */
export function* jam(
  system: SoftSystem,
  cooling: Cooling,
  best: Packing | undefined,
  random: Random,
  end: number,
): Phase<Packing | undefined> {
  const { clock, soft } = system;
  const { count, size = 0 } = soft.instance;
  const begin = clock.now();
  system.softnessScale = system.maxSoftnessScale;
  system.useFastEnergy(tuning.annealSkin, tuning.annealLeeway, tuning.annealWallError);
  system.setSoftness(system.softnessScale * between(tuning.annealSoftness0, tuning.annealSoftness1, cooling.from));
  yield* system.relax(0.01, 20, begin + 0.15 * (end - begin));
  const left = end - clock.now();
  const decompression = Math.max(0.1 * left, Math.min(0.55 * left, cooling.decompression));
  yield* anneal(system, clock.now() + Math.min(cooling.longest, left - decompression), cooling.from);

  const isHurried = end - clock.now() < decompressionSteps * system.stepTime;
  if (count > tuning.large && (isHurried || system.hardSize() < size)) {
    system.setSoftness(system.softnessScale * tuning.annealSoftness1);
    const eased = yield* ease(system, end);
    if (eased) return eased.size < (best?.size ?? Infinity) ? eased : undefined;
    system.setSoftness(0.01);
  }
  return yield* decompressed(system, best, random, end);
}

/** Hardens the best packing again, with more time than its round had, so that its contacts close. */
export function* closeContacts(
  system: SoftSystem,
  best: Packing,
  random: Random,
  end: number,
): Phase<Packing | undefined> {
  system.soft.load(best);
  system.setSoftness(1e-4);
  return yield* decompressed(system, best, random, end);
}
