import { choosePartners } from "../measures/partners.js";
import type { Protocol } from "../measures/protocol.js";
import type { Work } from "../phase.js";
import { affineStep } from "../soft/affine.js";
import type { SoftSystem } from "../soft/system.js";
import { annealing, between, protocols } from "../tuning.js";

type Cooling = Pick<Protocol, "chill" | "dilates">;
const plain: Cooling = { chill: protocols.usual.chill, dilates: false };

function heatAt(progress: number, { share, heat }: Protocol["chill"]): number {
  const [hot, frozen] = annealing.heat;
  const over = progress - (1 - share);
  return over > 0 ? between(frozen, heat * frozen, over / share) : between(hot, frozen, progress / (1 - share));
}

/** The softness at which an anneal begins. */
export function meltSoftness({ softnessScale }: SoftSystem): number {
  return annealing.softness[0] * Math.min(1, 4 * softnessScale);
}

/**
 * Simulated annealing by Langevin dynamics with swap Monte Carlo, from a progress between 0 (melted) and 1 (frozen)
 * until the given time. Swaps keep a mixture flowing at densities where motion alone has long stopped, and a trial
 * costs a thousandth of a relaxation. Dilation sets in gradually, since at first heat makes up for the overlaps.
 */
export function* anneal(
  system: SoftSystem,
  until: number,
  from: number = 0,
  { chill, dilates }: Cooling = plain,
): Work {
  const { soft, clock } = system;
  const { kernel, instance } = soft;
  const { sweep, every, dilationRate } = annealing;
  const trials = Math.ceil(sweep.trials * choosePartners(soft, system.scales.length));
  const sweeps = Math.ceil(2000 / (instance.count + 10));
  const begin = clock.now();
  system.useFastEnergy(annealing.accuracy);
  for (let now = begin, done = 0, dilation = 0; now < until; now = clock.now()) {
    const progress = from + ((1 - from) * (now - begin)) / (until - begin);
    const softness = between(meltSoftness(system), system.softnessScale * annealing.softness[1], progress);
    if (dilates && done % every.adjust === 1)
      dilation += dilationRate * (progress * system.neutralDilation() - dilation);
    system.setSoftness(softness, dilation * softness);
    const temperature = system.temperature(heatAt(progress, chill));
    // Loading sorts the slots by place, an order that diffusion destroys.
    if (done % every.sort === 0 && instance.count > 500) soft.load(soft.toPacking());
    if (done++ % every.adjust === 0) {
      affineStep(system);
      kernel.energy();
    }
    for (let left = sweeps; left > 0; left--) {
      kernel.thermalize(temperature, 1 - sweep.friction);
      kernel.advance(sweep.steps, sweep.timeStep, instance.lowerBound / 2, trials, temperature);
    }
    yield;
  }
}
