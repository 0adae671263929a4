import type { Instance, StartContext, Strategy } from "@phipack/core";
import { firstPacking } from "./first-packing.js";
import { round } from "./round.js";
import { type Phase, Run } from "./run.js";
import { tuning } from "./tuning.js";

/** Rounds grow by this factor, so that good packings come early and the last round still has most of the time. */
const growth = 4;

/** The length of a start without a time limit, in shortest rounds. A small problem's rounds are too short for that. */
const fixedWork = { rounds: 25, leastSeconds: 0.4 };

function* start(instance: Instance, { initial, ...context }: StartContext): Phase {
  const run = new Run(instance, context);
  const { shortest, longest } = run.pace;
  const begin = run.now();
  const end = context.secondsLeft ? 0 : begin + Math.max(fixedWork.rounds * shortest, fixedWork.leastSeconds);
  yield* firstPacking(run, initial, Math.min(end, begin + Math.max(0.02, shortest)));

  const ramp = [Math.min(longest, (end - run.now()) * (1 - 1 / growth))];
  while (ramp[0] / growth > shortest) ramp.unshift(ramp[0] / growth);
  for (let left = end - run.now(); left > 0; left = end - run.now()) {
    const warms = run.random.next() < (initial ? 0.8 : ramp.length > 0 ? 0 : tuning.reheats);
    const length = ramp.shift() ?? longest;
    const isLast = left < 1.6 * length;
    yield* round(run, isLast ? end : run.now() + length, !warms);
    if (isLast) return;
  }
}

export const search: Strategy = {
  kind: "strategy",
  name: "search",
  summary: "Anneals soft spheres with swaps, hops between minima, then hardens the best",
  run: start,
};
