// Finds the pairs that are near each other. The host keeps slots in an order that follows space, so 64 slots in a row
// make a compact chunk. Boxes around chunks, and around groups of 64 chunks, rule out most pairs, and the rest are tried
// eight at a time in single precision. In a periodic cell, boxes and spheres are compared with their nearest images.

import { domainAt, domainCount, rowsEnd, sumOver } from "../base/domains";
import { addWork, allocate, count, dimension, pairReach, position, rowBytes, vectorBytes } from "../base/state";
import { inversePeriod, isPeriodic, period } from "./cell";

/** Blocks of eight spheres: their reaches, then each of their coordinates in turn. */
let blocks: usize = 0;
/** By chunk, in the last four axes: the low corner of a box around its spheres, then the high corner. */
let boxes: usize = 0;
let groupBoxes: usize = 0;
/** The periods of the boxes' axes, then their inverses. */
let boxPeriods: usize = 0;
/** By axis: its period across a lane, then the inverse. */
let axisPeriods: usize = 0;
/** By domain: one sphere's coordinates, each repeated across a lane, then the chunks whose boxes meet its chunk's. */
let scratch: usize = 0;
let scratchBytes: usize = 0;
/** By domain, and once more for the end: where its inner pairs begin in the list, then its outer ones. */
let starts: usize = 0;
/** By domain: the pairs that it has found, inner ones from the front and outer ones from the back. */
let buffers: usize = 0;
let bufferBytes: usize = 0;
/** By slot: a box around the sphere, as for a chunk. */
let sphereBoxes: usize = 0;

export function allocateNearPairs(spare: usize, spareBytes: usize): void {
  blocks = allocate((count + 8) * (dimension + 1) * 4);
  boxes = allocate((count / 64 + 1) * 32);
  groupBoxes = allocate((count / 4096 + 1) * 32);
  boxPeriods = allocate(32);
  axisPeriods = allocate(dimension * 32);
  sphereBoxes = allocate(count * 32);
  scratchBytes = (dimension * 16 + (count / 64 + 1) * 4 + 127) & ~63;
  scratch = allocate(domainCount * scratchBytes);
  starts = allocate((domainCount + 1) * 8);
  buffers = spare;
  bufferBytes = (spareBytes / domainCount) & ~63;
}

/**
 * The byte at which a domain's inner pairs begin: those that lie within it, and not across the cell. The list has those
 * of each domain in turn, an even number for each, and then the outer ones. With one domain, all pairs count as outer.
 */
export function innerStart(domain: usize): usize {
  return load<u32>(starts + domain * 8);
}

function cellOf(slot: usize, blockBytes: usize): usize {
  return blocks + (slot >> 3) * blockBytes + (slot & 7) * 4;
}

function fillPeriods(): void {
  for (let k = 0; k < dimension; k++) {
    const length = load<f64>(period + k * 8) as f32;
    const inverse = load<f64>(inversePeriod + k * 8) as f32;
    v128.store(axisPeriods + k * 32, f32x4.splat(length));
    v128.store(axisPeriods + k * 32, f32x4.splat(inverse), 16);
    if (k < dimension - 4) continue;
    store<f32>(boxPeriods + (k + 4 - dimension) * 4, length);
    store<f32>(boxPeriods + (k + 4 - dimension) * 4, inverse, 16);
  }
}

/** Takes whole periods off a difference. `periods` holds a lane of them, then a lane of their inverses. */
function nearest(difference: v128, periods: usize): v128 {
  const whole = f32x4.nearest(f32x4.mul(difference, v128.load(periods, 16)));
  return f32x4.sub(difference, f32x4.mul(whole, v128.load(periods)));
}

/** Whether an image of one box, other than the box itself, may meet another. */
function mayMeetAcross(a: usize, b: usize): bool {
  const furthest = f32x4.pmax(f32x4.sub(v128.load(a, 16), v128.load(b)), f32x4.sub(v128.load(b, 16), v128.load(a)));
  return dimension > 4 || v128.any_true(f32x4.ge(f32x4.mul(furthest, v128.load(boxPeriods, 16)), f32x4.splat(0.99999)));
}

