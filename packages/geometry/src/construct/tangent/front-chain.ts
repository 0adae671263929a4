// Circles about a point, each against the two on the outer chain that are nearest to it (Wang, Wang, Dai and Wang,
// "Visualization of large hierarchical data by circle packing", CHI 2006). It leaves the holes empty, but needs no size in
// advance. Its choices are those of d3's `packSiblings`, so that no answer for a circle is ever looser than that.
import type { Instance, Packing } from "@phipack/core";
import { Heap } from "../heap.js";
import { enclose } from "./enclose.js";
import { Placed } from "./placed.js";
import { nothing } from "./spots.js";
import type { Supply } from "./supply.js";

/** The circles count by turn. */
class FrontChain {
  /** False once a circle overlaps one that has left the chain, which the method does not rule out. */
  isSound = true;
  private readonly supply: Supply;
  private readonly placed: Placed;
  /** The chain both ways. A circle that has left it has no next. */
  private readonly next: Int32Array;
  private readonly previous: Int32Array;
  /** The links by their distance from the origin. Circle i made link 2i with `leftOf[i]`, and 2i + 1 with `rightOf[i]`. */
  private readonly links = new Heap();
  private readonly leftOf: Int32Array;
  private readonly rightOf: Int32Array;
  /** The two circles that the next one is to touch, and where it then is. */
  private left = 0;
  private right = 1;
  private x = 0.5;
  private y = 0.5;

  constructor(supply: Supply) {
    const { count, radii, slack } = supply;
    this.supply = supply;
    this.placed = new Placed(count, 2);
    this.next = new Int32Array(count);
    this.previous = new Int32Array(count);
    this.leftOf = new Int32Array(count);
    this.rightOf = new Int32Array(count);
    this.placed.add(-radii[1], 0, 0, radii[0], radii[0]);
    if (count === 1) return;
    this.placed.add(radii[0] + slack, 0, 0, radii[1], radii[1]);
    this.join(0, 1);
    this.join(1, 0);
    this.rightOf[0] = 1;
    this.queue(1, 0, 1);
    if (count === 2) return;
    // The third goes on one side of the first two, and the fourth on the other.
    [this.left, this.right] = [1, 0];
    this.insert();
    this.queue(5, 2, 0);
    [this.left, this.right] = [0, 1];
  }

  get count(): number {
    return this.placed.count;
  }

  /** Places up to so many more circles. */
  advance(circles: number): void {
    const { links, next, leftOf, rightOf } = this;
    for (const end = Math.min(this.count + circles, this.supply.count); this.count < end; ) {
      const added = this.insert();
      let left: number;
      let right: number;
      do {
        const link = links.take();
        left = link & 1 ? link >> 1 : leftOf[link >> 1];
        right = link & 1 ? rightOf[link >> 1] : link >> 1;
      } while (next[left] !== right);
      // The link from the newest circle sits out one choice.
      this.queue(2 * added + 1, added, next[added]);
      this.left = left;
      this.right = right;
    }
  }

  /** The packing in the least circle that holds it, once every circle is placed. */
  finish({ wallReach }: Instance): Packing {
    const { count, order } = this.supply;
    const { balls } = this.placed;
    for (let turn = 0; turn < count; turn++) balls[4 * turn + 3] = wallReach[order[turn]];
    const { x, y, radius } = enclose(balls, count);
    const centers = new Float64Array(2 * count);
    for (let turn = 0; turn < count; turn++) {
      centers[2 * order[turn]] = balls[4 * turn] - x;
      centers[2 * order[turn] + 1] = balls[4 * turn + 1] - y;
    }
    return { centers, size: radius };
  }

  private join(left: number, right: number): void {
    this.next[left] = right;
    this.previous[right] = left;
  }

  /** A link is as far from the origin as the point that divides it in the ratio of its radii. */
  private queue(link: number, left: number, right: number): void {
    const { balls } = this.placed;
    const share = balls[4 * left + 3] / (balls[4 * left + 3] + balls[4 * right + 3]);
    const x = balls[4 * left] + share * (balls[4 * right] - balls[4 * left]);
    const y = balls[4 * left + 1] + share * (balls[4 * right + 1] - balls[4 * left + 1]);
    this.links.add(link, x * x + y * y);
  }

  /** Places the next circle between `left` and `right`, or further out if it is blocked there. Returns its turn. */
  private insert(): number {
    const { placed } = this;
    const turn = placed.count;
    const radius = this.supply.radii[turn];
    do this.seat(radius);
    while (placed.gather(this.x, this.y, 0, radius, radius) !== nothing && this.cut(radius));
    placed.add(this.x, this.y, 0, radius, radius);
    const { left, right } = this;
    this.join(left, turn);
    this.join(turn, right);
    this.leftOf[turn] = left;
    this.rightOf[turn] = right;
    this.queue(2 * turn, left, turn);
    return turn;
  }

  /** Finds where a circle touches `left` and `right` from outside. It is measured from the smaller, which loses fewer digits. */
  private seat(radius: number): void {
    const { balls } = this.placed;
    const near = 4 * Math.max(this.left, this.right);
    const far = 4 * Math.min(this.left, this.right);
    const dx = balls[far] - balls[near];
    const dy = balls[far + 1] - balls[near + 1];
    const squared = dx * dx + dy * dy;
    const toNear = balls[near + 3] + radius + this.supply.slack;
    const toFar = balls[far + 3] + radius + this.supply.slack;
    const along = (squared + (toNear - toFar) * (toNear + toFar)) / (2 * squared);
    const side = this.left > this.right ? 1 : -1;
    const across = side * Math.sqrt(Math.max(0, (toNear * toNear) / squared - along * along));
    this.x = balls[near] + along * dx - across * dy;
    this.y = balls[near + 1] + along * dy + across * dx;
  }

  /** Cuts the chain short to the circle in the way that is nearest along it. Says whether there is one. */
  private cut(radius: number): boolean {
    const { next, previous } = this;
    const { balls } = this.placed;
    let ahead = next[this.right];
    let behind = previous[this.left];
    for (let lead = balls[4 * this.right + 3] - balls[4 * this.left + 3]; ahead !== next[behind]; ) {
      const other = lead <= 0 ? ahead : behind;
      const dx = balls[4 * other] - this.x;
      const dy = balls[4 * other + 1] - this.y;
      const apart = balls[4 * other + 3] + radius;
      if (dx * dx + dy * dy < apart * apart) {
        if (lead <= 0) this.right = other;
        else this.left = other;
        for (let gone = previous[this.right]; gone !== this.left; gone = previous[gone]) next[gone] = nothing;
        this.join(this.left, this.right);
        return true;
      }
      if (lead <= 0) ahead = next[ahead];
      else behind = previous[behind];
      lead += lead <= 0 ? balls[4 * other + 3] : -balls[4 * other + 3];
    }
    this.isSound = false;
    return false;
  }
}

/** The chain's packing, unless it has an overlap. `spend` is as in `TangentOptions`. */
export function* layChain(
  instance: Instance,
  supply: Supply,
  spend: ((work: number) => void) | undefined,
): Generator<undefined, Packing | undefined> {
  const chain = new FrontChain(supply);
  for (; chain.count < supply.count; yield) chain.advance(1000);
  spend?.(70 * supply.count);
  return chain.isSound ? chain.finish(instance) : undefined;
}
