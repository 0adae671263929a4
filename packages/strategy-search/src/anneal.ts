import { choosePartners } from "./partners.js";
import type { Phase, Run } from "./run.js";
import { between, tuning } from "./tuning.js";

/**
 * Melts the packing and cools it until the given time, by molecular dynamics with swaps of similar spheres. Swaps keep
 * a mixture flowing at densities where motion alone has long stopped, and a trial costs a thousandth of a relaxation.
 */
export function* anneal(run: Run, until: number, from: number = 0): Phase {
  const { kernel, instance } = run.soft;
  const trials = Math.ceil(tuning.trials * choosePartners(run));
  const sweeps = Math.ceil(2000 / (instance.count + 10));
  const begin = run.now();
  run.rough(tuning.annealSkin, tuning.annealLeeway, tuning.annealWallError);
  for (let now = begin, done = 0; now < until; now = run.now()) {
    const progress = from + ((1 - from) * (now - begin)) / (until - begin);
    run.press(between(tuning.annealSoftness0, run.give * tuning.annealSoftness1, progress));
    const temperature = run.temperature(between(tuning.annealHeat0, tuning.annealHeat1, progress));
    if (done++ % 40 === 0) {
      // Spheres wander away from the slots beside them.
      if (instance.count > 500) run.soft.load(run.soft.toPacking());
      kernel.energy();
    }
    for (let sweep = 0; sweep < sweeps; sweep++) {
      kernel.thermalize(temperature, 1 - tuning.friction);
      kernel.advance(Math.round(tuning.steps), tuning.timeStep, instance.lowerBound / 2, trials, temperature);
    }
    yield;
  }
}
