import type { Instance } from "@phipack/core";
import { createWallBatch } from "@phipack/geometry";
import { addAtRandom } from "@phipack/geometry/internal";
import { polishProtocol } from "../measures/protocol.js";
import type { Work } from "../phase.js";
import type { SoftSystem } from "../soft/system.js";
import { firstSoftness, starting, upTo } from "../tuning.js";
import type { Start, StartSetting } from "./start.js";

/** Whether the container narrows and widens again on the way up its middle, so that it has a chamber below a neck. */
export function hasNeck({ container, dimension: n, count, pairReach, lowerBound }: Instance): boolean {
  if (count > upTo.medium || !container.walls.some(({ clearance }) => clearance === "lid")) return false;
  const size = lowerBound + 2 * pairReach.reduce((sum, reach) => sum + reach);
  const { low, high } = container.bounds(size);
  const batch = { ...createWallBatch(n, 1), size };
  batch.centers.set(low.map((least, k) => (least + high[k]) / 2));
  const curved = container.walls.filter(({ flat, clearance }) => !flat && clearance === "wall");
  let [widest, neck] = [-Infinity, Infinity];
  for (let height = 0; low[n - 1] + height < high[n - 1] && curved.length > 0; height = 1.1 * height + 0.25) {
    batch.centers[n - 1] = low[n - 1] + height;
    const rooms = curved.map((wall) => {
      wall.evaluate(batch);
      return batch.phi[0];
    });
    const room = Math.min(...rooms);
    if (room > neck + 1e-6) return true;
    if (room < widest - 1e-6) neck = Math.min(neck, room);
    widest = Math.max(widest, room);
  }
  return false;
}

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
  if (!hasNeck(system.soft.instance)) return undefined;
  return {
    weight: starting.oneByOne.weight,
    protocol: polishProtocol(system.soft.instance, starting.oneByOne.softness),
    *place() {
      yield* addOneByOne(system, random);
      system.setSoftness(firstSoftness.gentle);
      return 1;
    },
  };
}
