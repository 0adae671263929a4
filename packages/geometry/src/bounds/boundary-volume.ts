// A volume that the inside of a closed boundary cannot exceed, whichever way its facets turn and even if they cross.
// The loops are too long for intervals, so each adds the worst that its rounding can do.
import type { Boundary } from "@phipack/core";

/** At size 1. */
export interface Measured {
  readonly low: readonly number[];
  readonly high: readonly number[];
  readonly mostVolume: number;
}

/** The greatest relative error of one rounding. */
const rounding = Number.EPSILON / 2;
/** Past so many crossings of an edge and a slab, an outline's area is left to the box around it. */
const mostCrossings = 2e7;

/**
 * Cuts the plane into upright slabs at the vertices, and pairs the edges in each from the bottom up. Along an upright
 * line, any pairing of the crossings spans at least the length that is inside, and this one spans just that.
 * `error` is the most by which a coordinate may differ from the one that is written.
 */
function mostArea({ vertices, facets }: Boundary, error: number): number {
  const edges: { x: number; y: number; end: number; slope: number; from: number; to: number }[] = [];
  let perimeter = 0;
  for (let at = 0; at < facets.length; at += 2) {
    const [a, b] = [2 * facets[at], 2 * facets[at + 1]].sort((one, other) => vertices[one] - vertices[other]);
    const [run, rise] = [vertices[b] - vertices[a], vertices[b + 1] - vertices[a + 1]];
    perimeter += run + Math.abs(rise) + 4 * error;
    if (run > 0)
      edges.push({ x: vertices[a], y: vertices[a + 1], end: vertices[b], slope: rise / run, from: 0, to: 0 });
  }
  edges.sort((a, b) => b.x - a.x);
  const cuts = Float64Array.from(new Set(edges.flatMap(({ x, end }) => [x, end]))).sort();
  let open: typeof edges = [];
  let [area, crossings, mostOpen] = [0, 0, 0];
  for (let at = 1; at < cuts.length; at++) {
    const [left, right] = [cuts[at - 1], cuts[at]];
    open = open.filter(({ end }) => end > left);
    while (edges.length > 0 && edges[edges.length - 1].x <= left) open.push(...edges.splice(-1));
    crossings += open.length;
    mostOpen = Math.max(mostOpen, open.length);
    if (crossings > mostCrossings || open.length % 2 === 1) return Infinity;
    for (const edge of open) {
      edge.from = edge.y + (left - edge.x) * edge.slope;
      edge.to = edge.y + (right - edge.x) * edge.slope;
    }
    open.sort((a, b) => a.from + a.to - b.from - b.to);
    let heights = 0;
    for (let i = 0; i < open.length; i += 2) {
      heights += Math.abs(open[i + 1].from - open[i].from) + Math.abs(open[i + 1].to - open[i].to);
    }
    area += (heights * (right - left)) / 2;
  }
  // A height is wrong by at most 11 errors, and an edge is out of place by at most one more.
  return area * (1 + (cuts.length + mostOpen + 8) * rounding) + 13 * error * perimeter;
}

/**
 * A ray from a point inside meets a facet. So the inside lies within the cones from any point to the facets, and within
 * the prisms from any plane to them. This is the least of a few such sums. It is exact for a shape that is all in view
 * from the mean of its vertices, or from a plane along the axes through its middle or at one end.
 */
function mostSolid({ vertices, facets }: Boundary, low: number[], high: number[], error: number): number {
  const count = facets.length / 3;
  const apex = [0, 0, 0];
  for (let at = 0; at < facets.length; at++) for (let k = 0; k < 3; k++) apex[k] += vertices[3 * facets[at] + k];
  for (let k = 0; k < 3; k++) apex[k] = Math.min(Math.max(apex[k] / facets.length, low[k]), high[k]);
  const planes = low.flatMap((least, k) => [least, (least + high[k]) / 2, high[k]]);
  const sums = new Float64Array(planes.length + 1);
  for (let at = 0; at < facets.length; at += 3) {
    const [a, b, c] = [3 * facets[at], 3 * facets[at + 1], 3 * facets[at + 2]];
    let cone = 0;
    for (let k = 0; k < 3; k++) {
      const [i, j] = [(k + 1) % 3, (k + 2) % 3];
      const normal =
        (vertices[b + i] - vertices[a + i]) * (vertices[c + j] - vertices[a + j]) -
        (vertices[b + j] - vertices[a + j]) * (vertices[c + i] - vertices[a + i]);
      cone += normal * (vertices[a + k] - apex[k]);
      for (let plane = 3 * k; plane < 3 * k + 3; plane++) {
        const level = planes[plane];
        const heights = Math.abs(vertices[a + k] - level) + Math.abs(vertices[b + k] - level);
        sums[plane] += Math.abs(normal) * (heights + Math.abs(vertices[c + k] - level));
      }
    }
    sums[planes.length] += Math.abs(cone);
  }
  const side = Math.max(...low.map((least, k) => high[k] - least)) + 4 * error;
  // Each difference is wrong by at most 4 errors, and a facet's share of a sum by at most 24 of them times side².
  return (Math.min(...sums) / 6) * (1 + (count + 8) * rounding) + 24 * count * error * side * side;
}

const known = new WeakMap<object, Measured>();

export function measureBoundary(boundary: Boundary, n: number): Measured {
  const found = known.get(boundary);
  if (found) return found;
  const { vertices, facets } = boundary;
  const [low, high] = [Infinity, -Infinity].map((start) => new Array<number>(n).fill(start));
  for (let at = 0; at < facets.length; at++) {
    for (let k = 0; k < n; k++) {
      low[k] = Math.min(low[k], vertices[n * facets[at] + k]);
      high[k] = Math.max(high[k], vertices[n * facets[at] + k]);
    }
  }
  const error = rounding * Math.max(...[...low, ...high].map(Math.abs));
  const volume = n === 2 ? mostArea(boundary, error) : mostSolid(boundary, low, high, error);
  const measured = { low, high, mostVolume: Number.isNaN(volume) ? Infinity : volume };
  known.set(boundary, measured);
  return measured;
}
