import type { Boundary } from "@phipack/core";
import { type Boxes, boxSize, createBoxes, deepest, meetsRay, squaredDistanceToBox } from "./boxes.js";
import { createFrames, frameSize, squaredDistance } from "./frames.js";

export const everyGroup = 0xff;

/** The middle of the box around the facets, and its half-widths. Three numbers each, in 2D too. */
export function measureBox({ vertices, facets }: Boundary, n: number): { middle: number[]; half: number[] } {
  const [middle, half] = [
    [0, 0, 0],
    [0, 0, 0],
  ];
  for (let k = 0; k < n; k++) {
    let [low, high] = [Infinity, -Infinity];
    for (let at = 0; at < facets.length; at++) {
      low = Math.min(low, vertices[facets[at] * n + k]);
      high = Math.max(high, vertices[facets[at] * n + k]);
    }
    [middle[k], half[k]] = [(low + high) / 2, (high - low) / 2];
  }
  return { middle, half };
}

/**
 * The spatial index of a boundary. It holds the shape moved by `-middle` and divided by `length`, so that it fits in
 * [-1, 1]³, and all its methods work in those coordinates.
 */
export class FacetTree {
  readonly dimension: number;
  readonly count: number;
  readonly middle: readonly number[];
  readonly length: number;
  /** Half-widths of the box around the moved shape. */
  readonly half: readonly number[];
  /** Three coordinates for each vertex. */
  readonly points: Float64Array;
  readonly frames: Float64Array;
  /** Left by `nearest`: the way from the facet to the point, in the facet's frame. */
  readonly offset: Float64Array = new Float64Array(3);
  private readonly tree: Boxes;
  /** One bit for each group that a facet, or some facet of a node, is in. */
  private readonly facetGroups: Uint8Array;
  private readonly nodeGroups: Uint8Array;
  private readonly stack = new Int32Array(deepest + 2);
  private readonly stackDistances = new Float64Array(deepest + 2);

  constructor(boundary: Boundary, n: number) {
    const { vertices, facets } = boundary;
    const { middle, half } = measureBox(boundary, n);
    const length = Math.max(...half) || 1;
    this.dimension = n;
    this.count = facets.length / n;
    this.middle = middle;
    this.length = length;
    this.half = half.map((width) => width / length);
    this.points = new Float64Array((3 * vertices.length) / n);
    for (let at = 0; at < vertices.length; at++) {
      this.points[3 * Math.floor(at / n) + (at % n)] = (vertices[at] - middle[at % n]) / length;
    }
    this.frames = createFrames(this.points, facets, n);
    this.tree = createBoxes(this.frames, n);
    this.facetGroups = new Uint8Array(this.count).fill(1);
    this.nodeGroups = new Uint8Array(this.tree.links.length / 2).fill(1);
  }

  /** Puts each facet in one of eight groups, which `nearest` can then search alone. */
  group(groupOf: (facet: number) => number): void {
    const { facetGroups, nodeGroups } = this;
    const { links, order } = this.tree;
    for (let facet = 0; facet < this.count; facet++) facetGroups[facet] = 1 << groupOf(facet);
    for (let node = nodeGroups.length - 1; node >= 0; node--) {
      const [from, to] = [links[2 * node], links[2 * node + 1]];
      nodeGroups[node] = to < 0 ? nodeGroups[from] | nodeGroups[from + 1] : 0;
      for (let at = from; at < to; at++) nodeGroups[node] |= facetGroups[order[at]];
    }
  }

  /** The facet of these groups that is nearest to the point, or -1 if none is within `limit`. */
  nearest(point: Float64Array, groups: number, limit: number): number {
    const { frames, offset, facetGroups, nodeGroups, stack, stackDistances } = this;
    const { boxes, links, order } = this.tree;
    const x = point[0];
    const y = point[1];
    const z = point[2];
    let least = limit * limit;
    let found = -1;
    stack[0] = 0;
    stackDistances[0] = 0;
    for (let top = 1; top > 0; ) {
      if (!(stackDistances[--top] < least)) continue;
      const from = links[2 * stack[top]];
      const to = links[2 * stack[top] + 1];
      if (to < 0) {
        const left = nodeGroups[from] & groups ? squaredDistanceToBox(boxes, from * boxSize, x, y, z) : Infinity;
        const right =
          nodeGroups[from + 1] & groups ? squaredDistanceToBox(boxes, (from + 1) * boxSize, x, y, z) : Infinity;
        // The nearer child goes on top.
        const leftAt = left < right ? top + 1 : top;
        const rightAt = left < right ? top : top + 1;
        stack[leftAt] = from;
        stackDistances[leftAt] = left;
        stack[rightAt] = from + 1;
        stackDistances[rightAt] = right;
        top += 2;
      }
      for (let at = from; at < to; at++) {
        const facet = order[at];
        if ((facetGroups[facet] & groups) === 0) continue;
        const squared = squaredDistance(frames, facet * frameSize, point, least, offset);
        if (!(squared < least)) continue;
        least = squared;
        found = facet;
      }
    }
    return found;
  }

  /** The facets of these groups within `limit` of the point. It stops soon after it has found `enough`. */
  within(point: Float64Array, groups: number, limit: number, enough: number): number[] {
    const { boxes, links, order } = this.tree;
    const squared = limit * limit;
    const found: number[] = [];
    const descend = (node: number): void => {
      if (found.length >= enough || (this.nodeGroups[node] & groups) === 0) return;
      if (squaredDistanceToBox(boxes, node * boxSize, point[0], point[1], point[2]) >= squared) return;
      const [from, to] = [links[2 * node], links[2 * node + 1]];
      for (let child = from; to < 0 && child < from + 2; child++) descend(child);
      for (let at = from; at < to; at++) {
        if ((this.facetGroups[order[at]] & groups) === 0) continue;
        if (squaredDistance(this.frames, order[at] * frameSize, point, squared, this.offset) < squared)
          found.push(order[at]);
      }
    };
    descend(0);
    return found;
  }

  /** The distance to the facet that `nearest` last found. */
  distance(): number {
    const { offset } = this;
    return Math.sqrt(offset[0] * offset[0] + offset[1] * offset[1] + offset[2] * offset[2]);
  }

  /** Makes `along` visit the facets that a ray misses by up to this much on each axis, too. */
  widen(by: number): void {
    const { boxes } = this.tree;
    for (let at = 0; at < boxes.length; at += boxSize) for (let k = 12; k < 15; k++) boxes[at + k] += 2 * by;
  }

  /** Visits every facet that meets a stretch of a ray, and some others. */
  along(from: Float64Array, direction: Float64Array, length: number, visit: (facet: number) => void): void {
    const { stack } = this;
    const { boxes, links, order } = this.tree;
    stack[0] = 0;
    for (let top = 1; top > 0; ) {
      const node = stack[--top];
      if (!meetsRay(boxes, node * boxSize, from, direction, length)) continue;
      const first = links[2 * node];
      const to = links[2 * node + 1];
      for (let at = first; at < to; at++) visit(order[at]);
      if (to >= 0) continue;
      stack[top++] = first;
      stack[top++] = first + 1;
    }
  }
}
