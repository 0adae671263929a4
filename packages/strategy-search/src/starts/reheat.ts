import { tuning } from "../tuning.js";
import type { Start, StartSetting } from "./start.js";

/** Warms the best packing so far. */
export function reheat({ press, best, pace, random }: StartSetting): Start {
  return {
    weight: tuning.reheats,
    pace,
    waits: true,
    *place() {
      if (!best.packing) return undefined;
      press.soft.load(best.packing);
      yield;
      return tuning.reheat0 + (tuning.reheat1 - tuning.reheat0) * random.next();
    },
  };
}
