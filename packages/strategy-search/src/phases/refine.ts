import type { Random } from "@phipack/core";
import type { Snapshot } from "../kernel/soft-packing.js";
import type { Protocol } from "../measures/protocol.js";
import type { Moves } from "../moves/index.js";
import type { Work } from "../phase.js";
import type { SoftSystem } from "../soft/system.js";
import { between, tuning } from "../tuning.js";
import { Continuation } from "./continuation.js";

/**
 * Hops among nearly hard spheres until the given time, from the best of these packings, and ends on the smallest that it
 * met. Soft spheres merge minima that differ in how a row buckles or which spheres rattle, and rank the others wrongly.
 */
export function* refine(
  system: SoftSystem,
  moves: Moves,
  protocol: Protocol,
  random: Random,
  starts: readonly Snapshot[],
  until: number,
): Work<Snapshot> {
  const { soft, clock } = system;
  const hardest = between(...protocol.refineSoftness, random.next());
  const continuation = new Continuation(system, hardest, tuning.refineSoftest * system.maxSoftnessScale);
  const { levels } = continuation;
  const current = soft.snapshot();
  let size = Infinity;
  const first = Math.max(
    0,
    levels.findLastIndex(({ softness }) => softness <= system.softness),
  );
  for (const start of starts) {
    soft.restore(start);
    const reached = yield* continuation.descend(first, size, until);
    if (reached >= size) continue;
    size = reached;
    soft.saveTo(current);
  }
  soft.restore(current);
  moves.holes.age = Infinity;
  const lowest = soft.snapshot();
  const bottom = Math.max(
    0,
    levels.findLastIndex(({ softness }) => softness <= tuning.refineHardestStart),
  );
  for (let least = size; clock.now() < until; ) {
    yield;
    moves.perturb();
    const level = bottom + random.integer(levels.length - bottom);
    const goal = size * (1 - tuning.refineHeat * levels[level].softness * Math.log(1 - random.next()));
    const trial = yield* continuation.descend(level, goal, until);
    moves.note(trial < Infinity ? Math.sign(trial - size) : 0);
    if (trial === Infinity) {
      soft.restore(current);
      continue;
    }
    size = trial;
    soft.saveTo(current);
    if (size >= least) continue;
    least = size;
    soft.saveTo(lowest);
  }
  soft.restore(lowest);
  system.setSoftness(hardest);
  return lowest;
}
