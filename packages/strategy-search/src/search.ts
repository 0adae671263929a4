import type { Instance, StartContext, Strategy } from "@phipack/core";
import { firstPacking } from "./first-packing.js";
import { round } from "./round.js";
import { type Phase, Run } from "./run.js";
import { tuning } from "./tuning.js";

/** Rounds grow by this factor, so that good packings come early and the last round still has most of the time. */
const growth = 4;

function* start(instance: Instance, { initial, ...context }: StartContext): Phase {
  const run = new Run(instance, context);
  const { count, dimension } = instance;
  const shortest = tuning.shortestRound * count * Math.min(dimension, 5);
  // A few spheres are best served by many short rounds, and many spheres by one long one.
  const longest = Math.max(shortest, tuning.longestRound * (count / 20) ** 3);
  const begin = run.now();
  const end = context.secondsLeft ? 0 : begin + (tuning.secs || 25 * shortest);
  if (tuning.rounds) {
    for (let k = 1; k <= tuning.rounds; k++) yield* round(run, begin + (k / tuning.rounds) * (end - begin), k === 1 || run.random.next() >= tuning.reheats);
    return;
  }

  yield* firstPacking(run, initial, Math.min(end, begin + Math.max(0.02, shortest)));

  const total = Math.min(end - run.now(), longest * growth / (growth - 1));
  const ramp = [(total * (growth - 1)) / growth];
  while (ramp[0] / growth > shortest) ramp.unshift(ramp[0] / growth);
  for (let left = end - run.now(); left > 0; left = end - run.now()) {
    const length = ramp.shift() ?? longest;
    const reheats = run.random.next() < (initial ? 0.8 : tuning.reheats);
    yield* round(run, left < 1.6 * length ? end : run.now() + length, !reheats);
    if (left < 1.6 * length) return;
  }
}

export const search: Strategy = {
  kind: "strategy",
  name: "search",
  summary: "Anneals soft spheres with swaps, hops between minima, then hardens the best",
  run: start,
};
