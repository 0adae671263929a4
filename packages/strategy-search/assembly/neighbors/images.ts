// Pairs that meet across a face of the periodic cell. They stand last in the pair list, each with a row that counts the
// periods between its spheres along every axis, so the loop over all other pairs is that of open space. In a small cell
// one pair is listed once for each image that is near.

import { overflow } from "../base/host";
import { sumLanes } from "../base/simd";
import { addWork, allocate, dimension, gradient, pairReach, position, rowBytes, sizeOffset } from "../base/state";
import { cellGrowth, inversePeriod, period } from "./cell";

/** The bytes that the pairs within the cell take in the list. There is an even number of them. */
export let directBytes: usize = 0;
export let deepestCrossing: f64 = 0;
let images: usize = 0;
/** The crossing pairs and their own clearances, while the list of the others is compacted. */
let waiting: usize = 0;
let crossing: usize = 0;
let capacity: usize = 0;
/** Rows for the pair at hand: the periods to its image, and the offset from that. */
let image: usize = 0;
let offset: usize = 0;

export function allocateImages(mostPairs: i32): void {
  capacity = min<usize>(mostPairs / 2, (1 << 27) / rowBytes());
  images = allocate(capacity * rowBytes());
  waiting = allocate(capacity * 16);
  image = allocate(rowBytes());
  offset = allocate(rowBytes());
}

function addCrossing(pair: u64, extra: f64): void {
  if (crossing === capacity) overflow();
  store<u64>(waiting + crossing * 16, pair);
  store<f64>(waiting + crossing * 16, extra, 8);
  for (let k: usize = 0; k < rowBytes(); k += 16) v128.store(images + crossing * rowBytes() + k, v128.load(image + k));
  crossing++;
}

/** Adds the images that differ from `image` from this axis on, whose squared distance is more by less than `room`. */
function addFurther(pair: u64, extra: f64, from: i32, room: f64): void {
  for (let k = from; k < dimension; k++) {
    const length = load<f64>(period + k * 8);
    const nearest = load<f64>(offset + k * 8);
    const periods = load<f64>(image + k * 8);
    for (let side = -1.0; side <= 1 && length > 0; side += 2) {
      for (let steps = side; ; steps += side) {
        const along = nearest - steps * length;
        const left = room + nearest * nearest - along * along;
        if (!(left > 0)) break;
        store<f64>(image + k * 8, periods + steps);
        addCrossing(pair, extra);
        addFurther(pair, extra, k + 1, left);
      }
    }
    store<f64>(image + k * 8, periods);
  }
}

function shortestPeriod(): f64 {
  let most: f64 = 0;
  for (let k = 0; k < dimension; k++) most = max(most, load<f64>(inversePeriod + k * 8));
  return 1 / most;
}

/**
 * Takes a list of pairs whose nearest images are within `margin` of touching, moves those that cross a face to its
 * end, and returns its new length. None before the byte `from` crosses. `extras` is 0 if no pair has its own clearance.
 */
export function sortImages(list: usize, extras: usize, from: usize, length: i32, most: i32, margin: f64): i32 {
  const shortest = shortestPeriod();
  let top = from;
  crossing = 0;
  for (let at = from, end = (length as usize) * 8; at < end; at += 8) {
    const pair = load<u64>(list + at);
    const a = load<u32>(list + at) as usize;
    const b = load<u32>(list + at, 4) as usize;
    const extra = extras ? load<f64>(extras + at) : 0;
    let crosses = false;
    let squared = f64x2.splat(0);
    for (let k: usize = 0; k < rowBytes(); k += 16) {
      const difference = f64x2.sub(v128.load(position + a + k), v128.load(position + b + k));
      const periods = f64x2.nearest(f64x2.mul(difference, v128.load(inversePeriod + k)));
      const nearest = f64x2.sub(difference, f64x2.mul(periods, v128.load(period + k)));
      v128.store(image + k, periods);
      v128.store(offset + k, nearest);
      squared = f64x2.add(squared, f64x2.mul(nearest, nearest));
      if (v128.any_true(f64x2.ne(periods, f64x2.splat(0)))) crosses = true;
    }
    if (crosses) addCrossing(pair, extra);
    else {
      store<u64>(list + top, pair);
      if (extras) store<f64>(extras + top, extra);
      top += 8;
    }
    const within =
      load<f64>(pairReach + (a / rowBytes()) * 8) + load<f64>(pairReach + (b / rowBytes()) * 8) + extra + margin;
    if (2 * within > shortest) addFurther(pair, extra, 0, within * within - sumLanes(squared));
  }
  if (top & 8) {
    top -= 8;
    memory.fill(image, 0, rowBytes());
    addCrossing(load<u64>(list + top), extras ? load<f64>(extras + top) : 0);
  }
  directBytes = top;
  if ((top >> 3) + crossing > (most as usize)) overflow();
  for (let at: usize = 0; at < crossing; at++, top += 8) {
    store<u64>(list + top, load<u64>(waiting + at * 16));
    if (extras) store<f64>(extras + top, load<f64>(waiting + at * 16, 8));
  }
  addWork(length - ((from >> 3) as i32) + 3.0 * (crossing as f64));
  return (top >> 3) as i32;
}

function imageAt(at: usize): usize {
  return images + ((at - directBytes) >> 3) * rowBytes();
}

function offsetLane(a: usize, b: usize, periods: usize, k: usize): v128 {
  const difference = f64x2.sub(v128.load(position + a + k), v128.load(position + b + k));
  return f64x2.sub(difference, f64x2.mul(v128.load(periods + k), v128.load(period + k)));
}

/** The squared distance of the crossing pair at this byte of the list. */
export function squaredAcross(list: usize, at: usize): f64 {
  let sum = f64x2.splat(0);
  for (let k: usize = 0; k < rowBytes(); k += 16) {
    const along = offsetLane(load<u32>(list + at), load<u32>(list + at, 4), imageAt(at), k);
    sum = f64x2.add(sum, f64x2.mul(along, along));
  }
  return sumLanes(sum);
}

/** Adds the gradient of ½ Σ overlap² over the crossing pairs, and returns Σ overlap². */
export function crossingEnergy(list: usize, apartOf: usize): f64 {
  const g = gradient;
  let sum: f64 = 0;
  let deepest: f64 = 0;
  let sizeForce = f64x2.splat(0);
  for (let at = directBytes, end = directBytes + crossing * 8; at < end; at += 8) {
    const squared = squaredAcross(list, at);
    const apart = load<f64>(apartOf + at);
    if (!(squared < apart * apart)) continue;
    const distance = sqrt(squared);
    const overlap = apart - distance;
    const factor = f64x2.splat(overlap / (distance + 1e-200));
    const a = load<u32>(list + at) as usize;
    const b = load<u32>(list + at, 4) as usize;
    const periods = imageAt(at);
    sum += overlap * overlap;
    if (overlap > deepest) deepest = overlap;
    for (let k: usize = 0; k < rowBytes(); k += 16) {
      const force = f64x2.mul(factor, offsetLane(a, b, periods, k));
      v128.store(g + a + k, f64x2.sub(v128.load(g + a + k), force));
      v128.store(g + b + k, f64x2.add(v128.load(g + b + k), force));
      sizeForce = f64x2.add(sizeForce, f64x2.mul(force, f64x2.mul(v128.load(periods + k), v128.load(cellGrowth + k))));
    }
  }
  store<f64>(g + sizeOffset, load<f64>(g + sizeOffset) + sumLanes(sizeForce));
  deepestCrossing = deepest;
  addWork((crossing as f64) * (0.5 + 0.2 * dimension));
  return sum;
}
