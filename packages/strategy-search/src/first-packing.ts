import type { Packing } from "@phipack/core";
import { harden } from "./harden.js";
import { startAfresh } from "./round.js";
import type { Phase, Run } from "./run.js";
import { seal } from "./seal.js";
import { stretchBy } from "./stretch.js";
import { tuning } from "./tuning.js";

/** A feasible packing as soon as can be: the given one, mended if need be, or a loose one. */
export function* firstPacking(run: Run, initial: Packing | undefined, until: number): Phase {
  const { soft } = run;
  if (initial) {
    soft.load(initial);
    // Centres that coincide have no direction in which to part.
    soft.jiggle(run.random, 1e-9 * run.scales.length);
    run.press(1e-4);
    yield* harden(run, tuning.finest, until);
    return;
  }
  yield* startAfresh(run, Math.min(0.2 * (until - run.now()), 1e-3 * run.giants.length));
  if (soft.instance.count > tuning.hopUpTo) {
    // With room to spare and next to no pressure, overlaps vanish in a few dozen steps however many spheres there are.
    stretchBy(soft, 0.05);
    run.exact();
    run.press(1e-4);
    yield* run.relax(0.02, 10);
    if (yield* seal(run, -Infinity)) return;
  }
  run.press(0.02);
  yield* harden(run, soft.instance.count < 10 ? tuning.finest : 1e-3, until);
}