function meetInCell(a: usize, b: usize): bool {
  // The boxes meet where an image of b lies between these two shifts.
  const least = f32x4.sub(v128.load(a), v128.load(b, 16));
  const most = f32x4.sub(v128.load(a, 16), v128.load(b));
  const half = f32x4.mul(f32x4.sub(most, least), f32x4.splat(0.5));
  return i32x4.all_true(f32x4.le(f32x4.abs(nearest(f32x4.add(least, half), boxPeriods)), half));
}

function meet(a: usize, b: usize): bool {
  if (isPeriodic) return meetInCell(a, b);
  return i32x4.all_true(v128.and(f32x4.le(v128.load(a), v128.load(b, 16)), f32x4.le(v128.load(b), v128.load(a, 16))));
}

function widen(box: usize, isEmpty: bool, low: v128, high: v128): void {
  v128.store(box, isEmpty ? low : f32x4.pmin(low, v128.load(box)));
  v128.store(box, isEmpty ? high : f32x4.pmax(high, v128.load(box, 16)), 16);
}

function fillBlocks(from: usize, to: usize, margin: f64): f64 {
  const n = dimension as usize;
  for (let slot = from / rowBytes(), end = rowsEnd(to) / rowBytes(); slot < end; slot++) {
    const cell = cellOf(slot, 32 * (n + 1));
    // Far from the first sphere single precision is coarse, so the reach grows to cover the error.
    let far: f64 = 0;
    let center = f32x4.splat(0);
    for (let k: usize = 0; k < n; k++) {
      const x = load<f64>(position + slot * rowBytes() + k * 8) - load<f64>(position + k * 8);
      store<f32>(cell + 32 * k, x as f32, 32);
      center = v128.shuffle<f32>(center, f32x4.splat(x as f32), 1, 2, 3, 4);
      far += abs(x);
    }
    const reach = ((load<f64>(pairReach + slot * 8) + margin / 2) * (1 + 1e-5) + 1e-6 * far) as f32;
    store<f32>(cell, reach);
    const low = f32x4.sub(center, f32x4.splat(reach));
    const high = f32x4.add(center, f32x4.splat(reach));
    v128.store(sphereBoxes + slot * 32, low);
    v128.store(sphereBoxes + slot * 32, high, 16);
    widen(boxes + (slot >> 6) * 32, (slot & 63) === 0, low, high);
  }
  return 0;
}

function fillGroups(): void {
  for (let chunk: usize = 0, box = boxes; chunk << 6 < (count as usize); chunk++, box += 32) {
    widen(groupBoxes + (chunk >> 6) * 32, (chunk & 63) === 0, v128.load(box), v128.load(box, 16));
  }
}

/** Lists the chunks up to `last` whose boxes meet this one, and returns the end of the list. */
function listChunks(list: usize, box: usize, last: usize): usize {
  let end = list;
  for (let first: usize = 0; first <= last; first += 64) {
    if (!meet(groupBoxes + first / 2, box)) continue;
    for (let chunk = first, stop = min(last, first + 63); chunk <= stop; chunk++) {
      store<u32>(end, chunk);
      end += (meet(boxes + chunk * 32, box) as usize) << 2;
    }
  }
  return end;
}

/** A bit for each of the first `length` spheres of a chunk that is within this reach of the sphere in `mine`. */
function hitsIn(mine: usize, chunk: usize, length: usize, reach: v128, across: bool): u64 {
  const ownBytes = (dimension as usize) * 16;
  const blockBytes = ownBytes * 2 + 32;
  let hits: u64 = 0;
  for (let j: usize = 0, block = blocks + 8 * chunk * blockBytes; j < length; j += 8, block += blockBytes) {
    let low = f32x4.add(reach, v128.load(block));
    let high = f32x4.add(reach, v128.load(block, 16));
    low = f32x4.mul(low, low);
    high = f32x4.mul(high, high);
    for (let k: usize = 0; k < ownBytes; k += 16) {
      let a = f32x4.sub(v128.load(mine + k), v128.load(block + 2 * k, 32));
      let b = f32x4.sub(v128.load(mine + k), v128.load(block + 2 * k, 48));
      if (across) {
        a = nearest(a, axisPeriods + 2 * k);
        b = nearest(b, axisPeriods + 2 * k);
      }
      low = f32x4.sub(low, f32x4.mul(a, a));
      high = f32x4.sub(high, f32x4.mul(b, b));
    }
    hits |= (((i32x4.bitmask(low) | (i32x4.bitmask(high) << 4)) ^ 255) as u64) << (j as u64);
  }
  return length < 64 ? hits & (((1 as u64) << (length as u64)) - 1) : hits;
}

