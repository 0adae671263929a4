import { grown } from "../grown.js";

// A node is `links[3·node]` up to `links[3·node + 1]` of the balls in tree order. Its first child is the next node, and
// its second is `links[3·node + 2]`, or 0 in a leaf. Its box is the low and high corners around its centres, then its
// largest radius.
const leafSize = 8;

/** Balls in open space or, with `periods`, in a cell that holds their centres. A period of 0 is an open axis. */
export interface Balls {
  readonly centers: Float64Array;
  readonly radii: Float64Array;
  readonly periods: Float64Array;
}

/** The gap between ball i and `other`'s ball j in floating point, by the shorter way around each periodic axis. */
export function floatGap({ centers, radii, periods }: Balls, i: number, other: Balls, j: number): number {
  const n = periods.length;
  let squared = 0;
  for (let k = 0; k < n; k++) {
    const direct = Math.abs(centers[i * n + k] - other.centers[j * n + k]);
    const shorter = periods[k] > 0 && 2 * direct > periods[k] ? periods[k] - direct : direct;
    squared += shorter * shorter;
  }
  return Math.sqrt(squared) - radii[i] - other.radii[j];
}

/**
 * A k-d tree of balls. The verifier finds its pairs with this and not with the search's grids, so that one mistake
 * cannot hide a pair from both.
 */
export class BoxTree {
  private readonly order: Int32Array;
  /** Copied into tree order, where neighbours in space are near in memory. */
  private readonly balls: Balls;
  private links: Int32Array;
  private boxes: Float64Array;
  private nodeCount = 0;
  private readonly box: Float64Array;

  /** Holds the balls listed in `members`. */
  constructor({ centers, radii, periods }: Balls, members: ArrayLike<number>) {
    const n = periods.length;
    this.order = new Int32Array(members);
    this.balls = { centers: new Float64Array(members.length * n), radii: new Float64Array(members.length), periods };
    for (let at = 0; at < members.length; at++) {
      for (let k = 0; k < n; k++) this.balls.centers[at * n + k] = centers[members[at] * n + k];
      this.balls.radii[at] = radii[members[at]];
    }
    const likelyNodes = 1 + (members.length >> 1);
    this.links = new Int32Array(3 * likelyNodes);
    this.boxes = new Float64Array((2 * n + 1) * likelyNodes);
    this.box = new Float64Array(2 * n + 1);
    this.build(0, members.length, 0);
  }

  private addNode(from: number, to: number): number {
    const { centers, radii, periods } = this.balls;
    const n = periods.length;
    const node = this.nodeCount++;
    if (3 * node === this.links.length) {
      this.links = grown(this.links);
      this.boxes = grown(this.boxes);
    }
    const { links, boxes } = this;
    const box = node * (2 * n + 1);
    links[3 * node] = from;
    links[3 * node + 1] = to;
    for (let k = 0; k < n; k++) {
      let low = Infinity;
      let high = -Infinity;
      for (let at = from; at < to; at++) {
        const x = centers[at * n + k];
        if (x < low) low = x;
        if (x > high) high = x;
      }
      boxes[box + k] = low;
      boxes[box + n + k] = high;
    }
    for (let at = from; at < to; at++) if (radii[at] > boxes[box + 2 * n]) boxes[box + 2 * n] = radii[at];
    return node;
  }

  private build(from: number, to: number, depth: number): number {
    const node = this.addNode(from, to);
    if (to - from <= leafSize) return node;
    const { boxes, balls } = this;
    const n = balls.periods.length;
    const box = node * (2 * n + 1);
    let axis = 0;
    for (let k = 1; k < n; k++)
      if (boxes[box + n + k] - boxes[box + k] > boxes[box + n + axis] - boxes[box + axis]) axis = k;
    const cut = (boxes[box + axis] + boxes[box + n + axis]) / 2;
    let middle = this.partition(from, to, axis, cut);
    if (middle === from || middle === to || depth > 200) middle = (from + to) >> 1;
    this.build(from, middle, depth + 1);
    const second = this.build(middle, to, depth + 1);
    this.links[3 * node + 2] = second;
    return node;
  }

