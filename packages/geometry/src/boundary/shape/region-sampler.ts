import type { Random } from "@phipack/core";
import type { Depths } from "../index/depths.js";
import type { FacetTree } from "../index/facet-tree.js";
import type { Rays } from "../index/rays.js";
import type { SurfaceSampler } from "./surface.js";

/**
 * Returns a function that gives a random point of the region. It draws from the bounding box. Where that keeps missing,
 * as in a thin shell, it draws chords along the boundary's normals instead, and takes a point of one by their lengths.
 */
export function createRegionSampler(
  parts: { tree: FacetTree; depths: Depths; rays: Rays; normals: Float64Array },
  pick: SurfaceSampler,
): (random: Random) => Float64Array {
  const { tree, depths, rays, normals } = parts;
  const { dimension: n, half } = tree;
  const point = new Float64Array(3);
  const foot = new Float64Array(3);
  return (random) => {
    for (let attempt = 0; attempt < 64; attempt++) {
      for (let k = 0; k < n; k++) point[k] = half[k] * (2 * random.next() - 1);
      if (depths.atLeast(point, 0) >= 0) return point;
    }
    for (let chord = 0, total = 0; chord < 8 || (total === 0 && chord < 1000); chord++) {
      const at = 3 * pick(random, foot);
      rays.cast(foot, normals[at], normals[at + 1], normals[at + 2]);
      if (rays.crossings % 2 === 0) continue;
      total += rays.firstDistance;
      if (random.next() * total > rays.firstDistance) continue;
      const along = random.next() * rays.firstDistance;
      for (let k = 0; k < n; k++) point[k] = foot[k] + along * normals[at + k];
    }
    return point;
  };
}
