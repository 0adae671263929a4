import type { FacetTree } from "../index/facet-tree.js";
import { frameSize, measureOf, pointOn, wAt } from "../index/frames.js";
import type { Rays } from "../index/rays.js";

/** The region within a boundary, in the coordinates of its tree. */
export interface Solid {
  /** By facet, as `Rays.inwardSide` gives it. A facet of no area has 0. */
  readonly sides: Int8Array;
  /** Three numbers by facet: its unit normal into the region, or zeros. */
  readonly normals: Float64Array;
  /** Three numbers by facet. */
  readonly middles: Float64Array;
  readonly volume: number;
  readonly centroid: readonly number[];
}

type Mass = Pick<Solid, "volume" | "centroid">;

/** By the divergence theorem. Returns nothing if parts cut through each other, so that a facet has no one inner side. */
function massFromFacets(tree: FacetTree, normals: Float64Array, middles: Float64Array): Mass | undefined {
  const { dimension: n, count, frames } = tree;
  // The flux of 1 and of each coordinate along each axis. It is the volume for a coordinate's own axis, and else 0.
  const flux = new Float64Array(12);
  const moment = [0, 0, 0];
  for (let facet = 0, at = 0; facet < count; facet++, at += 3) {
    const measure = measureOf(frames, facet, n);
    for (let i = 0; i < n; i++) {
      const outward = -measure * normals[at + i];
      flux[9 + i] += outward;
      for (let k = 0; k < n; k++) {
        flux[3 * i + k] += outward * middles[at + k];
        moment[k] += (outward * middles[at + i] * middles[at + k]) / (n + 1);
      }
    }
  }
  const volume = (flux[0] + flux[4] + flux[8]) / n;
  const isSound = flux.every(
    (value, at) => Math.abs(value - (at % 4 === 0 && at < 4 * n ? volume : 0)) <= 1e-3 * volume,
  );
  return isSound ? { volume, centroid: moment.map((value) => value / volume) } : undefined;
}

/** By counting evenly spread points. */
function massFromPoints({ dimension: n, half }: FacetTree, rays: Rays): Mass {
  const samples = 100_000;
  const strides = [0.8191725134, 0.6710436067, 0.5497004779];
  const point = new Float64Array(3);
  const sum = [0, 0, 0];
  let hits = 0;
  for (let sample = 1; sample <= samples; sample++) {
    for (let k = 0; k < n; k++) point[k] = half[k] * (2 * ((sample * strides[k]) % 1) - 1);
    if (!rays.isInside(point)) continue;
    hits++;
    for (let k = 0; k < n; k++) sum[k] += point[k];
  }
  const box = half.slice(0, n).reduce((product, width) => 2 * width * product, 1);
  return { volume: (box * hits) / samples, centroid: sum.map((value) => value / hits) };
}

export function measureSolid(tree: FacetTree, sides: Int8Array, rays: Rays): Solid {
  const { dimension: n, count, frames } = tree;
  const normals = new Float64Array(3 * count);
  const middles = new Float64Array(3 * count);
  const middle = new Float64Array(3);
  for (let facet = 0; facet < count; facet++) {
    const at = facet * frameSize;
    pointOn(frames, facet, 1 / n, 1 / n, middle);
    for (let k = 0; k < 3; k++) {
      middles[3 * facet + k] = middle[k];
      normals[3 * facet + k] = sides[facet] * frames[at + wAt + k];
    }
  }
  return { sides, normals, middles, ...(massFromFacets(tree, normals, middles) ?? massFromPoints(tree, rays)) };
}
