import type { Random } from "@phipack/core";
import type { Snapshot } from "../kernel/soft-packing.js";
import type { Pace } from "../measures/pace.js";
import type { Moves } from "../moves/index.js";
import type { Phase } from "../phase.js";
import { rebalance } from "../soft/balance.js";
import type { Press } from "../soft/press.js";
import { neutralSwell } from "../soft/swell.js";
import { between, tuning } from "../tuning.js";
import { Finalists } from "./finalists.js";

const stages = 6;

/** Hops at one pressure and temperature, and ends on the lowest minimum that it met. */
function* hopStage(
  press: Press,
  moves: Moves,
  random: Random,
  finalists: Finalists,
  temperature: number,
  pace: Pace,
  until: number,
): Phase {
  const { soft } = press;
  const { kernel } = soft;
  const tolerance = press.tolerance(pace.hopTolerance);
  let energy = yield* press.relax(pace.hopTolerance, 1000, until);
  let least = energy;
  const current = soft.snapshot();
  const lowest = soft.snapshot();
  finalists.offer(press.hardSize(), 2e-3 * soft.size * press.softness);
  // Reading the clock costs as much as a hop among a few spheres.
  const batch = Math.ceil(Math.min(4, 1000 / soft.instance.count));
  const steps = Math.min(400, 4 * Math.ceil(1e5 / soft.instance.count / soft.instance.dimension));
  for (let hops = 1; hops % batch !== 0 || press.clock.now() < until; hops++) {
    if (hops % (2 * batch) === 0 || batch === 1) yield;
    moves.perturb();
    // The Metropolis threshold is drawn first, so that a trial that cannot meet it is dropped early.
    const goal = energy - temperature * Math.log(1 - random.next());
    kernel.beginDescent();
    let trial = kernel.descend(steps, tolerance, goal, tuning.patience);
    for (let left = 400 - steps; left > 0 && !kernel.settled.value && press.clock.now() < until; left -= steps) {
      yield;
      trial = kernel.descend(steps, tolerance, goal, tuning.patience);
    }
    moves.note(trial < goal && Math.abs(trial - energy) > 0.1 * temperature ? Math.sign(trial - energy) : 0);
    if (!(trial < goal)) {
      soft.restore(current);
      continue;
    }
    energy = trial;
    soft.saveTo(current);
    finalists.offer(press.hardSize(), 2e-3 * soft.size * press.softness);
    if (energy >= least) continue;
    least = energy;
    soft.saveTo(lowest);
  }
  soft.restore(lowest);
}

/** Basin hopping until the given time, as pressure and temperature fall. Returns the minima worth hardening. */
export function* hop(press: Press, moves: Moves, pace: Pace, random: Random, until: number): Phase<Snapshot[]> {
  moves.vacancies.forget();
  const finalists = new Finalists(press.soft, Math.round(tuning.finalists));
  const begin = press.clock.now();
  for (let stage = 0, swell = press.soft.swell / press.softness; stage < stages; stage++) {
    const progress = stage / (stages - 1);
    const softness = press.give * between(...pace.hopSoftness, progress);
    press.squeeze(softness, swell * softness);
    press.rough(tuning.hopSkin, tuning.hopLeeway, tuning.hopWallError * softness);
    if (pace.swells) {
      yield* rebalance(press, until);
      yield* press.relax(0.05, 100, until);
      swell = tuning.hopSwell * neutralSwell(press);
      press.squeeze(softness, swell * softness);
    }
    yield* rebalance(press, until);
    const temperature = press.temperature(between(...pace.hopHeat, progress));
    const end = begin + ((stage + 1) / stages) * (until - begin);
    yield* hopStage(press, moves, random, finalists, temperature, pace, end);
  }
  return [press.soft.snapshot(), ...finalists.snapshots()];
}
