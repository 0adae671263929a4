import { isTiny } from "../measures/protocol.js";
import { tuning } from "../tuning.js";
import type { Move, MoveSetting } from "./move.js";

/** Every sphere moves at random. */
export function shake({ soft, length, random }: MoveSetting): Move {
  return {
    weight: isTiny(soft.instance) ? tuning.tinyShakes : tuning.shakes,
    apply: () => soft.jiggle(random, tuning.shake * length * (0.2 + 0.8 * random.next())),
  };
}
