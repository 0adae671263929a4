import { between, tuning } from "../tuning.js";
import type { Move, MoveSetting } from "./move.js";

/** Every sphere moves a little. Soft spheres would only slide back, but hard ones jam in another way. */
export function nudge({ soft, length, isHard, random }: MoveSetting): Move | undefined {
  if (!isHard) return undefined;
  return {
    weight: tuning.nudges,
    apply: () => soft.jiggle(random, length * between(0.02, 0.6, random.next())),
  };
}
