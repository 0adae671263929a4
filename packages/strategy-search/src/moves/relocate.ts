import { isTiny } from "../measures/protocol.js";
import { tuning } from "../tuning.js";
import type { Move, MoveSetting } from "./move.js";

/** A sphere that nearly fits, or one of the smallest, goes into one of the larger holes. */
export function relocate({ soft, holes, protocol, random }: MoveSetting): Move | undefined {
  if (isTiny(soft.instance)) return undefined;
  const radius = Float64Array.from(soft.original, (i) => soft.instance.radii[i]);
  return {
    weight: protocol.relocations,
    apply() {
      const hole = holes.choose();
      const largest = Math.max(tuning.squeeze * hole.room, 1.3 * radius[0]);
      let candidates = 1;
      while (candidates < radius.length && radius[candidates] <= largest) candidates++;
      holes.moveTo(hole, soft.slotOf[random.integer(candidates)]);
    },
  };
}
