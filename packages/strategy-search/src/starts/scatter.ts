import type { Packing, Random } from "@phipack/core";
import { createSampler } from "@phipack/geometry";
import { fitWalls } from "../soft/fit-walls.js";
import type { SoftSystem } from "../soft/system.js";
import type { Start, StartSetting } from "./start.js";

/** Loads spheres that were placed with no regard for the walls. */
export function loadLoosely({ soft, scales }: SoftSystem, packing: Packing, random: Random): void {
  soft.load(packing);
  // In a very narrow bowl a sphere may start far below where it fits, with almost no force to lift it.
  fitWalls(soft);
  const largest = soft.wallReach[soft.slotOf[soft.instance.count - 1]];
  soft.size = Math.max(packing.size, soft.size - 2 * largest);
  soft.jiggle(random, scales.length / 100);
}

/** Puts the spheres at random points of a container that is about large enough. */
export function scatter({ system, protocol, random }: Pick<StartSetting, "system" | "protocol" | "random">): Start {
  const { count, dimension: n, container } = system.soft.instance;
  const size = system.scales.jammedSize;
  return {
    weight: 1,
    protocol,
    *place() {
      const sample = createSampler(container, size, random);
      const centers = new Float64Array(count * n);
      for (let i = 0; i < count; i++) sample(centers, i * n);
      loadLoosely(system, { centers, size }, random);
      yield;
      return 0;
    },
  };
}
