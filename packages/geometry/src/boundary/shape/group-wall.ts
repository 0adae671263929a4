import type { Wall, WallBatch } from "@phipack/core";
import type { Depths } from "../index/depths.js";
import { everyGroup, type FacetTree } from "../index/facet-tree.js";
import { frameSize, uAt, vAt, wAt } from "../index/frames.js";

/** Where a tree's shape lies in a container of size 1: its point q is at `shift + length·q`. */
export interface Placement {
  readonly shift: readonly number[];
  readonly length: number;
}

/**
 * The wall that one group of facets makes. Inside the region its distance is that to the group. Outside it is that less
 * twice the distance to the boundary, so that it is continuous, and the least of all walls is the signed distance.
 */
export function groupWall(
  { tree, depths, normals }: { tree: FacetTree; depths: Depths; normals: Float64Array },
  group: number,
  { shift, length }: Placement,
): Omit<Wall, "name"> {
  const { dimension: n, frames, offset } = tree;
  const origin = Float64Array.from(shift);
  const point = new Float64Array(3);
  const slope = new Float64Array(3);

  /** Adds to `slope` a multiple of the gradient of the distance that the tree has just found, and returns that. */
  const addGradient = (facet: number, factor: number, side: number): number => {
    const distance = tree.distance();
    const at = facet * frameSize;
    for (let k = 0; k < n; k++) {
      const away =
        offset[0] * frames[at + uAt + k] + offset[1] * frames[at + vAt + k] + offset[2] * frames[at + wAt + k];
      slope[k] += factor * (distance > 1e-13 ? away / distance : side * normals[3 * facet + k]);
    }
    return distance;
  };

  /** The wall's distance at `point`, with its gradient in `slope`, or Infinity if it is beyond `horizon`. */
  const measure = (horizon: number): number => {
    const depth = depths.atLeast(point, horizon);
    if (depth >= horizon) return Infinity;
    for (let k = 0; k < n; k++) slope[k] = 0;
    let outside = 0;
    if (depth < 0) {
      const nearest = tree.nearest(point, everyGroup, Infinity);
      if (nearest >= 0) outside = addGradient(nearest, -2, -1);
    }
    const facet = tree.nearest(point, 1 << group, horizon + 2 * outside);
    return facet < 0 ? Infinity : addGradient(facet, 1, depth < 0 ? -1 : 1) - 2 * outside;
  };

  const evaluate = ({ count, size, centers, reach, phi, gradient, sizeGradient }: WallBatch): void => {
    // A minimiser may try a size of 0 or less.
    const shrink = 1 / Math.max(size, 1e-100);
    for (let i = 0, at = 0; i < count; i++, at += n) {
      for (let k = 0; k < n; k++) point[k] = (centers[at + k] * shrink - origin[k]) / length;
      const distance = length * measure(reach[i] > 0 ? (2 * reach[i] * shrink) / length : Infinity);
      const isFar = distance === Infinity;
      // The distance is homogeneous in centre and size, so Euler's theorem gives its derivative in the size.
      let growth = distance;
      for (let k = 0; k < n; k++) {
        gradient[at + k] = isFar ? 0 : slope[k];
        growth -= slope[k] * centers[at + k] * shrink;
      }
      sizeGradient[i] = isFar ? 0 : growth;
      phi[i] = isFar ? reach[i] : distance / shrink - reach[i];
    }
  };
  return { clearance: "wall", flat: false, evaluate };
}
