import type { FloatFacet } from "./float-facet.js";

type Box = { low: number[]; high: number[]; longest: number };

// Each long loop has a function of its own. Otherwise V8 would optimise `build` during the loop, before the code after
// it had ever run, and deoptimise it at every node.
function measure(balls: Int32Array, centers: Float64Array, reach: Float64Array): Box {
  const box = { low: [Infinity, Infinity, Infinity], high: [-Infinity, -Infinity, -Infinity], longest: -Infinity };
  const { low, high } = box;
  for (let at = 0; at < balls.length; at++) {
    box.longest = Math.max(box.longest, reach[balls[at]]);
    for (let k = 0; k < 3; k++) {
      low[k] = Math.min(low[k], centers[3 * balls[at] + k]);
      high[k] = Math.max(high[k], centers[3 * balls[at] + k]);
    }
  }
  return box;
}

/** Moves the balls that lie below a level to the front, and returns how many they are. */
function partition(balls: Int32Array, centers: Float64Array, axis: number, level: number): number {
  let below = 0;
  for (let at = 0; at < balls.length; at++) {
    const ball = balls[at];
    if (centers[3 * ball + axis] >= level) continue;
    balls[at] = balls[below];
    balls[below++] = ball;
  }
  return below;
}

/** Balls with three coordinates, in a tree of boxes. The verifier searches this, and no index of facets. */
export class BallTree {
  /** Eight per node: the middle of the box around its centres, its half-widths, half its diagonal, the greatest reach. */
  private readonly nodes: number[] = [];
  /** Two per node: the first node after its subtree, and its ball if it is a leaf, or else -1. */
  private readonly links: number[] = [];

  /** Holds the balls listed in `members`, of which there must be some. */
  constructor(centers: Float64Array, reach: Float64Array, members: readonly number[]) {
    const build = (balls: Int32Array): void => {
      const { low, high, longest } = measure(balls, centers, reach);
      const widths = low.map((least, k) => high[k] - least);
      const middle = low.map((least, k) => least + widths[k] / 2);
      const at = this.links.length;
      const half = widths.map((width) => 0.5001 * width);
      this.nodes.push(...middle, ...half, Math.hypot(...half), longest);
      this.links.push(0, balls.length === 1 ? balls[0] : -1);
      if (balls.length > 1) {
        const axis = widths.indexOf(Math.max(...widths));
        let below = partition(balls, centers, axis, middle[axis]);
        if (below === 0 || below === balls.length) below = balls.length >> 1;
        build(balls.subarray(0, below));
        build(balls.subarray(below));
      }
      this.links[at] = this.links.length / 2;
    };
    build(Int32Array.from(members));
  }

  /** Visits every ball whose gap to the facet might be `window()` or less, with the distance of its centre. */
  search(facet: FloatFacet, window: () => number, visit: (ball: number, distance: number) => void): void {
    const { nodes, links } = this;
    const [x, y, z] = facet.corners;
    for (let node = 0; 2 * node < links.length; ) {
      const at = 8 * node;
      const ball = links[2 * node + 1];
      const range = (window() + facet.error + nodes[at + 7]) * (1 + 4e-8);
      const dx = Math.max(0, Math.abs(x - nodes[at]) - nodes[at + 3]);
      const dy = Math.max(0, Math.abs(y - nodes[at + 1]) - nodes[at + 4]);
      const dz = Math.max(0, Math.abs(z - nodes[at + 2]) - nodes[at + 5]);
      let isFar = Math.sqrt(dx * dx + dy * dy + dz * dz) - facet.span > range;
      // That test took the facet for a ball. Its true distance is worth the cost only for a leaf or a small node.
      if (!isFar && (ball >= 0 || nodes[at + 6] < facet.span)) {
        const distance = facet.distance(nodes[at], nodes[at + 1], nodes[at + 2]);
        isFar = distance - nodes[at + 6] > range;
        if (!isFar && ball >= 0) visit(ball, distance);
      }
      node = isFar ? links[2 * node] : node + 1;
    }
  }
}
