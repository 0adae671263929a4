// Moves that put a sphere into one of the larger holes.
import { isTiny } from "../measures/protocol.js";
import { moving } from "../tuning.js";
import { mayLookForHoles } from "./hole-cache.js";
import type { Move, MoveSetting } from "./move.js";
import { tournament } from "./tournament.js";

/** The sphere is one that nearly fits, or one of the smallest. */
export function relocate({ soft, holes, protocol, random, clock }: MoveSetting): Move | undefined {
  if (isTiny(soft.instance)) return undefined;
  const radius = Float64Array.from(soft.original, (i) => soft.instance.radii[i]);
  return {
    get weight() {
      return mayLookForHoles(clock) ? protocol.moves.relocate : 0;
    },
    apply() {
      const hole = holes.choose();
      const largest = Math.max(moving.relocate.oversize * hole.room, moving.relocate.smallest * radius[0]);
      let candidates = 1;
      while (candidates < radius.length && radius[candidates] <= largest) candidates++;
      holes.moveTo(hole, soft.slotOf[random.integer(candidates)]);
    },
  };
}

/** In a crystal, the sphere is a heavily stressed one. */
export function relocateStressed({ soft, holes, spacing, random, clock }: MoveSetting): Move | undefined {
  if (!spacing || isTiny(soft.instance)) return undefined;
  const { count } = soft.instance;
  const draws = (): number => Math.exp(Math.log(moving.relocateStressed.draws * count) * Math.sqrt(random.next()));
  return {
    get weight() {
      return mayLookForHoles(clock) ? moving.relocateStressed.weight : 0;
    },
    apply() {
      const stress = soft.stress();
      const slot = tournament(count, draws, random, (a, b) => stress[b] - stress[a]);
      holes.moveTo(holes.choose(), slot);
    },
  };
}
