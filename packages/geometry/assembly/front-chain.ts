// Circles about a point, each against the two on the outer chain that are nearest to it (Wang, Wang, Dai and Wang,
// "Visualization of large hierarchical data by circle packing", CHI 2006). It leaves the holes empty, but needs no size in
// advance. Its choices are those of d3's `packSiblings`, so that no answer for a circle is looser than that. The circles
// are placed in turn, so their numbers are their turns.
import { Heap, nothing } from "./lists";
import { addPlaced, balls, clearPlaced, gather, placedCount } from "./placed";
import { count, radii, slack } from "./supply";

/** False once a circle overlaps one that has left the chain, which the method does not rule out. */
export let isChainSound: bool = true;
/** The chain both ways. A circle that has left it has no next. */
let next = new StaticArray<i32>(0);
let previous = new StaticArray<i32>(0);
/** The links by their distance from the origin. Circle i made link 2i with `leftOf[i]`, and 2i + 1 with `rightOf[i]`. */
const links = new Heap();
let leftOf = new StaticArray<i32>(0);
let rightOf = new StaticArray<i32>(0);
/** The two circles that the next one is to touch, and where it then is. */
let left: i32 = 0;
let right: i32 = 0;
let x: f64 = 0;
let y: f64 = 0;

export function beginChain(): void {
  next = new StaticArray<i32>(count);
  previous = new StaticArray<i32>(count);
  leftOf = new StaticArray<i32>(count);
  rightOf = new StaticArray<i32>(count);
  links.length = 0;
  isChainSound = true;
  clearPlaced();
  addPlaced(0, -radii[1], 0, 0, radii[0], radii[0]);
  if (count === 1) return;
  addPlaced(1, radii[0] + slack, 0, 0, radii[1], radii[1]);
  if (count === 2) return;
  join(0, 1);
  join(1, 0);
  // The third goes on one side of the first two, and the fourth on the other.
  left = 1;
  right = 0;
  queueRight(insert());
  left = 0;
  right = 1;
}

/** Places up to so many more circles. Says whether any are left. */
export function advanceChain(most: i32): bool {
  const end = min(placedCount + most, count);
  while (placedCount < end) {
    const added = insert();
    do {
      const link = links.take();
      left = link & 1 ? link >> 1 : leftOf[link >> 1];
      right = link & 1 ? rightOf[link >> 1] : link >> 1;
    } while (next[left] !== right && links.length > 0);
    // The link from the newest circle sits out one choice.
    queueRight(added);
  }
  return placedCount < count;
}

function join(from: i32, to: i32): void {
  next[from] = to;
  previous[to] = from;
}

/** A link is as far from the origin as the point that divides it in the ratio of its radii. */
function queue(link: i32, from: i32, to: i32): void {
  const share = radii[from] / (radii[from] + radii[to]);
  const atX = balls[4 * from] + share * (balls[4 * to] - balls[4 * from]);
  const atY = balls[4 * from + 1] + share * (balls[4 * to + 1] - balls[4 * from + 1]);
  links.add(link, atX * atX + atY * atY);
}

function queueRight(circle: i32): void {
  queue(2 * circle + 1, circle, rightOf[circle]);
}

/** Places the next circle between `left` and `right`, or further out if it is blocked there, and returns it. */
function insert(): i32 {
  const circle = placedCount;
  const radius = radii[circle];
  seat(radius);
  while (!gather(x, y, 0, radius, radius) && cut(radius)) seat(radius);
  addPlaced(circle, x, y, 0, radius, radius);
  join(left, circle);
  join(circle, right);
  leftOf[circle] = left;
  rightOf[circle] = right;
  queue(2 * circle, left, circle);
  return circle;
}

/** Finds where a circle touches `left` and `right` from outside. It measures from the smaller, which loses fewer digits. */
function seat(radius: f64): void {
  const near = max(left, right);
  const far = min(left, right);
  const dx = balls[4 * far] - balls[4 * near];
  const dy = balls[4 * far + 1] - balls[4 * near + 1];
  const squared = dx * dx + dy * dy;
  const toNear = radii[near] + radius + slack;
  const toFar = radii[far] + radius + slack;
  const along = (squared + (toNear - toFar) * (toNear + toFar)) / (2 * squared);
  const across = (left > right ? 1.0 : -1.0) * sqrt(max(0, (toNear * toNear) / squared - along * along));
  x = balls[4 * near] + along * dx - across * dy;
  y = balls[4 * near + 1] + along * dy + across * dx;
}

/** Cuts the chain short to the circle in the way that is nearest along it. Says whether there is one. */
function cut(radius: f64): bool {
  let ahead = next[right];
  let behind = previous[left];
  for (let lead = radii[right] - radii[left]; ahead !== next[behind] && ahead !== left; ) {
    const other = lead <= 0 ? ahead : behind;
    const dx = balls[4 * other] - x;
    const dy = balls[4 * other + 1] - y;
    if (dx * dx + dy * dy < (radii[other] + radius) * (radii[other] + radius)) {
      if (lead <= 0) right = other;
      else left = other;
      for (let gone = previous[right]; gone !== left; gone = previous[gone]) next[gone] = nothing;
      join(left, right);
      return true;
    }
    if (lead <= 0) ahead = next[ahead];
    else behind = previous[behind];
    lead += lead <= 0 ? radii[other] : -radii[other];
  }
  isChainSound = false;
  return false;
}
