import type { Instance, Packing, Random } from "@phipack/core";
import { createSampler, periodsAt } from "@phipack/geometry";
import { gather, subset } from "@phipack/geometry/internal";
import { clearSites } from "../lattice/clear-sites.js";
import { stretchPacking } from "../soft/stretch.js";
import { starting } from "../tuning.js";
import { loadLoosely, scatter } from "./scatter.js";
import type { Start, StartSetting } from "./start.js";

const { largest, cut, draws } = starting.largestFirst;

/** Keeps the large spheres where they are, and draws a place for each of the others until it is clear of them. */
function fillAround(instance: Instance, large: readonly number[], placed: Packing, random: Random): Packing {
  const { count, dimension: n, pairReach, container } = instance;
  const centers = new Float64Array(count * n);
  for (const [at, i] of large.entries()) centers.set(placed.centers.subarray(at * n, (at + 1) * n), i * n);
  const sample = createSampler(container, placed.size, random);
  const periods = periodsAt(instance.cell, placed.size);
  const isLarge = new Set(large);
  let waiting = [...pairReach.keys()].filter((i) => !isLarge.has(i));
  for (let pass = 0; pass < draws && waiting.length > 0; pass++) {
    for (const i of waiting) sample(centers, i * n);
    const all = [...large, ...waiting];
    const { clear } = clearSites(gather(centers, n, all), gather(pairReach, 1, all), large.length, n, periods);
    const isClear = new Set(clear);
    waiting = waiting.filter((_, at) => !isClear.has(at));
  }
  return { centers, size: placed.size };
}

/**
 * Soft spheres cannot sort themselves out when some are many times larger than the rest. Then the large ones are packed
 * first, as a problem of their own, and the others start in the space between them.
 */
export function largestFirst({ system, protocol, random, searchOf }: StartSetting): Start | undefined {
  const { instance } = system.soft;
  const { length, jammedSize } = system.scales;
  if (!instance.pairReach.some((reach) => reach > largest * length)) return undefined;
  const large = [...instance.pairReach.keys()].filter((i) => instance.pairReach[i] > cut * length);
  const packAlone = searchOf(subset(instance, large));
  return {
    weight: 1,
    protocol,
    *place(seconds) {
      const placed = yield* packAlone(Math.min(seconds, 0.05 * large.length ** 2));
      if (!placed) return yield* scatter({ system, protocol, random }).place(seconds);
      const roomy = stretchPacking(instance.container, placed, Math.max(placed.size, jammedSize));
      loadLoosely(system, fillAround(instance, large, roomy, random), random);
      return 0;
    },
  };
}
