const leafSize = 8;

interface Node {
  readonly from: number;
  readonly to: number;
  /** The box around the centres: low corner, then high corner. */
  readonly box: Float64Array;
  readonly largestRadius: number;
  readonly children?: readonly [Node, Node];
}

/**
 * A k-d tree of balls. The verifier finds its pairs with this and not with the optimiser's grids, so that one mistake
 * cannot hide a pair from both.
 */
export class BoxTree {
  private readonly order: Int32Array;
  private readonly root: Node;
  private readonly centers: Float64Array;
  private readonly radii: Float64Array;
  private readonly dimension: number;

  /** Holds the balls listed in `members`. */
  constructor(centers: Float64Array, radii: Float64Array, members: readonly number[]) {
    this.centers = centers;
    this.radii = radii;
    this.dimension = centers.length / radii.length;
    this.order = Int32Array.from(members);
    this.root = this.build(0, members.length, 0);
  }

  private build(from: number, to: number, depth: number): Node {
    const { order, centers, radii, dimension: n } = this;
    const box = new Float64Array(2 * n).fill(Infinity, 0, n).fill(-Infinity, n);
    let largestRadius = 0;
    for (let at = from; at < to; at++) {
      largestRadius = Math.max(largestRadius, radii[order[at]]);
      for (let k = 0; k < n; k++) {
        box[k] = Math.min(box[k], centers[order[at] * n + k]);
        box[n + k] = Math.max(box[n + k], centers[order[at] * n + k]);
      }
    }
    if (to - from <= leafSize) return { from, to, box, largestRadius };
    let axis = 0;
    for (let k = 1; k < n; k++) if (box[n + k] - box[k] > box[n + axis] - box[axis]) axis = k;
    const cut = (box[axis] + box[n + axis]) / 2;
    let middle = from;
    for (let at = from; at < to; at++) {
      const sphere = order[at];
      if (centers[sphere * n + axis] >= cut) continue;
      order[at] = order[middle];
      order[middle++] = sphere;
    }
    if (middle === from || middle === to || depth > 200) middle = (from + to) >> 1;
    const children = [this.build(from, middle, depth + 1), this.build(middle, to, depth + 1)] as const;
    return { from, to, box, largestRadius, children };
  }

  /**
   * Visits once each pair whose surfaces might be nearer than `window()`, with their gap in floating point. The pairs
   * are those of two members or, with `others`, those of a member and one of these.
   */
  forNearPairs(
    window: () => number,
    visit: (i: number, j: number, gap: number) => void,
    others?: readonly number[],
  ): void {
    const { order, centers, radii, dimension: n } = this;
    const descend = (node: Node, own: number, i: number): void => {
      if (node.to <= own + 1) return;
      let outside = 0;
      for (let k = 0; k < n; k++) {
        outside += Math.max(0, node.box[k] - centers[i * n + k], centers[i * n + k] - node.box[n + k]) ** 2;
      }
      if (Math.sqrt(outside) - radii[i] - node.largestRadius > window()) return;
      if (node.children) {
        descend(node.children[0], own, i);
        descend(node.children[1], own, i);
        return;
      }
      for (let at = Math.max(node.from, own + 1); at < node.to; at++) {
        const j = order[at];
        const gap = this.gap(i, j);
        if (gap <= window()) visit(Math.min(i, j), Math.max(i, j), gap);
      }
    };
    if (others) for (const other of others) descend(this.root, -1, other);
    else for (let own = 0; own < order.length; own++) descend(this.root, own, order[own]);
  }

  gap(i: number, j: number): number {
    const { centers, radii, dimension: n } = this;
    let squared = 0;
    for (let k = 0; k < n; k++) squared += (centers[i * n + k] - centers[j * n + k]) ** 2;
    return Math.sqrt(squared) - radii[i] - radii[j];
  }
}
