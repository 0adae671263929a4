import type { Random } from "@phipack/core";
import type { Snapshot } from "../kernel/soft-packing.js";
import type { Protocol } from "../measures/protocol.js";
import type { Moves } from "../moves/index.js";
import type { Work } from "../phase.js";
import { equilibrate } from "../soft/affine.js";
import type { SoftSystem } from "../soft/system.js";
import { between, hopping, residual } from "../tuning.js";
import { type Landscape, walk } from "./walk.js";

/** Minimises the energy after a hop, and returns it if it is below the goal, or Infinity. */
function* relaxTrial({ soft, clock }: SoftSystem, tolerance: number, goal: number, until: number): Work<number> {
  const { kernel, instance } = soft;
  const chunk = Math.min(hopping.steps.trial, 4 * Math.ceil(1e5 / instance.count / instance.dimension));
  kernel.beginDescent();
  for (let left = hopping.steps.trial - chunk; ; left -= chunk) {
    const energy = kernel.descend(chunk, tolerance, goal, hopping.patience);
    if (left <= 0 || kernel.converged.value || clock.now() >= until) return energy < goal ? energy : Infinity;
    yield;
  }
}

/** The Metropolis rule on the energy. Its threshold is drawn first, so that a trial that cannot meet it is dropped early. */
export function metropolis(
  system: SoftSystem,
  random: Random,
  temperature: number,
  force: number,
  until: number,
): Landscape {
  const tolerance = system.tolerance(force);
  return {
    relax: (energy) => relaxTrial(system, tolerance, energy - temperature * Math.log(1 - random.next()), until),
    resolution: hopping.same.energy * temperature,
  };
}

/** The dilation is a multiple of the softness. */
export function setHopSoftness(system: SoftSystem, softness: number, dilation: number): void {
  system.setSoftness(softness, dilation * softness);
  system.useFastEnergy({ ...hopping.accuracy, wallError: hopping.accuracy.wallError * softness });
}

/** Basin hopping on the energy until the given time, as pressure and temperature fall. Returns the best minima. */
export function* hop(system: SoftSystem, moves: Moves, how: Protocol, random: Random, until: number): Work<Snapshot[]> {
  const { soft } = system;
  const { stages, steps, same } = hopping;
  /** The few distinct minima that promise the smallest size, best first. */
  const finalists: { readonly size: number; readonly snapshot: Snapshot }[] = [];
  const onAccept = (): void => {
    const size = system.hardSize();
    const twin = finalists.findIndex((other) => Math.abs(other.size - size) <= same.size * soft.size * system.softness);
    const at = twin >= 0 ? twin : Math.min(finalists.length, hopping.finalists - 1);
    if (!(size < (finalists[at]?.size ?? Infinity))) return;
    finalists[at] = { size, snapshot: soft.snapshot() };
    finalists.sort((a, b) => a.size - b.size);
  };
  const batch = Math.ceil(Math.min(4, 1000 / soft.instance.count));
  const begin = system.clock.now();
  moves.holes.age = Infinity;
  for (let stage = 0, dilation = soft.dilation / system.softness; stage < stages; stage++) {
    const progress = stage / (stages - 1);
    const softness = system.softnessScale * between(...how.hopSoftness, progress);
    setHopSoftness(system, softness, dilation);
    if (how.dilates) {
      yield* equilibrate(system, until);
      yield* system.relax(residual.rough, steps.dilate, until);
      dilation = hopping.dilation.factor * system.neutralDilation();
      system.setSoftness(softness, dilation * softness);
    }
    yield* equilibrate(system, until);
    const temperature = system.temperature(between(...how.hopHeat, progress));
    const end = begin + ((stage + 1) / stages) * (until - begin);
    const rule = metropolis(system, random, temperature, how.hopTolerance, end);
    const energy = yield* system.relax(how.hopTolerance, steps.first, end);
    onAccept();
    yield* walk(system, moves, { ...rule, onAccept }, energy, end, { batch });
  }
  return [soft.snapshot(), ...finalists.map(({ snapshot }) => snapshot)];
}
