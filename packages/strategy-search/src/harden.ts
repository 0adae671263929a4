import { evict } from "./evict.js";
import type { Phase, Run } from "./run.js";
import { seal } from "./seal.js";
import { stretchTo } from "./stretch.js";
import { tuning } from "./tuning.js";

/** Lowers the pressure by tens. Returns false if the overlaps stop falling with it. */
function* decompress(run: Run, finest: number, until: number): Phase<boolean> {
  const { kernel } = run.soft;
  const sealBy = until - Math.max(0.4 * (until - run.now()), 120 * run.stepTime);
  run.exact();
  for (let softness = Math.min(run.softness, 0.02), before = Infinity; ; softness /= 10) {
    run.press(softness);
    const share = softness > 1e-7 ? 3e-4 : 3e-3;
    yield* run.relax(share, 25);
    yield* run.relax(share, 2500, run.now() + 0.2 * (until - run.now()));
    const overlap = run.soft.deepestOverlap;
    if (kernel.settled.value && overlap > 0.6 * before && overlap > 1e-7) return false;
    if (kernel.settled.value && softness < 5e-3 && run.hardSize() > run.best * (1 - finest / 10)) return true;
    if (softness <= finest || run.now() >= sealBy) return yield* seal(run, until);
    before = overlap;
    stretchTo(run.soft, run.soft.size + 0.9 * Math.min(run.hardSize() - run.soft.size, 10 * softness * run.soft.size));
  }
}

/**
 * Lowers the softness to `finest`, or as far as time allows, and yields the packing if it is the best. It gives up as
 * soon as that is out of reach. The soft packing is spent.
 */
export function* harden(run: Run, finest: number, until: number): Phase {
  for (let evictions = 0; evictions < 50 + run.soft.instance.count; evictions++) {
    if ((yield* decompress(run, finest, until)) || (run.best < Infinity && run.now() > until)) return;
    if (evictions === 0) run.give = Math.max(tuning.leastGive, run.give / 2);
    evict(run);
    run.press(0.01);
    yield;
  }
}
