import type { Random } from "@phipack/core";
import type { Phase } from "../phase.js";
import { equilibrate } from "../soft/affine.js";
import { stretchTo } from "../soft/stretch.js";
import type { SoftSystem } from "../soft/system.js";
import { tuning } from "../tuning.js";
import type { Best } from "./best.js";
import { evict } from "./evict.js";
import { separateUnderPressure } from "./separate.js";

/** Lowers the pressure by tens. Returns false if the overlaps stop falling with it. */
function* lowerPressure(system: SoftSystem, best: Best, random: Random, finest: number, until: number): Phase<boolean> {
  const { kernel } = system.soft;
  const separationSteps = system.soft.instance.count > tuning.large ? 250 : 120;
  const separateBy = until - Math.max(0.4 * (until - system.clock.now()), separationSteps * system.stepTime);
  system.useExactEnergy();
  for (let softness = Math.min(system.softness, 0.02), before = Infinity; ; softness /= 10) {
    system.setSoftness(softness);
    // The size errs by the square of this share. What is left at a middling softness, harder spheres are slow to mend.
    const share = softness > 3e-4 ? 3e-4 : softness > 1e-6 ? 3e-6 : softness > 1e-7 ? 3e-4 : 3e-3;
    if (softness > 1e-4) yield* equilibrate(system, separateBy);
    yield* system.relax(share, 25);
    yield* system.relax(share, 2500, system.clock.now() + 0.2 * (until - system.clock.now()));
    const overlap = system.soft.deepestOverlap;
    if (kernel.converged.value && overlap > 0.6 * before && overlap > 1e-7) return false;
    const doubt = best.isFinished ? 0 : 0.02 * (system.hardSize() - system.soft.size);
    if (
      kernel.converged.value &&
      softness < 5e-3 &&
      system.hardSize() - doubt > best.size * (1 - Math.max(finest / 10, 3e-12))
    )
      return true;
    if (softness <= finest || system.clock.now() >= separateBy) {
      const known = best.packing;
      const isSeparated = yield* separateUnderPressure(system, best, random, until);
      if (best.packing !== known) best.isFinished = softness <= tuning.finest;
      return isSeparated;
    }
    before = overlap;
    stretchTo(
      system.soft,
      system.soft.size + 0.9 * Math.min(system.hardSize() - system.soft.size, 10 * softness * system.soft.size),
    );
  }
}

/**
 * Lowers the softness to `finest`, or as far as time allows, and yields the packing if it is the best. It gives up as
 * soon as that is out of reach. Returns about the size reached. The soft packing is spent.
 */
export function* decompress(
  system: SoftSystem,
  best: Best,
  random: Random,
  finest: number,
  until: number,
): Phase<number> {
  for (let evictions = 0; evictions < 50 + system.soft.instance.count; evictions++) {
    if (yield* lowerPressure(system, best, random, finest, until)) return system.hardSize();
    if (best.size < Infinity && system.clock.now() > until) break;
    if (evictions === 0 && system.maxSoftnessScale > tuning.evictedSoftnessScale) system.maxSoftnessScale /= 2;
    evict(system.soft, random, evictions);
    system.setSoftness(0.01);
    yield;
  }
  return Infinity;
}
