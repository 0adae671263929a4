import type { Random } from "@phipack/core";
import type { Phase } from "../phase.js";
import { rebalance } from "../soft/balance.js";
import type { Press } from "../soft/press.js";
import { stretchTo } from "../soft/stretch.js";
import { tuning } from "../tuning.js";
import type { Best } from "./best.js";
import { evict } from "./evict.js";
import { seal } from "./seal.js";

/** Lowers the pressure by tens. Returns false if the overlaps stop falling with it. */
function* decompress(press: Press, best: Best, random: Random, finest: number, until: number): Phase<boolean> {
  const { kernel } = press.soft;
  const sealSteps = press.soft.instance.count > tuning.large ? 250 : 120;
  const sealBy = until - Math.max(0.4 * (until - press.clock.now()), sealSteps * press.stepTime);
  press.exact();
  for (let softness = Math.min(press.softness, 0.02), before = Infinity; ; softness /= 10) {
    press.squeeze(softness);
    // The size errs by the square of this share. What is left at a middling softness, harder spheres are slow to mend.
    const share = softness > 3e-4 ? 3e-4 : softness > 1e-6 ? 3e-6 : softness > 1e-7 ? 3e-4 : 3e-3;
    if (softness > 1e-4) yield* rebalance(press, sealBy);
    yield* press.relax(share, 25);
    yield* press.relax(share, 2500, press.clock.now() + 0.2 * (until - press.clock.now()));
    const overlap = press.soft.deepestOverlap;
    if (kernel.settled.value && overlap > 0.6 * before && overlap > 1e-7) return false;
    const doubt = best.isFinished ? 0 : 0.02 * (press.hardSize() - press.soft.size);
    if (
      kernel.settled.value &&
      softness < 5e-3 &&
      press.hardSize() - doubt > best.size * (1 - Math.max(finest / 10, 3e-12))
    )
      return true;
    if (softness <= finest || press.clock.now() >= sealBy) {
      const known = best.packing;
      const isSealed = yield* seal(press, best, random, until);
      if (best.packing !== known) best.isFinished = softness <= tuning.finest;
      return isSealed;
    }
    before = overlap;
    stretchTo(
      press.soft,
      press.soft.size + 0.9 * Math.min(press.hardSize() - press.soft.size, 10 * softness * press.soft.size),
    );
  }
}

/**
 * Lowers the softness to `finest`, or as far as time allows, and yields the packing if it is the best. It gives up as
 * soon as that is out of reach. Returns about the size reached. The soft packing is spent.
 */
export function* harden(press: Press, best: Best, random: Random, finest: number, until: number): Phase<number> {
  for (let evictions = 0; evictions < 50 + press.soft.instance.count; evictions++) {
    if (yield* decompress(press, best, random, finest, until)) return press.hardSize();
    if (best.size < Infinity && press.clock.now() > until) break;
    if (evictions === 0 && press.mostGive > tuning.evictedGive) press.mostGive /= 2;
    evict(press.soft, random, evictions);
    press.squeeze(0.01);
    yield;
  }
  return Infinity;
}
