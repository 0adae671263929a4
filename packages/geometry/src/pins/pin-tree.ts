const leafSize = 4;

/** A k-d tree of pinned spheres, which finds the one whose surface is nearest to a point. */
export class PinTree {
  /** Each ball's centre and then its radius, in the order of the tree's leaves, where neighbours in space are near. */
  readonly balls: readonly (readonly number[])[];
  /** The signed distance to the ball that `nearest` last returned. */
  distance = Infinity;
  private found = 0;
  private periods: Float64Array | undefined;
  /** For each node, numbered as in a heap: the low and high corners around its centres, then its largest radius. */
  private readonly boxes: Float64Array;
  private readonly dimension: number;

  constructor(balls: readonly (readonly number[])[]) {
    const sorted = [...balls];
    this.dimension = balls[0].length - 1;
    this.boxes = new Float64Array((2 * balls.length + 2) * (2 * this.dimension + 1));
    this.build(sorted, 1, 0, sorted.length);
    this.balls = sorted;
  }

  /** With `periods` the nearest images count. The point and the balls must then lie in the cell. */
  nearest(point: Float64Array, periods?: Float64Array): readonly number[] {
    this.distance = Infinity;
    this.periods = periods;
    this.search(point, 1, 0, this.balls.length);
    return this.balls[this.found];
  }

  private build(balls: (readonly number[])[], node: number, from: number, to: number): void {
    const n = this.dimension;
    const box = this.boxes.subarray(node * (2 * n + 1), (node + 1) * (2 * n + 1));
    box.fill(Infinity, 0, n).fill(-Infinity, n);
    const own = balls.slice(from, to);
    for (const ball of own) {
      for (let k = 0; k < n; k++) box[k] = Math.min(box[k], ball[k]);
      for (let k = 0; k <= n; k++) box[n + k] = Math.max(box[n + k], ball[k]);
    }
    if (to - from <= leafSize) return;
    let axis = 0;
    for (let k = 1; k < n; k++) if (box[n + k] - box[k] > box[n + axis] - box[axis]) axis = k;
    for (const [at, ball] of own.sort((a, b) => a[axis] - b[axis]).entries()) balls[from + at] = ball;
    this.build(balls, 2 * node, from, (from + to) >> 1);
    this.build(balls, 2 * node + 1, (from + to) >> 1, to);
  }

  /** No surface below the node is nearer than this. */
  private leastDistance(point: Float64Array, node: number): number {
    const { boxes, periods, dimension: n } = this;
    const at = node * (2 * n + 1);
    let squared = 0;
    for (let k = 0; k < n; k++) {
      const direct = Math.max(0, boxes[at + k] - point[k], point[k] - boxes[at + n + k]);
      const around = periods?.[k] ? periods[k] - direct - (boxes[at + n + k] - boxes[at + k]) : direct;
      squared += Math.min(direct, Math.max(0, around)) ** 2;
    }
    return Math.sqrt(squared) - boxes[at + 2 * n];
  }

  private search(point: Float64Array, node: number, from: number, to: number): void {
    const { balls, periods, dimension: n } = this;
    if (to - from <= leafSize) {
      for (let at = from; at < to; at++) {
        let squared = 0;
        for (let k = 0; k < n; k++) {
          const direct = point[k] - balls[at][k];
          squared += (periods?.[k] ? direct - periods[k] * Math.round(direct / periods[k]) : direct) ** 2;
        }
        const distance = Math.sqrt(squared) - balls[at][n];
        if (distance >= this.distance) continue;
        this.distance = distance;
        this.found = at;
      }
      return;
    }
    const middle = (from + to) >> 1;
    const left = this.leastDistance(point, 2 * node);
    const right = this.leastDistance(point, 2 * node + 1);
    if (left <= right && left < this.distance) this.search(point, 2 * node, from, middle);
    if (right < this.distance) this.search(point, 2 * node + 1, middle, to);
    if (left > right && left < this.distance) this.search(point, 2 * node, from, middle);
  }
}
