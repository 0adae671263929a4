import { crystalPace } from "../measures/pace.js";
import { tuning } from "../tuning.js";
import type { Start, StartSetting } from "./start.js";

/** Goes on from the best packing, too cold to melt a crystal, so that only its rim and its faults change. */
export function rim({ press, best, order, random }: StartSetting): Start | undefined {
  if (!order) return undefined;
  return {
    weight: tuning.rimWeight,
    pace: crystalPace(press.soft.instance),
    *place() {
      if (!best.packing) return undefined;
      press.soft.load(best.packing);
      yield;
      return tuning.latticeFrom0 + (tuning.latticeFrom1 - tuning.latticeFrom0) * random.next();
    },
  };
}
