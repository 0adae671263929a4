import type { Instance, StartContext, Strategy } from "@phipack/core";
import { Clock } from "./clock.js";
import { fill } from "./fill/fill.js";
import type { Phase } from "./phase.js";
import { Rounds } from "./schedule/rounds.js";
import { shrink, standardSeconds } from "./schedule/shrink.js";

function* run(instance: Instance, { initial, random, secondsLeft }: StartContext): Phase {
  const clock = new Clock(secondsLeft);
  const rounds = new Rounds(instance, random, clock);
  yield* shrink(
    rounds,
    random,
    initial,
    secondsLeft ? 0 : clock.now() + standardSeconds(rounds.starts[0].pace.shortest),
  );
}

export const search: Strategy = {
  kind: "strategy",
  name: "search",
  summary: "Lays lattices, anneals soft spheres with swaps, hops between minima, then hardens the best",
  honoursPeriodic: true,
  run,
  fill: (stock, { initial, random, secondsLeft }) =>
    fill(stock, initial, random, new Clock(secondsLeft), secondsLeft?.()),
};
