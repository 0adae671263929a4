import type { Packing } from "@phipack/core";
import { createSampler } from "@phipack/geometry";
import { fitWalls } from "./fit-walls.js";
import { fillAround } from "./giants.js";
import type { Run } from "./run.js";
import { stretchPoints } from "./stretch.js";

function atRandom({ soft, scales, random }: Run): Packing {
  const { count, dimension: n, container } = soft.instance;
  const sample = createSampler(container, scales.jammedSize, random);
  const centers = new Float64Array(count * n);
  for (let i = 0; i < count; i++) sample(centers, i * n);
  return { centers, size: scales.jammedSize };
}

function amongGiants({ soft: { instance }, scales, random, giants }: Run, placed: Packing): Packing {
  const size = Math.max(placed.size, scales.jammedSize);
  const centers = placed.centers.slice();
  stretchPoints(instance.container, centers, instance.dimension, placed.size, size);
  return fillAround(instance, giants, { centers, size }, random);
}

/** Puts the spheres at random points of a container that is about large enough, around the giants if those are placed. */
export function scatter(run: Run, placedGiants?: Packing): void {
  const { soft, scales, random } = run;
  const packing = placedGiants ? amongGiants(run, placedGiants) : atRandom(run);
  soft.load(packing);
  // In a very narrow bowl a sphere may start far below where it fits, with almost no force to lift it.
  fitWalls(soft);
  const largest = soft.wallReach[soft.slotOf[soft.instance.count - 1]];
  soft.size = Math.max(packing.size, soft.size - 2 * largest);
  soft.jiggle(random, scales.length / 100);
}
