import type { Random } from "@phipack/core";
import type { Snapshot } from "../kernel/soft-packing.js";
import type { Pace } from "../measures/pace.js";
import type { Moves } from "../moves/index.js";
import type { Work } from "../phase.js";
import type { Press } from "../soft/press.js";
import { between, tuning } from "../tuning.js";
import { Ladder } from "./ladder.js";

/**
 * Hops among nearly hard spheres until the given time, from the best of these packings, and ends on the smallest that it
 * met. Soft spheres merge minima that differ in how a row buckles or which spheres rattle, and rank the others wrongly.
 */
export function* refine(
  press: Press,
  moves: Moves,
  pace: Pace,
  random: Random,
  starts: readonly Snapshot[],
  until: number,
): Work<Snapshot> {
  const { soft, clock } = press;
  const hardest = between(...pace.refineSoftness, random.next());
  const ladder = new Ladder(press, hardest, tuning.refineSoftest * press.mostGive);
  const { rungs } = ladder;
  const current = soft.snapshot();
  let size = Infinity;
  const first = Math.max(
    0,
    rungs.findLastIndex(({ softness }) => softness <= press.softness),
  );
  for (const start of starts) {
    soft.restore(start);
    const reached = yield* ladder.descend(first, size, until);
    if (reached >= size) continue;
    size = reached;
    soft.saveTo(current);
  }
  soft.restore(current);
  moves.vacancies.forget();
  const lowest = soft.snapshot();
  const bottom = Math.max(
    0,
    rungs.findLastIndex(({ softness }) => softness <= tuning.refineHardestStart),
  );
  for (let least = size; clock.now() < until; ) {
    yield;
    moves.perturb();
    const rung = bottom + random.integer(rungs.length - bottom);
    const goal = size * (1 - tuning.refineHeat * rungs[rung].softness * Math.log(1 - random.next()));
    const trial = yield* ladder.descend(rung, goal, until);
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
  press.squeeze(hardest);
  return lowest;
}
