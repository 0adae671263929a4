import { Finalists } from "./finalists.js";
import { Moves } from "./moves.js";
import type { Phase, Run } from "./run.js";
import type { Snapshot } from "./soft-packing.js";
import { between, tuning } from "./tuning.js";

const stages = 6;

/** Hops at one pressure and temperature, and ends on the lowest minimum that it met. */
function* hopStage(run: Run, moves: Moves, finalists: Finalists, temperature: number, until: number): Phase {
  const { soft, random } = run;
  const { kernel } = soft;
  const tolerance = run.tolerance(tuning.hopTolerance);
  let energy = yield* run.relax(tuning.hopTolerance, 1000, until);
  let least = energy;
  const current = soft.snapshot();
  const lowest = soft.snapshot();
  finalists.offer(run.hardSize(), 2e-3 * soft.size * run.softness);
  for (let hops = 1; hops % 4 !== 0 || run.now() < until; hops++) {
    if (hops % 8 === 0) yield;
    moves.perturb();
    // The Metropolis threshold is drawn first, so that a trial that cannot meet it is dropped early.
    const goal = energy - temperature * Math.log(1 - random.next());
    kernel.beginDescent();
    const trial = kernel.descend(400, tolerance, goal, tuning.patience);
    if (!(trial < goal)) {
      soft.restore(current);
      continue;
    }
    if (Math.abs(trial - energy) > 0.1 * temperature) moves.noteChange();
    energy = trial;
    soft.saveTo(current);
    finalists.offer(run.hardSize(), 2e-3 * soft.size * run.softness);
    if (energy >= least) continue;
    least = energy;
    soft.saveTo(lowest);
  }
  soft.restore(lowest);
}

/** Basin hopping until the given time, as pressure and temperature fall. Returns the minima worth hardening. */
export function* hop(run: Run, until: number): Phase<Snapshot[]> {
  const moves = new Moves(run);
  const finalists = new Finalists(run.soft, Math.round(tuning.finalists));
  const begin = run.now();
  for (let stage = 0; stage < stages; stage++) {
    const progress = stage / (stages - 1);
    run.press(run.give * between(...run.pace.hopSoftness, progress));
    run.rough(tuning.hopSkin, tuning.hopLeeway, tuning.hopWallError * run.softness);
    const temperature = run.temperature(between(...run.pace.hopHeat, progress));
    yield* hopStage(run, moves, finalists, temperature, begin + ((stage + 1) / stages) * (until - begin));
  }
  return [run.soft.snapshot(), ...finalists.snapshots()];
}
