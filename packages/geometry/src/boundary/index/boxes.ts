// A tree of oriented boxes. Unlike boxes along the axes, these stay tight around a slanted surface and around the long
// slivers that CAD programs cut cones into. A box is `boxSize` numbers: the unit vectors u, v and w, then its middle and
// its half-widths along them.
import {
  apexAt,
  dotAt,
  frameSize,
  heightAt,
  lengthAt,
  measureOf,
  storeAcross,
  storeCross,
  storeUnit,
  uAt,
  vAt,
  wAt,
} from "./frames.js";

export const boxSize = 15;
/** No path from the root is longer. */
export const deepest = 96;
/** Covers rounding, in a shape whose coordinates are at most 1. */
const padding = 1e-14;

export interface Boxes {
  readonly boxes: Float64Array;
  /** Two by node: for a leaf its range in `order`, and otherwise its first child, which the second follows, and -1. */
  readonly links: Int32Array;
  readonly order: Int32Array;
}

/** w is the mean normal of the facets, and u follows their longest edge. */
function chooseAxes(box: Float64Array, frames: Float64Array, facets: Int32Array, n: number): void {
  let [x, y, z] = [0, 0, 0];
  let longest = facets[0] * frameSize;
  for (let k = 0; k < facets.length; k++) {
    const at = facets[k] * frameSize;
    const weight = measureOf(frames, facets[k], n) * (dotAt(frames, at + wAt, x, y, z) < 0 ? -1 : 1);
    x += weight * frames[at + wAt];
    y += weight * frames[at + wAt + 1];
    z += weight * frames[at + wAt + 2];
    if (frames[at + lengthAt] > frames[longest + lengthAt]) longest = at;
  }
  storeUnit(box, 6, x, y, z);
  storeAcross(box, 0, 6, frames[longest + uAt], frames[longest + uAt + 1], frames[longest + uAt + 2]);
  storeCross(box, 3, 6, 0);
}

/** Fits the box along one of its axes. Leaves the facets' middles along it in `keys`, and returns their spread. */
function fitAxis(
  box: Float64Array,
  axis: number,
  frames: Float64Array,
  facets: Int32Array,
  keys: Float64Array,
): number {
  const [x, y, z] = [box[3 * axis], box[3 * axis + 1], box[3 * axis + 2]];
  let [low, high, least, most] = [Infinity, -Infinity, Infinity, -Infinity];
  for (let k = 0; k < facets.length; k++) {
    const at = facets[k] * frameSize;
    const along = dotAt(frames, at + uAt, x, y, z);
    const a = dotAt(frames, at, x, y, z);
    const b = a + along * frames[at + lengthAt];
    const c = a + along * frames[at + apexAt] + dotAt(frames, at + vAt, x, y, z) * frames[at + heightAt];
    const from = Math.min(a, b, c);
    const to = Math.max(a, b, c);
    keys[k] = from + to;
    if (from < low) low = from;
    if (to > high) high = to;
    if (from + to < least) least = from + to;
    if (from + to > most) most = from + to;
  }
  box[9 + axis] = (low + high) / 2;
  box[12 + axis] = (high - low) / 2 + padding;
  return most - least;
}

/** Moves the facets whose key is below the mean to the front, and returns how many they are. */
function partition(facets: Int32Array, keys: Float64Array): number {
  let sum = 0;
  for (let k = 0; k < facets.length; k++) sum += keys[k];
  let below = 0;
  for (let k = 0; k < facets.length; k++) {
    if (keys[k] * facets.length >= sum) continue;
    const facet = facets[k];
    facets[k] = facets[below];
    facets[below++] = facet;
  }
  return below;
}

export function createBoxes(frames: Float64Array, n: number): Boxes {
  const count = frames.length / frameSize;
  const order = new Int32Array(count).map((_, facet) => facet);
  const boxes = new Float64Array(2 * count * boxSize);
  const links = new Int32Array(4 * count);
  const keys = [0, 1, 2].map(() => new Float64Array(count));
  const box = new Float64Array(boxSize);
  let nodes = 1;
  const build = (node: number, from: number, to: number, depth: number): void => {
    const facets = order.subarray(from, to);
    chooseAxes(box, frames, facets, n);
    let widest = 0;
    for (let axis = 0, most = -1; axis < 3; axis++) {
      const spread = fitAxis(box, axis, frames, facets, keys[axis]);
      if (spread > most) [widest, most] = [axis, spread];
    }
    boxes.set(box, node * boxSize);
    const isLeaf = facets.length <= 4;
    const child = nodes;
    links[2 * node] = isLeaf ? from : child;
    links[2 * node + 1] = isLeaf ? to : -1;
    if (isLeaf) return;
    let below = partition(facets, keys[widest]);
    if (below === 0 || below === facets.length || depth > deepest - 32) below = facets.length >> 1;
    nodes += 2;
    build(child, from, from + below, depth + 1);
    build(child + 1, from + below, to, depth + 1);
  };
  build(0, 0, count, 0);
  return { boxes: boxes.slice(0, nodes * boxSize), links: links.slice(0, 2 * nodes), order };
}

export function squaredDistanceToBox(boxes: Float64Array, at: number, x: number, y: number, z: number): number {
  const u = Math.abs(boxes[at] * x + boxes[at + 1] * y + boxes[at + 2] * z - boxes[at + 9]) - boxes[at + 12];
  const v = Math.abs(boxes[at + 3] * x + boxes[at + 4] * y + boxes[at + 5] * z - boxes[at + 10]) - boxes[at + 13];
  const w = Math.abs(boxes[at + 6] * x + boxes[at + 7] * y + boxes[at + 8] * z - boxes[at + 11]) - boxes[at + 14];
  // t·(t + |t|) is twice the square of a positive t and otherwise 0, with no branch.
  return (u * (u + Math.abs(u)) + v * (v + Math.abs(v)) + w * (w + Math.abs(w))) / 2;
}

/** Whether the box meets the points `from + t·direction` for t from 0 to `length`. */
export function meetsRay(
  boxes: Float64Array,
  at: number,
  from: Float64Array,
  direction: Float64Array,
  length: number,
): boolean {
  let enter = 0;
  let leave = length;
  for (let axis = 2; axis >= 0; axis--) {
    const ahead = boxes[at + 9 + axis] - dotAt(boxes, at + 3 * axis, from[0], from[1], from[2]);
    const slowness = 1 / (dotAt(boxes, at + 3 * axis, direction[0], direction[1], direction[2]) || 1e-200);
    const half = boxes[at + 12 + axis] * Math.abs(slowness);
    if (ahead * slowness - half > enter) enter = ahead * slowness - half;
    if (ahead * slowness + half < leave) leave = ahead * slowness + half;
    if (enter > leave) return false;
  }
  return true;
}
