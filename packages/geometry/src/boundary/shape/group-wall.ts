import type { Wall, WallBatch } from "@phipack/core";
import type { Depths } from "../index/depths.js";
import { EdgeGrid } from "../index/edge-grid.js";
import { everyGroup, type FacetTree } from "../index/facet-tree.js";
import { frameSize, uAt, vAt, wAt } from "../index/frames.js";
import { throughGrid } from "./grid-wall.js";
import { leastSize, type Placement } from "./placement.js";

/**
 * The wall that one group of facets makes. At a distance d from the group, it gives d inside the region, and d − 2b
 * at a distance b outside. So each wall is continuous, and the least of them is the signed distance to the boundary.
 */
export function groupWall(
  { tree, depths, normals }: { tree: FacetTree; depths: Depths; normals: Float64Array },
  group: number,
  placement: Placement,
): Omit<Wall, "name"> {
  const { shift, length } = placement;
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

  const evaluateOne = (batch: WallBatch, i: number): void => {
    const { centers, reach, phi, gradient, sizeGradient } = batch;
    const size = Math.max(batch.size, leastSize);
    const at = i * n;
    for (let k = 0; k < n; k++) point[k] = (centers[at + k] / size - origin[k]) / length;
    const distance = length * measure(reach[i] > 0 ? (2 * reach[i]) / (size * length) : Infinity);
    const isFar = distance === Infinity;
    // The distance is homogeneous in centre and size, so Euler's theorem gives its derivative in the size.
    let growth = distance;
    for (let k = 0; k < n; k++) {
      gradient[at + k] = isFar ? 0 : slope[k];
      growth -= (slope[k] * centers[at + k]) / size;
    }
    sizeGradient[i] = isFar ? 0 : growth;
    phi[i] = isFar ? reach[i] : distance * size - reach[i];
  };

  const evaluateAll = (batch: WallBatch): void => {
    for (let i = 0; i < batch.count; i++) evaluateOne(batch, i);
  };
  const evaluate = n === 2 ? throughGrid(new EdgeGrid(tree, depths, 1 << group), placement, evaluateOne) : evaluateAll;
  return { clearance: "wall", flat: false, evaluate };
}
