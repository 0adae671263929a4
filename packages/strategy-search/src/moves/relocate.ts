// Moves that put a sphere into one of the larger holes.
import { isTiny } from "../measures/protocol.js";
import { moving } from "../tuning.js";
import type { Move, MoveSetting } from "./move.js";
import { tournament } from "./tournament.js";

/** The sphere is one that nearly fits, or one of the smallest. */
export function relocate({ soft, holes, protocol, random }: MoveSetting): Move | undefined {
  if (isTiny(soft.instance)) return undefined;
  const radius = Float64Array.from(soft.original, (i) => soft.instance.radii[i]);
  return {
    weight: protocol.moves.relocate,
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
export function relocateStressed({ soft, holes, spacing, random }: MoveSetting): Move | undefined {
  if (!spacing || isTiny(soft.instance)) return undefined;
  const { count } = soft.instance;
  const draws = (): number => Math.exp(Math.log(moving.relocateStressed.draws * count) * Math.sqrt(random.next()));
  return {
    weight: moving.relocateStressed.weight,
    apply() {
      const stress = soft.stress();
      const slot = tournament(count, draws, random, (a, b) => stress[b] - stress[a]);
      holes.moveTo(holes.choose(), slot);
    },
  };
}
