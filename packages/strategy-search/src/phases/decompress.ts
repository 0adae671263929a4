import type { Random } from "@phipack/core";
import type { Phase } from "../phase.js";
import { equilibrate } from "../soft/affine.js";
import { stretchTo } from "../soft/stretch.js";
import type { SoftSystem } from "../soft/system.js";
import { decompression, hardness, upTo } from "../tuning.js";
import type { Best } from "./best.js";
import { evict } from "./evict.js";
import { separateUnderPressure } from "./separate.js";

/** The size errs by the square of the residual force. It is lowest midway, since harder spheres relax slowly. */
function residualAt(softness: number): number {
  return softness > 3e-4 ? 3e-4 : softness > 1e-6 ? 3e-6 : softness > 1e-7 ? 3e-4 : 3e-3;
}

/** Lowers the pressure level by level. Returns false if the overlaps stop falling with it. */
function* lowerPressure(system: SoftSystem, best: Best, random: Random, finest: number, until: number): Phase<boolean> {
  const { soft, clock } = system;
  const { softness: levels, relax, reserve, trapped, hopeless } = decompression;
  const steps = soft.instance.count > upTo.medium ? reserve.largeSteps : reserve.steps;
  const separateBy = until - Math.max(reserve.share * (until - clock.now()), steps * system.stepTime);
  system.useExactEnergy();
  for (let softness = Math.min(system.softness, levels.first), before = Infinity; ; softness /= levels.ratio) {
    system.setSoftness(softness);
    if (softness > 1e-4) yield* equilibrate(system, separateBy);
    yield* system.relax(residualAt(softness), relax.least);
    yield* system.relax(residualAt(softness), relax.most, clock.now() + relax.share * (until - clock.now()));
    const [overlap, isConverged] = [soft.deepestOverlap, soft.kernel.converged.value];
    if (isConverged && overlap > trapped.share * before && overlap > 1e-7) return false;
    // A best packing that was cut short may be beaten by the same minimum, so that gets the benefit of the doubt.
    const doubt = best.isFinished ? 0 : 0.02 * (system.hardSize() - soft.size);
    const toBeat = best.size * (1 - Math.max(finest / 10, 3e-12));
    if (isConverged && softness < hopeless && system.hardSize() - doubt > toBeat) return true;
    if (softness <= finest || clock.now() >= separateBy) {
      const known = best.packing;
      const isSeparated = yield* separateUnderPressure(system, best, random, until);
      if (best.packing !== known) best.isFinished = softness <= levels.finest;
      return isSeparated;
    }
    before = overlap;
    // A tenth of the pressure leaves a tenth of the way to the hard size.
    stretchTo(soft, soft.size + 0.9 * Math.min(system.hardSize() - soft.size, 10 * softness * soft.size));
  }
}

/**
 * Lowers the softness to `finest`, or as far as time allows, separates the spheres, and yields the packing if it is the
 * best. It gives up as soon as that is out of reach. Returns about the size reached.
 */
export function* decompress(
  system: SoftSystem,
  best: Best,
  random: Random,
  until: number,
  finest: number = decompression.softness.finest,
): Phase<number> {
  for (let evictions = 0; evictions < 50 + system.soft.instance.count; evictions++) {
    if (yield* lowerPressure(system, best, random, finest, until)) return system.hardSize();
    if (best.size < Infinity && system.clock.now() > until) break;
    if (evictions === 0 && system.maxSoftnessScale > hardness.trapped) system.maxSoftnessScale /= 2;
    evict(system.soft, random, evictions);
    system.setSoftness(decompression.trapped.softness);
    yield;
  }
  return Infinity;
}
