import type { Random } from "@phipack/core";
import type { FacetTree } from "../index/facet-tree.js";
import { measureOf, pointOn } from "../index/frames.js";
import { hair } from "../index/rays.js";
import type { Solid } from "./solid.js";

/** Writes a uniform random point just inside the boundary, and returns its facet. */
export type SurfaceSampler = (random: Random, out: Float64Array) => number;

export function createSurfaceSampler({ dimension: n, count, frames }: FacetTree, solid: Solid): SurfaceSampler {
  const { sides, normals } = solid;
  const upTo = new Float64Array(count);
  for (let facet = 0, sum = 0; facet < count; facet++) {
    sum += Math.abs(sides[facet]) * measureOf(frames, facet, n);
    upTo[facet] = sum;
  }
  return (random, out) => {
    const drawn = random.next() * upTo[count - 1];
    let facet = 0;
    for (let last = count - 1; facet < last; ) {
      const middle = (facet + last) >> 1;
      if (upTo[middle] > drawn) last = middle;
      else facet = middle + 1;
    }
    const [s, t] = [random.next(), n === 2 ? 0 : random.next()];
    if (s + t > 1) pointOn(frames, facet, 1 - s, 1 - t, out);
    else pointOn(frames, facet, s, t, out);
    for (let k = 0; k < n; k++) out[k] += hair * normals[3 * facet + k];
    return facet;
  };
}
