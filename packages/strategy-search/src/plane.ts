// The search for circles at a free size, for a small bundle: it leaves out beds, fills and the kernels of other dimensions.
import type { Instance, Packing, Random } from "@phipack/core";
import { Clock } from "./clock.js";
import { lanes1 } from "./generated/kernels.js";
import { provideKernels } from "./kernel/kernel.js";
import type { Phase } from "./phase.js";
import { Best } from "./phases/best.js";
import { decompress } from "./phases/decompress.js";
import { separate } from "./phases/separate.js";
import { loadGiven } from "./schedule/first-packing.js";
import { restart } from "./schedule/restart.js";
import { SoftSystem } from "./soft/system.js";
import { mending } from "./tuning.js";

provideKernels({ 1: lanes1 });

/** The seconds that are left on the wall clock, or a fixed amount of work, in the seconds that it is counted as. */
export type Budget = (() => number) | number;

function clockFor(budget: Budget): [clock: Clock, end: number] {
  return typeof budget === "number" ? [new Clock(), budget] : [new Clock(budget), 0];
}

/** One restart. */
export function searchInPlane(instance: Instance, random: Random, budget: Budget): Phase {
  return restart(instance, { random }, ...clockFor(budget));
}

/** The feasible packing that is next to a given one, whose circles may overlap. It is finished even if that is late. */
export function* mendInPlane(instance: Instance, given: Packing, random: Random, budget: Budget): Phase {
  const [clock, end] = clockFor(budget);
  const system = new SoftSystem(instance, clock);
  loadGiven(system, given, random, mending.first);
  yield* decompress(system, new Best(), random, end, mending.finest);
}

/** Pushes the circles of a given packing apart at its own size, with no pressure, so that those with room stay still. */
export function* separateInPlane(instance: Instance, given: Packing, random: Random): Phase {
  const system = new SoftSystem(instance, new Clock());
  loadGiven(system, given, random, mending.first);
  const isApart = yield* separate(system, mending.inflation * system.scales.length, mending.patience);
  if (isApart) yield system.soft.toPacking();
}
