import { isHandful } from "../measures/pace.js";
import { tuning } from "../tuning.js";
import type { Move, MoveSetting } from "./move.js";

/** A sphere that nearly fits, or one of the smallest, goes into one of the larger holes. */
export function relocate({ soft, vacancies, pace, random }: MoveSetting): Move | undefined {
  if (isHandful(soft.instance)) return undefined;
  const radius = Float64Array.from(soft.original, (i) => soft.instance.radii[i]);
  return {
    weight: pace.relocations,
    apply() {
      const hole = vacancies.choose();
      const largest = Math.max(tuning.squeeze * vacancies.roomIn(hole), 1.3 * radius[0]);
      let candidates = 1;
      while (candidates < radius.length && radius[candidates] <= largest) candidates++;
      vacancies.moveTo(hole, soft.slotOf[random.integer(candidates)]);
    },
  };
}
