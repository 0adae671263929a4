import { createRandom, type Instance, type Reach } from "@phipack/core";
import { createSampler } from "../shape/sampler.js";
import { Probe } from "./probe.js";

/** Shares of the height at which the upright axis is tried. A bowl or a cone is widest at the top. */
const heights = [0.5, 0.75, 0.25, 1, 0];
const randomTries = 200;

/** A centre at which one sphere fits, if one is found. The same question always gets the same answer. */
export function findFreeSpot(instance: Instance, size: number, reach: Reach): Float64Array | undefined {
  const { container, dimension: n } = instance;
  const { low, high } = container.bounds(size);
  const probe = new Probe(instance, size);
  for (const share of heights) {
    probe.point.set(low.map((least, k) => least + (k === n - 1 ? share : 0.5) * (high[k] - least)));
    if (probe.pushInside(reach)) return probe.point;
  }
  const sample = createSampler(container, size, createRandom(0));
  for (let tries = 0; tries < randomTries; tries++) {
    sample(probe.point, 0);
    if (probe.pushInside(reach)) return probe.point;
  }
  return undefined;
}
