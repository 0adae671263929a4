import type { Instance, StartContext, Strategy } from "@phipack/core";
import { Clock } from "./clock.js";
import type { Phase } from "./phase.js";
import { firstPacking } from "./schedule/first-packing.js";
import { Rounds } from "./schedule/rounds.js";
import { tuning } from "./tuning.js";

/** Rounds grow by this factor, so that good packings come early and the last round still has most of the time. */
const growth = 4;

/** The length of a start without a time limit, in shortest rounds. A small problem's rounds are too short for that. */
const fixedWork = { rounds: 25, leastSeconds: 0.4 };

function* start(instance: Instance, { initial, random, secondsLeft }: StartContext): Phase {
  const clock = new Clock(secondsLeft);
  const rounds = new Rounds(instance, random, clock);
  const { shortest, longest } = rounds.pace;
  const begin = clock.now();
  const end = secondsLeft ? 0 : begin + Math.max(fixedWork.rounds * shortest, fixedWork.leastSeconds);
  yield* firstPacking(rounds, random, initial, Math.min(end, begin + Math.max(0.02, shortest)));

  const ramp = [Math.min(longest, (end - clock.now()) * (1 - 1 / growth))];
  while (ramp[0] / growth > shortest) ramp.unshift(ramp[0] / growth);
  for (let left = end - clock.now(); left > 0; left = end - clock.now()) {
    const warms = random.next() < (initial ? 0.8 : ramp.length > 0 ? 0 : tuning.reheats);
    const length = ramp.shift() ?? longest;
    const isLast = left < 1.6 * length;
    yield* rounds.round(isLast ? end : clock.now() + length, !warms);
    if (isLast) return;
  }
}

export const search: Strategy = {
  kind: "strategy",
  name: "search",
  summary: "Anneals soft spheres with swaps, hops between minima, then hardens the best",
  run: start,
};
