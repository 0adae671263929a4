import type { Packing, Random } from "@phipack/core";
import { createSampler } from "@phipack/geometry";
import { fitWalls } from "../soft/fit-walls.js";
import type { Press } from "../soft/press.js";
import type { Start, StartSetting } from "./start.js";

/** Loads spheres that were placed with no regard for the walls. */
export function loadLoosely({ soft, scales }: Press, packing: Packing, random: Random): void {
  soft.load(packing);
  // In a very narrow bowl a sphere may start far below where it fits, with almost no force to lift it.
  fitWalls(soft);
  const largest = soft.wallReach[soft.slotOf[soft.instance.count - 1]];
  soft.size = Math.max(packing.size, soft.size - 2 * largest);
  soft.jiggle(random, scales.length / 100);
}

/** Puts the spheres at random points of a container that is about large enough. */
export function scatter({ press, pace, random }: Pick<StartSetting, "press" | "pace" | "random">): Start {
  const { count, dimension: n, container } = press.soft.instance;
  const size = press.scales.jammedSize;
  return {
    weight: 1,
    pace,
    *place() {
      const sample = createSampler(container, size, random);
      const centers = new Float64Array(count * n);
      for (let i = 0; i < count; i++) sample(centers, i * n);
      loadLoosely(press, { centers, size }, random);
      yield;
      return 0;
    },
  };
}
