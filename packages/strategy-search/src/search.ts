import type { Instance, StartContext, Strategy } from "@phipack/core";
import { anneal } from "./anneal.js";
import { harden } from "./harden.js";
import { hop } from "./hop.js";
import { type Phase, Run } from "./run.js";
import { scatter } from "./scatter.js";
import { tuning } from "./tuning.js";

function* round(run: Run, end: number, fresh: boolean): Phase {
  const { soft, incumbent } = run;
  const { count } = soft.instance;
  const begin = run.now();
  const last = count > 400 ? 0.8 : 0.95;
  const at = (share: number): number => begin + last * share * (end - begin);
  if (fresh || !incumbent) scatter(run);
  else soft.load(incumbent);
  run.exact();
  run.press(0.05);
  yield* run.relax(0.01, 100, at(0.1));
  const share = count > 400 ? 1 : tuning.annealShare;
  if (share > 0) yield* anneal(run, at(share));
  const candidates = share < 1 ? yield* hop(run, at(1)) : [soft.snapshot()];
  const { softness } = run;
  for (const snapshot of candidates) {
    soft.restore(snapshot);
    run.press(softness);
    yield* harden(run, tuning.finest, end);
    if (run.now() > end) break;
  }
}

function* start(instance: Instance, context: StartContext): Phase {
  const run = new Run(instance, context);
  const { count, dimension } = instance;
  const shortest = 1e-4 * count * Math.min(dimension, 5);
  const end = context.secondsLeft ? 0 : run.now() + (tuning.secs || Math.max(0.2, 30 * shortest));
  if (tuning.rounds) {
    const begin = run.now();
    for (let k = 1; k <= tuning.rounds; k++) yield* round(run, begin + (k / tuning.rounds) * (end - begin), true);
    return;
  }
  if (context.initial) run.soft.load(context.initial);
  else scatter(run);
  run.press(0.02);
  yield* harden(run, count < 10 ? 1e-11 : 1e-3, Math.min(end, run.now() + Math.max(0.02, shortest / 4)));
  const ends = [end];
  for (let left = (end - run.now()) / 6; left > shortest; left /= 6) ends.unshift(run.now() + left);
  for (const until of ends) yield* round(run, until, true);
}

export const search: Strategy = {
  kind: "strategy",
  name: "search",
  summary: "Anneals soft spheres with swaps, hops between minima, then hardens the best",
  run: start,
};
