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

// Each long loop below ends its function. V8 compiles it during the root's call, before any code after it has run, and
// would then throw that work away at every node.

/** Adds up the facets' normals in the place of w, each turned to agree with the rest. Returns the longest's frame. */
function sumNormals(box: Float64Array, frames: Float64Array, facets: Int32Array, n: number): number {
  let longest = facets[0] * frameSize;
  for (let k = 0; k < facets.length; k++) {
    const at = facets[k] * frameSize;
    const weight = measureOf(frames, facets[k], n) * (dotAt(frames, at + wAt, box[6], box[7], box[8]) < 0 ? -1 : 1);
    for (let axis = 0; axis < 3; axis++) box[6 + axis] += weight * frames[at + wAt + axis];
    longest = frames[at + lengthAt] > frames[longest + lengthAt] ? at : longest;
  }
  return longest;
}

/** w is the mean normal of the facets, and u follows their longest edge. */
function chooseAxes(box: Float64Array, frames: Float64Array, facets: Int32Array, n: number): void {
  const longest = sumNormals(box.fill(0), frames, facets, n);
  storeUnit(box, 6, box[6], box[7], box[8]);
  storeAcross(box, 0, 6, frames[longest + uAt], frames[longest + uAt + 1], frames[longest + uAt + 2]);
  storeCross(box, 3, 6, 0);
}

/** The least and the greatest place of the facets along an axis, and then the same of their keys. */
const extent = new Float64Array(4);

function project(box: Float64Array, axis: number, frames: Float64Array, facets: Int32Array, keys: Float64Array): void {
  const x = box[3 * axis];
  const y = box[3 * axis + 1];
  const z = box[3 * axis + 2];
  for (let k = 0; k < facets.length; k++) {
    const at = facets[k] * frameSize;
    const along = dotAt(frames, at + uAt, x, y, z);
    const a = dotAt(frames, at, x, y, z);
    const b = a + along * frames[at + lengthAt];
    const c = a + along * frames[at + apexAt] + dotAt(frames, at + vAt, x, y, z) * frames[at + heightAt];
    const from = Math.min(a, b, c);
    const to = Math.max(a, b, c);
    keys[k] = from + to;
    if (from < extent[0]) extent[0] = from;
    if (to > extent[1]) extent[1] = to;
    if (from + to < extent[2]) extent[2] = from + to;
    if (from + to > extent[3]) extent[3] = from + to;
  }
}

/** Fits the box along one of its axes. Leaves the facets' middles along it in `keys`, and returns their spread. */
function fitAxis(
  box: Float64Array,
  axis: number,
  frames: Float64Array,
  facets: Int32Array,
  keys: Float64Array,
): number {
  for (let k = 0; k < 4; k++) extent[k] = k % 2 === 0 ? Infinity : -Infinity;
  project(box, axis, frames, facets, keys);
  box[9 + axis] = (extent[0] + extent[1]) / 2;
  box[12 + axis] = (extent[1] - extent[0]) / 2 + padding;
  return extent[3] - extent[2];
}

function sumOf(keys: Float64Array, count: number): number {
  let sum = 0;
  for (let k = 0; k < count; k++) sum += keys[k];
  return sum;
}

/** Moves the facets whose key is below the mean to the front, and returns how many they are. */
function partition(facets: Int32Array, keys: Float64Array): number {
  const sum = sumOf(keys, facets.length);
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
