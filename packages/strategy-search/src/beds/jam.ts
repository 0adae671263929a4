import type { Instance, Packing, Random } from "@phipack/core";
import { prevailingGrain } from "../measures/grain.js";
import type { Phase } from "../phase.js";
import { anneal } from "../phases/anneal.js";
import { Best } from "../phases/best.js";
import { harden } from "../phases/harden.js";
import type { Press } from "../soft/press.js";
import { between, tuning } from "../tuning.js";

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
  const { clock } = press;
  const begin = clock.now();
  press.give = press.mostGive;
  press.rough(tuning.annealSkin, tuning.annealLeeway, tuning.annealWallError);
  press.squeeze(press.give * between(tuning.annealSoftness0, tuning.annealSoftness1, cooling.from));
  yield* press.relax(0.01, 40, begin + 0.2 * (end - begin));
  const left = end - clock.now();
  const hardening = Math.max(0.1 * left, Math.min(0.7 * left, cooling.hardening));
  yield* anneal(press, clock.now() + Math.min(cooling.longest, left - hardening), cooling.from);

  const own = new Best();
  own.packing = best;
  for (const _ of harden(press, own, random, press.soft.instance.count < 100 ? tuning.finest : 1e-6, end)) yield;
  return own.packing === best ? undefined : own.packing;
}
