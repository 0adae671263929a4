import type { Random } from "@phipack/core";
import { createSampler } from "@phipack/geometry";
import { wallGaps } from "@phipack/geometry/internal";
import type { SoftPacking } from "../kernel/soft-packing.js";

/**
 * For overlaps that no growth of the container relieves, as below the waist of an hourglass: enlarges the container,
 * and moves the most stressed spheres into the new space. It grows by more after each earlier eviction, whose spheres
 * may have fallen back.
 */
export function evict(soft: SoftPacking, random: Random, earlier: number): void {
  const { container, count, dimension: n, wallReach, lowerBound } = soft.instance;
  const packing = soft.toPacking();
  const stress = soft.stress();
  const ranked = [...stress.keys()].sort((a, b) => stress[b] - stress[a]);
  const squeezed = ranked.filter((slot) => stress[slot] > stress[ranked[0]] / 4).length;
  const evicted = ranked
    .slice(0, Math.ceil(Math.min(squeezed / 12, count / 20)))
    .map((slot) => soft.original[soft.sphereOf[slot]]);
  const size = Math.max(packing.size, lowerBound) + (3 + earlier) * Math.max(...evicted.map((i) => wallReach[i]));
  const sample = createSampler(container, size, random);
  const point = new Float64Array(n);
  const roomAt = (at: number): number => wallGaps(container, { centers: point, size: at }, () => 0)[0];
  for (const sphere of evicted) {
    for (let tries = 0, best = -Infinity; tries < 200; tries++) {
      sample(point, 0);
      const score = roomAt(size) - Math.max(0, 2 * roomAt(packing.size));
      if (score <= best) continue;
      best = score;
      packing.centers.set(point, sphere * n);
      if (tries > 20 && score > wallReach[sphere]) break;
    }
  }
  soft.load({ centers: packing.centers, size });
}
