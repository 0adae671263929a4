import type { RoughFacet } from "./rough.js";

/** Balls with three coordinates, in a tree of bounding balls. The verifier searches this, and no index of facets. */
export class BallTree {
  /** Five by node: the middle, how far the centres are from it at most, and the greatest reach among them. */
  private readonly nodes: number[] = [];
  /** By node: the next node that is not below it, and for a leaf its ball, or else -1. */
  private readonly links: number[] = [];

  constructor(centers: Float64Array, reach: Float64Array) {
    const build = (balls: Int32Array): void => {
      const low = [Infinity, Infinity, Infinity];
      const high = [-Infinity, -Infinity, -Infinity];
      let longest = 0;
      for (const ball of balls) {
        longest = Math.max(longest, reach[ball]);
        for (let k = 0; k < 3; k++) {
          low[k] = Math.min(low[k], centers[3 * ball + k]);
          high[k] = Math.max(high[k], centers[3 * ball + k]);
        }
      }
      const widths = low.map((least, k) => high[k] - least);
      const middle = low.map((least, k) => least + widths[k] / 2);
      const at = this.links.length;
      this.nodes.push(...middle, 0.5001 * Math.sqrt(widths[0] ** 2 + widths[1] ** 2 + widths[2] ** 2), longest);
      this.links.push(0, balls.length === 1 ? balls[0] : -1);
      if (balls.length > 1) {
        const axis = widths.indexOf(Math.max(...widths));
        let below = 0;
        for (const [k, ball] of balls.entries()) {
          if (centers[3 * ball + axis] >= middle[axis]) continue;
          balls[k] = balls[below];
          balls[below++] = ball;
        }
        if (below === 0 || below === balls.length) below = balls.length >> 1;
        build(balls.subarray(0, below));
        build(balls.subarray(below));
      }
      this.links[at] = this.links.length / 2;
    };
    if (reach.length > 0) build(Int32Array.from(reach, (_, ball) => ball));
  }

  /** Visits every ball whose gap to the facet might be `window()` or less, with the distance of its centre. */
  search(facet: RoughFacet, window: () => number, visit: (ball: number, distance: number) => void): void {
    const { nodes, links } = this;
    for (let node = 0; 2 * node < links.length; ) {
      const at = 5 * node;
      const distance = facet.distance(nodes[at], nodes[at + 1], nodes[at + 2]);
      const isFar = distance * (1 - 2e-8) - facet.error - nodes[at + 3] - nodes[at + 4] > window();
      if (!isFar && links[2 * node + 1] >= 0) visit(links[2 * node + 1], distance);
      node = isFar ? links[2 * node] : node + 1;
    }
  }
}
