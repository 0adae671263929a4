import { addAtRandom } from "@phipack/geometry/internal";
import { sizeAtNeck } from "../measures/neck.js";
import { neckProtocol } from "../measures/protocol.js";
import type { Work } from "../phase.js";
import type { SoftSystem } from "../soft/system.js";
import { firstSoftness, starting } from "../tuning.js";
import type { Start, StartSetting } from "./start.js";

/** Loads spheres that are apart and inside. */
export function* addOneByOne({ soft }: SoftSystem, random: StartSetting["random"]): Work<void> {
  const { count, dimension } = soft.instance;
  const steps = addAtRandom(soft.instance, random, starting.oneByOne.tries);
  for (let step = steps.next(); ; step = steps.next()) {
    if (step.done) return soft.load(step.value);
    soft.kernel.addWork(starting.oneByOne.work * (count + 20) * dimension);
    yield;
  }
}

/**
 * Random points overfill a chamber below a neck, and no growth of the container then relieves the overlaps. Spheres that
 * go in one by one, each where it is clear of the others, leave no chamber too full.
 */
export function oneByOne({ system, random }: StartSetting): Start | undefined {
  if (sizeAtNeck(system.soft.instance) === undefined) return undefined;
  return {
    weight: starting.oneByOne.weight,
    protocol: neckProtocol(system.soft.instance),
    *place() {
      yield* addOneByOne(system, random);
      system.setSoftness(firstSoftness.gentle);
      return 1;
    },
  };
}
