import { type Instance, type Packing, pow, type Random } from "@phipack/core";
import { sizeForVolume } from "@phipack/geometry";
import { prevailingGrain } from "../measures/grain.js";
import type { Phase } from "../phase.js";
import { anneal } from "../phases/anneal.js";
import { Best } from "../phases/best.js";
import { harden } from "../phases/harden.js";
import type { Press } from "../soft/press.js";
import { stretchTo } from "../soft/stretch.js";
import { between, tuning } from "../tuning.js";
import { part } from "./part.js";

/** How a bed is pressed together. */
export interface Cooling {
  /** The progress of the anneal at which it begins: 0 melts the spheres. */
  readonly from: number;
  /** The most seconds that it may take. */
  readonly longest: number;
  /** The seconds that hardening needs to lose little of what the anneal gained. */
  readonly hardening: number;
}

/**
 * A glassy mixture anneals for as long as there is time. Any other would crystallise, so it gets a few hundred steps, too
 * cold to melt it. Discs of one size line up even then, and get none. `shortest` is that of the pace.
 */
export function coolingFor(instance: Instance, isGlassy: boolean, shortest: number): Cooling {
  const hardening = 0.2 * shortest;
  if (isGlassy) return { from: 0, longest: Infinity, hardening };
  if (instance.dimension === 2 && prevailingGrain(instance)) return { from: 1, longest: 0, hardening };
  return { from: 0.45, longest: 0.1 * shortest, hardening };
}

/** With time for fewer steps than this, a large packing is eased and not hardened. */
const hardeningSteps = 1500;

/** The size at which distances are longer by this share than where the relaxed spheres would only touch. */
function roomySize(press: Press, strain: number): number {
  const { container, dimension } = press.soft.instance;
  return sizeForVolume(container, container.volume(press.hardSize()) * pow(1 + strain, dimension));
}

/**
 * Gives the spheres a little more room than they need, and parts them. The less time there is, the more room: at a strain
 * of 1/k that takes about k steps. The instance's own size is taken if it is enough. Returns nothing if that fails.
 */
function* ease(press: Press, end: number): Phase<Packing | undefined> {
  const { soft, clock, scales } = press;
  const { size: given = 0 } = soft.instance;
  yield* press.relax(0.01, 15);
  yield* press.relax(0.01, 100, clock.now() + 0.15 * (end - clock.now()));
  stretchTo(soft, soft.size + 0.7 * (press.hardSize() - soft.size));
  press.squeeze(press.softness / 4);
  yield* press.relax(0.01, 15);
  yield* press.relax(0.01, 200, clock.now() + 0.3 * (end - clock.now()));
  const relaxed = soft.snapshot();
  const steps = Math.max(60, Math.min(hardeningSteps, (end - clock.now()) / press.stepTime));
  const tries = [0.7, 1.8, 4].map((times) => ({ strain: times / steps, size: roomySize(press, times / steps) }));
  for (const { strain, size } of tries) {
    soft.restore(relaxed);
    stretchTo(soft, Math.max(size, given));
    if (yield* part(press, 1.2 * strain * scales.length)) return soft.toPacking();
  }
  return undefined;
}

function* hardened(press: Press, best: Packing | undefined, random: Random, end: number): Phase<Packing | undefined> {
  const own = new Best();
  own.packing = best;
  for (const _ of harden(press, own, random, press.soft.instance.count < 100 ? tuning.finest : 1e-8, end)) yield;
  return own.packing === best ? undefined : own.packing;
}

/**
 * Presses the spheres together from where they are, by the given time. Returns a feasible packing if it is smaller than
 * `best`.
 */
export function* jam(
  press: Press,
  cooling: Cooling,
  best: Packing | undefined,
  random: Random,
  end: number,
): Phase<Packing | undefined> {
  const { clock, soft } = press;
  const { count, size = 0 } = soft.instance;
  const begin = clock.now();
  press.give = press.mostGive;
  press.rough(tuning.annealSkin, tuning.annealLeeway, tuning.annealWallError);
  press.squeeze(press.give * between(tuning.annealSoftness0, tuning.annealSoftness1, cooling.from));
  yield* press.relax(0.01, 20, begin + 0.15 * (end - begin));
  const left = end - clock.now();
  const hardening = Math.max(0.1 * left, Math.min(0.55 * left, cooling.hardening));
  yield* anneal(press, clock.now() + Math.min(cooling.longest, left - hardening), cooling.from);

  const isHurried = end - clock.now() < hardeningSteps * press.stepTime;
  if (count > tuning.large && (isHurried || press.hardSize() < size)) {
    press.squeeze(press.give * tuning.annealSoftness1);
    const eased = yield* ease(press, end);
    if (eased) return eased.size < (best?.size ?? Infinity) ? eased : undefined;
    press.squeeze(0.01);
  }
  return yield* hardened(press, best, random, end);
}

/** Hardens the best packing again, with more time than its round had, so that its contacts close. */
export function* polish(press: Press, best: Packing, random: Random, end: number): Phase<Packing | undefined> {
  press.soft.load(best);
  press.squeeze(1e-4);
  return yield* hardened(press, best, random, end);
}
