import type { Random } from "@phipack/core";
import type { Snapshot } from "../kernel/soft-packing.js";
import type { Protocol } from "../measures/protocol.js";
import type { Moves } from "../moves/index.js";
import type { Phase } from "../phase.js";
import { equilibrate } from "../soft/affine.js";
import { neutralDilation } from "../soft/dilation.js";
import type { SoftSystem } from "../soft/system.js";
import { between, tuning } from "../tuning.js";
import { Finalists } from "./finalists.js";

const stages = 6;

/** Hops at one pressure and temperature, and ends on the lowest minimum that it met. */
function* hopStage(
  system: SoftSystem,
  moves: Moves,
  random: Random,
  finalists: Finalists,
  temperature: number,
  protocol: Protocol,
  until: number,
): Phase {
  const { soft } = system;
  const { kernel } = soft;
  const tolerance = system.tolerance(protocol.hopTolerance);
  let energy = yield* system.relax(protocol.hopTolerance, 1000, until);
  let least = energy;
  const current = soft.snapshot();
  const lowest = soft.snapshot();
  finalists.offer(system.hardSize(), 2e-3 * soft.size * system.softness);
  // Reading the clock costs as much as a hop among a few spheres.
  const batch = Math.ceil(Math.min(4, 1000 / soft.instance.count));
  const steps = Math.min(400, 4 * Math.ceil(1e5 / soft.instance.count / soft.instance.dimension));
  for (let hops = 1; hops % batch !== 0 || system.clock.now() < until; hops++) {
    if (hops % (2 * batch) === 0 || batch === 1) yield;
    moves.perturb();
    // The Metropolis threshold is drawn first, so that a trial that cannot meet it is dropped early.
    const goal = energy - temperature * Math.log(1 - random.next());
    kernel.beginDescent();
    let trial = kernel.descend(steps, tolerance, goal, tuning.patience);
    for (let left = 400 - steps; left > 0 && !kernel.converged.value && system.clock.now() < until; left -= steps) {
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
    finalists.offer(system.hardSize(), 2e-3 * soft.size * system.softness);
    if (energy >= least) continue;
    least = energy;
    soft.saveTo(lowest);
  }
  soft.restore(lowest);
}

/** Basin hopping until the given time, as pressure and temperature fall. Returns the minima worth hardening. */
export function* hop(
  system: SoftSystem,
  moves: Moves,
  protocol: Protocol,
  random: Random,
  until: number,
): Phase<Snapshot[]> {
  moves.holes.age = Infinity;
  const finalists = new Finalists(system.soft, Math.round(tuning.finalists));
  const begin = system.clock.now();
  for (let stage = 0, dilation = system.soft.dilation / system.softness; stage < stages; stage++) {
    const progress = stage / (stages - 1);
    const softness = system.softnessScale * between(...protocol.hopSoftness, progress);
    system.setSoftness(softness, dilation * softness);
    system.useFastEnergy(tuning.hopSkin, tuning.hopLeeway, tuning.hopWallError * softness);
    if (protocol.dilates) {
      yield* equilibrate(system, until);
      yield* system.relax(0.05, 100, until);
      dilation = tuning.hopDilation * neutralDilation(system);
      system.setSoftness(softness, dilation * softness);
    }
    yield* equilibrate(system, until);
    const temperature = system.temperature(between(...protocol.hopHeat, progress));
    const end = begin + ((stage + 1) / stages) * (until - begin);
    yield* hopStage(system, moves, random, finalists, temperature, protocol, end);
  }
  return [system.soft.snapshot(), ...finalists.snapshots()];
}
