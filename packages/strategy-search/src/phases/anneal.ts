import { choosePartners } from "../measures/partners.js";
import type { Phase } from "../phase.js";
import { balance } from "../soft/balance.js";
import type { Press } from "../soft/press.js";
import { neutralSwell } from "../soft/swell.js";
import { between, tuning } from "../tuning.js";

/** The softness at which an anneal begins. */
export function meltSoftness({ give }: Press): number {
  return tuning.annealSoftness0 * Math.min(1, 4 * give);
}

/**
 * Melts the packing and cools it until the given time, by molecular dynamics with swaps of similar spheres. Swaps keep
 * a mixture flowing at densities where motion alone has long stopped, and a trial costs a thousandth of a relaxation.
 * If they may, the spheres swell as they cool. At first, heat keeps them as far apart as their overlaps bring them near.
 */
export function* anneal(press: Press, until: number, from: number = 0, swells: boolean = false): Phase {
  const { kernel, instance } = press.soft;
  const trials = Math.ceil(tuning.trials * choosePartners(press.soft, press.scales.length));
  const sweeps = Math.ceil(2000 / (instance.count + 10));
  const begin = press.clock.now();
  press.rough(tuning.annealSkin, tuning.annealLeeway, tuning.annealWallError);
  for (let now = begin, done = 0, swell = 0; now < until; now = press.clock.now()) {
    const progress = from + ((1 - from) * (now - begin)) / (until - begin);
    const softness = between(meltSoftness(press), press.give * tuning.annealSoftness1, progress);
    if (swells && done % 4 === 1) swell += 0.3 * (progress * neutralSwell(press) - swell);
    press.squeeze(softness, swell * softness);
    const temperature = press.temperature(between(tuning.annealHeat0, tuning.annealHeat1, progress));
    // Spheres wander away from the slots beside them.
    if (done % 40 === 0 && instance.count > 500) press.soft.load(press.soft.toPacking());
    if (done++ % 4 === 0) {
      balance(press);
      kernel.energy();
    }
    for (let sweep = 0; sweep < sweeps; sweep++) {
      kernel.thermalize(temperature, 1 - tuning.friction);
      kernel.advance(Math.round(tuning.steps), tuning.timeStep, instance.lowerBound / 2, trials, temperature);
    }
    yield;
  }
}
