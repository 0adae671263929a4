import type { Instance, Packing, Random } from "@phipack/core";
import { scalesAsWhole } from "@phipack/core/internal";
import { freeRange } from "../instance/range.js";
import { pairDistance } from "../phi/pair.js";
import { createSampler } from "../shape/sampler.js";
import { nearestOffset, periodsAt, wrapCenters } from "../space/periods.js";
import { createWallBatch, reachFor } from "../walls/batch.js";

const mostPushes = 10;
/** The size grows by this factor each time a sphere has failed `triesPerSize` tries. */
const growth = 1.02;

/** Returns a function that pushes a sphere off the walls that it crosses, and says whether it is then inside. */
function createPusher(instance: Instance, centers: Float64Array): (sphere: number, size: number) => boolean {
  const { dimension: n, container, tolerance } = instance;
  const batch = createWallBatch(n, 1);
  const center = batch.centers;
  return (sphere, size) => {
    batch.size = size;
    for (let k = 0; k < n; k++) {
      const { middle, play } = freeRange(instance, sphere, k);
      center[k] = Math.min(Math.max(centers[sphere * n + k], middle - play), middle + play);
    }
    for (let push = 0; push < mostPushes; push++) {
      let isInside = true;
      for (const wall of container.walls) {
        wall.evaluate(batch);
        const depth = reachFor(instance, wall)[sphere] - batch.phi[0];
        if (depth <= tolerance) continue;
        isInside = false;
        for (let k = 0; k < n; k++) center[k] += depth * batch.gradient[k];
      }
      if (!isInside) continue;
      centers.set(center, sphere * n);
      return true;
    }
    return false;
  };
}

/**
 * A random feasible packing, by random sequential addition. The spheres go in one by one, largest first, and the
 * container grows whenever one finds no room, so that it ends large enough and little more.
 */
export function* addAtRandom(
  instance: Instance,
  random: Random,
  triesPerSize: number = 200,
): Generator<undefined, Packing> {
  const { dimension: n, count, container, radii } = instance;
  const centers = new Float64Array(count * n);
  const pushInside = createPusher(instance, centers);
  const order = [...radii.keys()].sort((a, b) => radii[b] - radii[a]);
  let size = instance.lowerBound * growth;
  let periods = periodsAt(instance.cell, size);
  let sample = createSampler(container, size, random);
  const offset = new Float64Array(n);
  const isClear = (sphere: number, placed: number): boolean => {
    // Only from inside the cell do the images of a sphere draw away as it grows.
    if (periods) wrapCenters(centers.subarray(sphere * n, (sphere + 1) * n), periods);
    for (let at = 0; at < placed; at++) {
      const apart = pairDistance(instance, sphere, order[at]);
      if (nearestOffset(centers, sphere, order[at], periods, offset) < apart * apart) return false;
    }
    return true;
  };

  for (const [placed, sphere] of order.entries()) {
    for (let tries = 1; ; tries++) {
      sample(centers, sphere * n);
      if (pushInside(sphere, size) && isClear(sphere, placed)) break;
      if (tries % triesPerSize > 0) continue;
      size *= growth;
      periods = periodsAt(instance.cell, size);
      // A drawn container need not hold its smaller self, but it holds the centres stretched with it.
      if (scalesAsWhole(container)) for (const at of centers.keys()) centers[at] *= growth;
      sample = createSampler(container, size, random);
      yield;
    }
    yield;
  }
  return { centers, size };
}
