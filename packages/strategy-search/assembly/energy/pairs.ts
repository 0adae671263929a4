import { domainAt, domainCount, domainSlots, greatest, noteGreatest, sumOver } from "../base/domains";
import { amendPairs, overflow } from "../base/host";
import { squaredGap, sumEach, sumLanes } from "../base/simd";
import {
  addWork,
  allocate,
  count,
  fixedLanes,
  gradient,
  pairReach,
  position,
  rowBytes,
  vectorBytes,
} from "../base/state";
import { isPeriodic } from "../neighbors/cell";
import {
  allocateImages,
  crossingEnergy,
  deepestCrossing,
  directBytes,
  sortImages,
  squaredAcross,
} from "../neighbors/images";
import { allocateNearPairs, findNearPairs, innerStart } from "../neighbors/near-pairs";

/** Two byte offsets into a vector for each pair that is near enough to matter. */
export let pairs: usize = 0;
/** By pair: its own clearance beyond the common one, if any pair has one, and the distance that its centres keep. */
export let pairExtra: usize = 0;
export let pairApart: usize = 0;
export let pairCount: i32 = 0;
let capacity: i32 = 0;
let hasExtras = false;
/** By domain: the overlapping pairs of one block, and their squared distances. */
let touching: usize = 0;
const blockBytes: usize = 8 * 1024;
const touchingBytes: usize = 2 * blockBytes;
/** Scratch memory for listing pairs and, in between, for swaps: 12 bytes for each end of a pair and each plane. */
export let spare: usize = 0;
export let deepestPair: f64 = 0;

export function allocatePairs(most: i32, mostPlanes: i32, extras: bool): void {
  capacity = most;
  hasExtras = extras;
  const spareBytes = ((2 * most + mostPlanes) as usize) * 12;
  spare = allocate(spareBytes);
  allocateNearPairs(spare, spareBytes);
  if (isPeriodic) allocateImages(most);
  pairs = allocate((most + domainCount) * 8);
  pairExtra = extras ? allocate(most * 8) : 0;
  pairApart = allocate((most + domainCount) * 8);
  touching = allocate(domainCount * touchingBytes);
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
  if (isPeriodic) pairCount = sortImages(pairs, pairExtra, innerStart(domainCount), pairCount, capacity, margin);
}

/** The squared distance of the pair at this byte of the list. */
export function squaredDistance(at: usize): f64 {
  if (isPeriodic && at >= directBytes) return squaredAcross(pairs, at);
  return sumLanes(squaredGap(position + load<u32>(pairs + at), position + load<u32>(pairs + at, 4)));
}

function measureRun(from: usize, end: usize, inflation: f64): f64 {
  const list = pairs;
  const reach = pairReach;
  for (let at = from; at < end; at += 8) {
    const sum =
      load<f64>(reach + slotAt(load<u32>(list + at)) * 8) + load<f64>(reach + slotAt(load<u32>(list + at, 4)) * 8);
    store<f64>(pairApart + at, (hasExtras ? sum + load<f64>(pairExtra + at) : sum) + inflation);
  }
  return 0;
}

export function measurePairs(inflation: f64): void {
  if (domainCount > 1) {
    sumOver((from, _, gap) => measureRun(innerStart(domainAt(from)), innerStart(domainAt(from) + 1), gap), inflation);
  }
  measureRun(innerStart(domainCount), pairCount * 8, inflation);
  // Loops take two pairs at a time, so each domain has a dummy pair after the list, which never overlaps.
  for (let domain = 0, at = (pairCount as usize) * 8; domain < domainCount; domain++, at += 8) {
    store<u32>(pairs + at, domain * domainSlots * rowBytes());
    store<u32>(pairs + at, domain * domainSlots * rowBytes(), 4);
    store<f64>(pairApart + at, 0);
  }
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
 * Adds the gradient of ½ Σ overlap² for a run of the list, notes the deepest overlap, and returns Σ overlap². Branches
 * on overlap are unpredictable, so one pass gathers the overlapping pairs without any, and a second takes their roots.
 */
function runEnergy(start: usize, end: usize, idle: usize, found: usize): f64 {
  const x = position;
  const g = gradient;
  const list = pairs;
  const apartOf = pairApart;
  const squaredOf = found + blockBytes / 2 + 64;
  let sum = f64x2.splat(0);
  let deepest = sum;
  for (let from = start; from < end; from += blockBytes) {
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
  noteGreatest(max(f64x2.extract_lane(deepest, 0), f64x2.extract_lane(deepest, 1)));
  return sumLanes(sum);
}

function domainEnergy(from: usize, to: usize, idle: usize): f64 {
  const domain = domainAt(from);
  memory.fill(gradient + from, 0, to - from);
  return runEnergy(innerStart(domain), innerStart(domain + 1), idle + domain * 8, touching + domain * touchingBytes);
}

/** Writes the gradient of ½ Σ overlap² over all pairs, and returns Σ overlap². */
export function pairEnergy(): f64 {
  const listEnd = (pairCount as usize) * 8;
  let sum: f64 = 0;
  deepestPair = 0;
  if (domainCount === 1) memory.fill(gradient, 0, vectorBytes);
  else {
    sum = sumOver((from, to, _, idle) => domainEnergy(from, to, idle), 0, listEnd);
    deepestPair = greatest;
  }
  sum += runEnergy(innerStart(domainCount), isPeriodic ? directBytes : listEnd, listEnd, touching);
  deepestPair = max(deepestPair, greatest);
  if (!isPeriodic) return sum;
  sum += crossingEnergy(pairs, pairApart);
  deepestPair = max(deepestPair, deepestCrossing);
  return sum;
}
