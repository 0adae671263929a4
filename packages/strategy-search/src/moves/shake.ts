import { isHandful } from "../measures/pace.js";
import { tuning } from "../tuning.js";
import type { Move, MoveSetting } from "./move.js";

/** Every sphere moves at random. */
export function shake({ soft, length, random }: MoveSetting): Move {
  return {
    weight: isHandful(soft.instance) ? tuning.handfulShakes : tuning.shakes,
    apply: () => soft.jiggle(random, tuning.shake * length * (0.2 + 0.8 * random.next())),
  };
}
