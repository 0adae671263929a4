import type { Instance, StartContext, Strategy } from "@phipack/core";
import { Bed } from "./beds/bed.js";
import { Clock } from "./clock.js";
import { fill } from "./fill/fill.js";
import { lanes0, lanes1, lanes2, lanes3 } from "./generated/kernels.js";
import { provideKernels } from "./kernel/kernel.js";
import { assist, decomposedFrom, type Invitation } from "./kernel/threads.js";
import { shortestRound } from "./measures/protocol.js";
import { isGlassy } from "./measures/size-classes.js";
import type { Phase } from "./phase.js";
import { standardSeconds } from "./schedule/minimize-size.js";
import { restart } from "./schedule/restart.js";
import { upTo } from "./tuning.js";

provideKernels({ 0: lanes0, 1: lanes1, 2: lanes2, 3: lanes3 });

function* run(instance: Instance, { initial, random, secondsLeft, callHelp, leader }: StartContext): Phase {
  const clock = new Clock(secondsLeft, callHelp);
  const { structure, cell, count, size } = instance;
  if (structure || (cell && count >= upTo.periodicRounds && isGlassy(instance))) {
    return yield* new Bed(instance, random, clock).search(initial, secondsLeft && 0);
  }
  if (cell && size !== undefined && (yield* new Bed(instance, random, clock).atGivenSize(0))) return;
  const end = secondsLeft ? 0 : clock.now() + standardSeconds(shortestRound(count, instance.dimension));
  yield* restart(instance, { random, initial, leader }, clock, end);
}

export const search: Strategy = {
  kind: "strategy",
  name: "search",
  summary: "Lays lattices, anneals soft spheres with swaps, hops between minima, then hardens the best",
  firstPacking: true,
  honoursPeriodic: true,
  structures: ["random", "settled"],
  sharedFrom: decomposedFrom,
  assist: (invitation) => assist(invitation as Invitation),
  run,
  fill,
};