/**
 * Pairs the spheres of a domain with those in earlier slots, in a buffer of so many bytes, and leaves the bytes of its
 * inner and outer pairs in `starts`. Returns how many pairs it tried, or Infinity if the buffer is full.
 */
function pairDomain(from: usize, to: usize, buffer: usize, bytes: usize): f64 {
  const n = dimension as usize;
  const domain = domainAt(from);
  const first = from / rowBytes();
  const own = scratch + domain * scratchBytes;
  const nearChunks = own + n * 16;
  let front = buffer;
  let back = buffer + bytes;
  let nearEnd = nearChunks;
  let tried: f64 = 0;
  for (let i = first, end = rowsEnd(to) / rowBytes(); i < end; i++) {
    if ((i & 63) === 0) nearEnd = listChunks(nearChunks, boxes + (i >> 6) * 32, i >> 6);
    const cell = cellOf(i, 32 * (n + 1));
    for (let k: usize = 0; k < n; k++) v128.store(own + 16 * k, v128.load_splat<f32>(cell + 32 * k, 32));
    for (let near = nearChunks; near < nearEnd; near += 4) {
      const chunk = load<u32>(near) as usize;
      if (!meet(boxes + chunk * 32, sphereBoxes + i * 32)) continue;
      const length = min<usize>(64, i - 64 * chunk);
      tried += length as f64;
      const across = isPeriodic && mayMeetAcross(boxes + chunk * 32, sphereBoxes + i * 32);
      const isOuter = domainCount > 1 && (across || chunk << 6 < first);
      for (let hits = hitsIn(own, chunk, length, v128.load_splat<f32>(cell), across); hits !== 0; hits &= hits - 1) {
        if (front === back) return Infinity;
        if (isOuter) back -= 8;
        else front += 8;
        const at = isOuter ? back : front - 8;
        store<u32>(at, i * rowBytes());
        store<u32>(at, (64 * chunk + (ctz(hits) as usize)) * rowBytes(), 4);
      }
    }
  }
  if (domainCount > 1 && (front - buffer) & 8) {
    front -= 8;
    back -= 8;
    store<u64>(back, load<u64>(front));
  }
  store<u32>(starts + domain * 8, front - buffer, 8);
  store<u32>(starts + domain * 8, buffer + bytes - back, 12);
  return tried;
}

function copyBuffer(domain: usize, list: usize): f64 {
  const at = starts + domain * 8;
  const outerBytes = (load<u32>(at, 12) - load<u32>(at, 4)) as usize;
  memory.copy(list + load<u32>(at), buffers + domain * bufferBytes, load<u32>(at, 8) - load<u32>(at));
  const outer = buffers + (domain + 1) * bufferBytes - outerBytes;
  memory.copy(list + innerStart(domainCount) + load<u32>(at, 4), outer, outerBytes);
  return 0;
}

/** Writes the pairs within `margin` of touching to `list`, and returns how many there are. It stops past `most`. */
export function findNearPairs(list: usize, most: i32, margin: f64): i32 {
  if (isPeriodic) fillPeriods();
  sumOver((from, to, gap) => fillBlocks(from, to, gap), margin);
  fillGroups();
  const tried =
    domainCount === 1
      ? pairDomain(0, vectorBytes, list, most * 8)
      : sumOver((from, to) => pairDomain(from, to, buffers + domainAt(from) * bufferBytes, bufferBytes));
  if (tried === Infinity) return most + 1;
  addWork((tried * dimension) / 20);
  const last = starts + domainCount * 8;
  for (let at = starts + 8; at < last + 8; at += 4) store<u32>(at, load<u32>(at) + load<u32>(at - 8));
  const found = ((load<u32>(last) + load<u32>(last, 4)) >> 3) as i32;
  if (domainCount === 1) store<u32>(last, 0);
  else if (found <= most) sumOver((from, _to, _x, target) => copyBuffer(domainAt(from), target), 0, list);
  return found;
}