  /** Not inside `build`, which V8 would optimise during this long loop and then deoptimise at every node. */
  private partition(from: number, to: number, axis: number, cut: number): number {
    const { centers, periods } = this.balls;
    let middle = from;
    for (let at = from; at < to; at++) if (centers[at * periods.length + axis] < cut) this.swap(at, middle++);
    return middle;
  }

  private swap(a: number, b: number): void {
    const { order } = this;
    const { centers, radii, periods } = this.balls;
    const n = periods.length;
    const sphere = order[a];
    order[a] = order[b];
    order[b] = sphere;
    const radius = radii[a];
    radii[a] = radii[b];
    radii[b] = radius;
    for (let k = 0; k < n; k++) {
      const x = centers[a * n + k];
      centers[a * n + k] = centers[b * n + k];
      centers[b * n + k] = x;
    }
  }

  /** Shows `enter` the box of each node, with ball −1, and each ball as a box. It passes over what is in a box refused. */
  descend(enter: (box: Float64Array, ball: number) => boolean, node: number = 0): void {
    const { links, boxes, balls, box } = this;
    const n = balls.periods.length;
    for (let k = 0; k <= 2 * n; k++) box[k] = boxes[node * (2 * n + 1) + k];
    if (!enter(box, -1)) return;
    if (links[3 * node + 2] > 0) {
      this.descend(enter, node + 1);
      this.descend(enter, links[3 * node + 2]);
      return;
    }
    for (let at = links[3 * node]; at < links[3 * node + 1]; at++) {
      for (let k = 0; k < n; k++) box[k] = box[n + k] = balls.centers[at * n + k];
      box[2 * n] = balls.radii[at];
      enter(box, this.order[at]);
    }
  }

  /** No ball under this node is nearer to one under the other tree's. */
  private leastGap(node: number, other: BoxTree, theirs: number): number {
    const { periods } = this.balls;
    const n = periods.length;
    const [a, b] = [this.boxes, other.boxes];
    const i = node * (2 * n + 1);
    const j = theirs * (2 * n + 1);
    let squared = 0;
    for (let k = 0; k < n; k++) {
      let between = Math.max(a[i + k] - b[j + n + k], b[j + k] - a[i + n + k]);
      if (between <= 0) continue;
      if (periods[k] > 0)
        between = Math.min(between, periods[k] - Math.max(a[i + n + k] - b[j + k], b[j + n + k] - a[i + k]));
      squared += between * between;
    }
    return Math.sqrt(squared) - a[i + 2 * n] - b[j + 2 * n];
  }

  /**
   * Visits once each pair whose surfaces might be nearer than `window()`, with their gap in floating point. The pairs
   * are those of two members or, with another tree, those of a member of each.
   */
  forNearPairs(window: () => number, visit: (i: number, j: number, gap: number) => void, other: BoxTree = this): void {
    const [mine, theirs] = [this.links, other.links];
    let within = window();
    const compare = (a: number, b: number, isSame: boolean): void => {
      for (let i = mine[3 * a]; i < mine[3 * a + 1]; i++) {
        for (let j = isSame ? i + 1 : theirs[3 * b]; j < theirs[3 * b + 1]; j++) {
          const gap = floatGap(this.balls, i, other.balls, j);
          if (gap > within) continue;
          visit(Math.min(this.order[i], other.order[j]), Math.max(this.order[i], other.order[j]), gap);
          within = window();
        }
      }
    };
    const descend = (a: number, b: number): void => {
      const isSame = other === this && a === b;
      if (!isSame && this.leastGap(a, other, b) > within) return;
      const [secondOfA, secondOfB] = [mine[3 * a + 2], theirs[3 * b + 2]];
      if (secondOfA === 0 && secondOfB === 0) compare(a, b, isSame);
      else if (isSame) {
        descend(a + 1, a + 1);
        descend(secondOfA, secondOfA);
        descend(a + 1, secondOfA);
      } else if (mine[3 * a + 1] - mine[3 * a] > theirs[3 * b + 1] - theirs[3 * b]) {
        descend(a + 1, b);
        descend(secondOfA, b);
      } else {
        descend(a, b + 1);
        descend(a, secondOfB);
      }
    };
    if (this.order.length > 0 && other.order.length > 0) descend(0, 0);
  }
}
