import { choosePartners } from "../measures/partners.js";
import type { Phase } from "../phase.js";
import { affineStep } from "../soft/affine.js";
import { neutralDilation } from "../soft/dilation.js";
import type { SoftSystem } from "../soft/system.js";
import { between, tuning } from "../tuning.js";

/** The softness at which an anneal begins. */
export function meltSoftness({ softnessScale }: SoftSystem): number {
  return tuning.annealSoftness0 * Math.min(1, 4 * softnessScale);
}

/**
 * Melts the packing and cools it until the given time, by molecular dynamics with swaps of similar spheres. Swaps keep
 * a mixture flowing at densities where motion alone has long stopped, and a trial costs a thousandth of a relaxation.
 * If they may, the spheres swell as they cool. At first, heat keeps them as far apart as their overlaps bring them near.
 */
export function* anneal(system: SoftSystem, until: number, from: number = 0, dilates: boolean = false): Phase {
  const { kernel, instance } = system.soft;
  const trials = Math.ceil(tuning.trials * choosePartners(system.soft, system.scales.length));
  const sweeps = Math.ceil(2000 / (instance.count + 10));
  const begin = system.clock.now();
  system.useFastEnergy(tuning.annealSkin, tuning.annealLeeway, tuning.annealWallError);
  for (let now = begin, done = 0, dilation = 0; now < until; now = system.clock.now()) {
    const progress = from + ((1 - from) * (now - begin)) / (until - begin);
    const softness = between(meltSoftness(system), system.softnessScale * tuning.annealSoftness1, progress);
    if (dilates && done % 4 === 1) dilation += 0.3 * (progress * neutralDilation(system) - dilation);
    system.setSoftness(softness, dilation * softness);
    const temperature = system.temperature(between(tuning.annealHeat0, tuning.annealHeat1, progress));
    // Spheres wander away from the slots beside them.
    if (done % 40 === 0 && instance.count > 500) system.soft.load(system.soft.toPacking());
    if (done++ % 4 === 0) {
      affineStep(system);
      kernel.energy();
    }
    for (let sweep = 0; sweep < sweeps; sweep++) {
      kernel.thermalize(temperature, 1 - tuning.friction);
      kernel.advance(Math.round(tuning.steps), tuning.timeStep, instance.lowerBound / 2, trials, temperature);
    }
    yield;
  }
}
