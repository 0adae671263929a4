import { choosePartners } from "../measures/partners.js";
import type { Phase } from "../phase.js";
import type { Press } from "../soft/press.js";
import { between, tuning } from "../tuning.js";

/** The softness at which an anneal begins. */
export function meltSoftness({ give }: Press): number {
  return tuning.annealSoftness0 * Math.min(1, 4 * give);
}

/**
 * Melts the packing and cools it until the given time, by molecular dynamics with swaps of similar spheres. Swaps keep
 * a mixture flowing at densities where motion alone has long stopped, and a trial costs a thousandth of a relaxation.
 */
export function* anneal(press: Press, until: number, from: number = 0): Phase {
  const { kernel, instance } = press.soft;
  const trials = Math.ceil(tuning.trials * choosePartners(press.soft, press.scales.length));
  const sweeps = Math.ceil(2000 / (instance.count + 10));
  const begin = press.clock.now();
  press.rough(tuning.annealSkin, tuning.annealLeeway, tuning.annealWallError);
  for (let now = begin, done = 0; now < until; now = press.clock.now()) {
    const progress = from + ((1 - from) * (now - begin)) / (until - begin);
    press.squeeze(between(meltSoftness(press), press.give * tuning.annealSoftness1, progress));
    const temperature = press.temperature(between(tuning.annealHeat0, tuning.annealHeat1, progress));
    if (done++ % 40 === 0) {
      // Spheres wander away from the slots beside them.
      if (instance.count > 500) press.soft.load(press.soft.toPacking());
      kernel.energy();
    }
    for (let sweep = 0; sweep < sweeps; sweep++) {
      kernel.thermalize(temperature, 1 - tuning.friction);
      kernel.advance(Math.round(tuning.steps), tuning.timeStep, instance.lowerBound / 2, trials, temperature);
    }
    yield;
  }
}
