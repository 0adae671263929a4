/** The spheres that wait for their turn, in a binary heap by the height that each had when it joined. */
export class LowestFirst {
  length = 0;
  private readonly spheres: Int32Array;
  private readonly heights: Float64Array;
  private readonly isWaiting: Uint8Array;

  constructor(count: number) {
    this.spheres = new Int32Array(count);
    this.heights = new Float64Array(count);
    this.isWaiting = new Uint8Array(count);
  }

  add(sphere: number, height: number): void {
    if (this.isWaiting[sphere]) return;
    this.isWaiting[sphere] = 1;
    let at = this.length++;
    for (; at > 0 && this.heights[(at - 1) >> 1] > height; at = (at - 1) >> 1) this.move((at - 1) >> 1, at);
    this.spheres[at] = sphere;
    this.heights[at] = height;
  }

  take(): number {
    const { heights } = this;
    const lowest = this.spheres[0];
    const last = --this.length;
    let at = 0;
    for (let child = 1; child < last; at = child, child = 2 * at + 1) {
      if (child + 1 < last && heights[child + 1] < heights[child]) child++;
      if (heights[child] >= heights[last]) break;
      this.move(child, at);
    }
    this.move(last, at);
    this.isWaiting[lowest] = 0;
    return lowest;
  }

  private move(from: number, to: number): void {
    this.spheres[to] = this.spheres[from];
    this.heights[to] = this.heights[from];
  }
}
