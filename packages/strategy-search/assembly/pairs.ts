import { isPeriodic } from "./cell";
import { amendPairs, overflow } from "./host";
import { allocateImages, crossingEnergy, deepestCrossing, plainBytes, sortImages, squaredAcross } from "./images";
import { allocateNearPairs, findNearPairs } from "./near-pairs";
import { squaredGap, sumEach, sumLanes } from "./simd";
import { addWork, allocate, count, fixedLanes, gradient, pairReach, position, rowBytes } from "./state";

/** Two byte offsets into a vector for each pair that is near enough to matter. */
export let pairs: usize = 0;
/** By pair: its own clearance beyond the common one (no array unless some pair has one), and the distance that its centres must keep. */
export let pairExtra: usize = 0;
export let pairApart: usize = 0;
export let pairCount: i32 = 0;
let capacity: i32 = 0;
let hasExtras = false;
/** The overlapping pairs of one block, and their squared distances. */
let touching: usize = 0;
let touchingSquared: usize = 0;
const blockBytes: usize = 8 * 1024;
export let deepestPair: f64 = 0;

export function allocatePairs(most: i32, extras: bool): void {
  capacity = most;
  hasExtras = extras;
  allocateNearPairs();
  if (isPeriodic) allocateImages(most);
  pairs = allocate(most * 8);
  pairExtra = extras ? allocate(most * 8) : 0;
  pairApart = allocate(most * 8);
  touching = allocate(blockBytes / 2);
  touchingSquared = allocate(blockBytes);
}

export function slotAt(offset: usize): usize {
  return offset / rowBytes();
}

export function listPairs(margin: f64): void {
  pairCount = findNearPairs(pairs, capacity, margin);
  if (hasExtras && pairCount <= capacity) {
    pairCount = amendPairs(pairCount, margin);
    addWork(5.0 * pairCount + 20.0 * count);
  }
  if (pairCount > capacity) overflow();
  if (isPeriodic) pairCount = sortImages(pairs, pairExtra, pairCount, capacity, margin);
}

/** The squared distance of the pair at this byte of the list. */
export function squaredDistance(at: usize): f64 {
  if (isPeriodic && at >= plainBytes) return squaredAcross(pairs, at);
  return sumLanes(squaredGap(position + load<u32>(pairs + at), position + load<u32>(pairs + at, 4)));
}

export function measurePairs(inflation: f64): void {
  const list = pairs;
  const reach = pairReach;
  const end = (pairCount as usize) * 8;
  for (let at: usize = 0; at < end; at += 8) {
    const sum =
      load<f64>(reach + slotAt(load<u32>(list + at)) * 8) + load<f64>(reach + slotAt(load<u32>(list + at, 4)) * 8);
    store<f64>(pairApart + at, (hasExtras ? sum + load<f64>(pairExtra + at) : sum) + inflation);
  }
  // Loops take two pairs at a time. This one never touches.
  store<u64>(list + end, 0);
  store<f64>(pairApart + end, 0);
}

function pushLane(x: usize, g: usize, a: usize, b: usize, factor: v128): void {
  const force = f64x2.mul(factor, f64x2.sub(v128.load(x + a), v128.load(x + b)));
  v128.store(g + a, f64x2.sub(v128.load(g + a), force));
  v128.store(g + b, f64x2.add(v128.load(g + b), force));
}

function push(x: usize, g: usize, pair: usize, factor: v128): void {
  const a = load<u32>(pair) as usize;
  const b = load<u32>(pair, 4) as usize;
  pushLane(x, g, a, b, factor);
  if (fixedLanes > 1) pushLane(x, g, a + 16, b + 16, factor);
  if (fixedLanes > 2) pushLane(x, g, a + 32, b + 32, factor);
  if (fixedLanes === 0) for (let k: usize = 16; k < rowBytes(); k += 16) pushLane(x, g, a + k, b + k, factor);
}

/**
 * Adds the gradient of ½ Σ overlap², and returns Σ overlap². Whether a pair overlaps is a coin toss to the branch
 * predictor, so a first pass gathers those that do without branching, and a second takes their square roots.
 */
export function pairEnergy(): f64 {
  const x = position;
  const g = gradient;
  const list = pairs;
  const apartOf = pairApart;
  const found = touching;
  const squaredOf = touchingSquared;
  const idle = (pairCount as usize) * 8;
  const end = isPeriodic ? plainBytes : idle;
  let sum = f64x2.splat(0);
  let deepest = sum;
  for (let from: usize = 0; from < end; from += blockBytes) {
    let top: usize = 0;
    for (let at = from, to = min(end, from + blockBytes); at < to; at += 16) {
      const squared = sumEach(
        squaredGap(x + load<u32>(list + at), x + load<u32>(list + at, 4)),
        squaredGap(x + load<u32>(list + at, 8), x + load<u32>(list + at, 12)),
      );
      const apart = v128.load(apartOf + at);
      const hits = i64x2.bitmask(f64x2.lt(squared, f64x2.mul(apart, apart))) as usize;
      store<u32>(found + top, at);
      v128.store_lane<f64>(squaredOf + 2 * top, squared, 0);
      top += (hits & 1) << 2;
      store<u32>(found + top, at + 8);
      v128.store_lane<f64>(squaredOf + 2 * top, squared, 1);
      top += (hits & 2) << 1;
    }
    store<u32>(found + top, idle);
    store<f64>(squaredOf + 2 * top, 0);
    for (let at: usize = 0; at < top; at += 8) {
      const first = load<u32>(found + at) as usize;
      const second = load<u32>(found + at, 4) as usize;
      const distance = f64x2.sqrt(v128.load(squaredOf + 2 * at));
      const overlap = f64x2.sub(
        v128.load_lane<f64>(apartOf + second, v128.load_zero<f64>(apartOf + first), 1),
        distance,
      );
      const factor = f64x2.div(overlap, f64x2.add(distance, f64x2.splat(1e-200)));
      sum = f64x2.add(sum, f64x2.mul(overlap, overlap));
      deepest = f64x2.pmax(deepest, overlap);
      push(x, g, list + first, v128.shuffle<f64>(factor, factor, 0, 0));
      push(x, g, list + second, v128.shuffle<f64>(factor, factor, 1, 1));
    }
  }
  deepestPair = max(f64x2.extract_lane(deepest, 0), f64x2.extract_lane(deepest, 1));
  if (!isPeriodic) return sumLanes(sum);
  const across = crossingEnergy(list, apartOf);
  deepestPair = max(deepestPair, deepestCrossing);
  return sumLanes(sum) + across;
}
