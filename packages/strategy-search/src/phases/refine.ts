import type { Random } from "@phipack/core";
import type { Snapshot } from "../kernel/soft-packing.js";
import type { Moves } from "../moves/index.js";
import type { Work } from "../phase.js";
import type { SoftSystem } from "../soft/system.js";
import { between, type Range, refining } from "../tuning.js";
import { Continuation } from "./continuation.js";
import { walk } from "./walk.js";

/**
 * Basin hopping on the size that nearly hard spheres need, from the best of these minima until the given time. Soft
 * spheres merge minima that differ in how a row buckles or which spheres rattle, and rank the others wrongly.
 */
export function* refine(
  system: SoftSystem,
  moves: Moves,
  softness: Range,
  random: Random,
  minima: readonly Snapshot[],
  until: number,
): Work {
  const { soft } = system;
  const hardest = between(...softness, random.next());
  const continuation = new Continuation(system, hardest, refining.levels.softest * system.maxSoftnessScale);
  const { levels } = continuation;
  const first = continuation.levelAt(system.softness);
  const smallest = soft.snapshot();
  let least = Infinity;
  for (const minimum of minima) {
    soft.restore(minimum);
    const reached = yield* continuation.descend(first, least, until);
    if (reached >= least) continue;
    least = reached;
    soft.saveTo(smallest);
  }
  soft.restore(smallest);
  moves.holes.age = Infinity;
  const bottom = continuation.levelAt(refining.levels.hardest);
  const relax = (size: number): Work<number> => {
    const level = bottom + random.integer(levels.length - bottom);
    const goal = size * (1 - refining.heat * levels[level].softness * Math.log(1 - random.next()));
    return continuation.descend(level, goal, until);
  };
  yield* walk(system, moves, { relax, resolution: 0 }, least, until);
  system.setSoftness(hardest);
}
