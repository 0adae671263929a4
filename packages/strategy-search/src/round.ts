import { anneal } from "./anneal.js";
import { harden } from "./harden.js";
import { hop } from "./hop.js";
import type { Phase, Run } from "./run.js";
import { scatter } from "./scatter.js";
import { tuning } from "./tuning.js";

/** Scatters the spheres, after a round of so many seconds for the giants if there are any. */
export function* startAfresh(run: Run, seconds: number): Phase {
  const { giantsRun } = run;
  if (giantsRun) {
    giantsRun.incumbent = undefined;
    for (const _ of round(giantsRun, giantsRun.now() + seconds, true)) yield;
  }
  scatter(run, giantsRun?.incumbent);
}

/** One attempt at a better packing, over by the given time: from nothing, or by warming the best so far. */
export function* round(run: Run, end: number, fresh: boolean): Phase {
  const { soft, incumbent } = run;
  const { annealShare } = run.pace;
  const reheats = incumbent && !fresh;
  if (reheats) soft.load(incumbent);
  else yield* startAfresh(run, Math.min(0.3 * (end - run.now()), 0.05 * run.giants.length ** 2));

  const begin = run.now();
  const hops = annealShare < 1;
  const hardening = Math.max((hops ? 0.04 : 0.1) * (end - begin), Math.min(0.7 * (end - begin), 300 * run.stepTime));
  const at = (share: number): number => begin + share * (end - hardening - begin);
  run.exact();
  run.press(tuning.annealSoftness0);
  if (!reheats) yield* run.relax(0.01, 100, at(0.2));
  const from = reheats ? tuning.reheat0 + (tuning.reheat1 - tuning.reheat0) * run.random.next() : 0;
  yield* anneal(run, at(annealShare), from);

  const finalists = hops ? yield* hop(run, at(1)) : [soft.snapshot()];
  const { softness } = run;
  for (const finalist of finalists) {
    soft.restore(finalist);
    run.press(softness);
    yield* harden(run, tuning.finest, end);
    if (run.now() > end) break;
  }
}
