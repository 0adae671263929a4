// Soft spheres cannot sort themselves out when some are many times larger than the rest. Then the giants are packed
// first, as a problem of their own, and the others start in the space between them.
import type { Instance, Packing, Random } from "@phipack/core";
import { createSampler, NeighborSearch, nearestOffset, periodsAt } from "@phipack/geometry";
import { subset } from "@phipack/geometry/internal";
import { stretchPoints } from "../soft/stretch.js";
import { loadLoosely, scatter } from "./scatter.js";
import type { Start, StartSetting } from "./start.js";

/** The spheres to pack first: none, unless the largest is far above the length that the search works at. */
function findLarge({ pairReach }: Instance, length: number): number[] {
  if (!pairReach.some((reach) => reach > 4 * length)) return [];
  return [...pairReach.keys()].filter((i) => pairReach[i] > 2 * length);
}

/** Keeps the giants where they are, and gives every other sphere the random place, of several, that overlaps them least. */
function fillAround(instance: Instance, large: readonly number[], placed: Packing, random: Random): Packing {
  const { count, dimension: n, pairReach, container } = instance;
  const centers = new Float64Array(count * n);
  const depth = new Float64Array(count).fill(Infinity);
  for (const [at, i] of large.entries()) {
    centers.set(placed.centers.subarray(at * n, (at + 1) * n), i * n);
    depth[i] = 0;
  }
  const sample = createSampler(container, placed.size, random);
  const search = new NeighborSearch(n);
  const periods = periodsAt(instance.cell, placed.size);
  const offset = new Float64Array(n);
  const trial = new Float64Array(count * n);
  trial.set(placed.centers);
  for (let pass = 0, waiting = [...depth.keys()]; pass < 40; pass++) {
    waiting = waiting.filter((i) => depth[i] > 0);
    const members = [...large, ...waiting];
    for (let at = large.length; at < members.length; at++) sample(trial, at * n);
    const reach = Float64Array.from(members, (i) => pairReach[i]);
    const overlap = new Float64Array(members.length);
    for (let pair = search.find(trial, reach, periods) - 1; pair >= 0; pair--) {
      const one = Math.min(search.pairs[2 * pair], search.pairs[2 * pair + 1]);
      const other = Math.max(search.pairs[2 * pair], search.pairs[2 * pair + 1]);
      if (one < large.length)
        overlap[other] += reach[one] + reach[other] - Math.sqrt(nearestOffset(trial, one, other, periods, offset));
    }
    for (let at = large.length; at < members.length; at++) {
      if (overlap[at] >= depth[members[at]]) continue;
      depth[members[at]] = overlap[at];
      centers.set(trial.subarray(at * n, (at + 1) * n), members[at] * n);
    }
  }
  return { centers, size: placed.size };
}

export function largestFirst({ system, protocol, random, searchOf }: StartSetting): Start | undefined {
  const { soft, scales } = system;
  const { instance } = soft;
  const chosen = findLarge(instance, scales.length);
  if (chosen.length === 0) return undefined;
  const packAlone = searchOf(subset(instance, chosen));
  return {
    weight: 1,
    protocol,
    *place(seconds) {
      const placed = yield* packAlone(Math.min(seconds, 0.05 * chosen.length ** 2));
      if (!placed) return yield* scatter({ system, protocol, random }).place(seconds);
      const size = Math.max(placed.size, scales.jammedSize);
      const centers = placed.centers.slice();
      stretchPoints(instance.container, centers, instance.dimension, placed.size, size);
      loadLoosely(system, fillAround(instance, chosen, { centers, size }, random), random);
      return 0;
    },
  };
}
