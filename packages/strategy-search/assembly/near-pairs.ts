// Finds the pairs that are near each other. The host keeps slots in an order that follows space, so 64 slots in a row
// make a compact chunk. Boxes around chunks rule out most pairs, and the rest are tried eight at a time in single
// precision. Comparing the boxes is quadratic, but it is the lesser cost up to the limit on the number of spheres.
import { addWork, allocate, count, dimension, pairReach, position, rowBytes } from "./state";

/** Blocks of eight spheres: their reaches, then each of their coordinates in turn. */
let blocks: usize = 0;
/** By chunk, in the last four axes: the low corner of a box around its spheres, then the high corner. */
let boxes: usize = 0;
/** One sphere's coordinates, each repeated across a lane. */
let own: usize = 0;
/** The chunks whose boxes meet the present one. */
let nearChunks: usize = 0;
/** By slot: a box around the sphere, as for a chunk. */
let sphereBoxes: usize = 0;

export function allocateNearPairs(): void {
  blocks = allocate((count + 8) * (dimension + 1) * 4);
  boxes = allocate((count / 64 + 1) * 32);
  nearChunks = allocate((count / 64 + 1) * 4);
  sphereBoxes = allocate(count * 32);
  own = allocate(dimension * 16);
}

function cellOf(slot: usize, blockBytes: usize): usize {
  return blocks + (slot >> 3) * blockBytes + (slot & 7) * 4;
}

function meet(a: usize, b: usize): bool {
  return i32x4.all_true(v128.and(f32x4.le(v128.load(a), v128.load(b, 16)), f32x4.le(v128.load(b), v128.load(a, 16))));
}

function fillBlocks(margin: f64): void {
  const n = dimension as usize;
  for (let slot: usize = 0, end = count as usize; slot < end; slot++) {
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
    const box = boxes + (slot >> 6) * 32;
    v128.store(box, slot & 63 ? f32x4.pmin(low, v128.load(box)) : low);
    v128.store(box, slot & 63 ? f32x4.pmax(high, v128.load(box, 16)) : high, 16);
  }
}

/** A bit for each of the first `length` spheres of a chunk that is within this reach of the sphere in `own`. */
function hitsIn(chunk: usize, length: usize, reach: v128): u64 {
  const mine = own;
  const ownBytes = (dimension as usize) * 16;
  const blockBytes = ownBytes * 2 + 32;
  let hits: u64 = 0;
  for (let j: usize = 0, block = blocks + 8 * chunk * blockBytes; j < length; j += 8, block += blockBytes) {
    let low = f32x4.add(reach, v128.load(block));
    let high = f32x4.add(reach, v128.load(block, 16));
    low = f32x4.mul(low, low);
    high = f32x4.mul(high, high);
    for (let k: usize = 0; k < ownBytes; k += 16) {
      const a = f32x4.sub(v128.load(mine + k), v128.load(block + 2 * k, 32));
      const b = f32x4.sub(v128.load(mine + k), v128.load(block + 2 * k, 48));
      low = f32x4.sub(low, f32x4.mul(a, a));
      high = f32x4.sub(high, f32x4.mul(b, b));
    }
    hits |= (((i32x4.bitmask(low) | (i32x4.bitmask(high) << 4)) ^ 255) as u64) << (j as u64);
  }
  return length < 64 ? hits & (((1 as u64) << (length as u64)) - 1) : hits;
}

/** Writes the pairs within `margin` of touching to `list`, and returns how many there are. It stops past `most`. */
export function findNearPairs(list: usize, most: i32, margin: f64): i32 {
  const n = dimension as usize;
  fillBlocks(margin);
  let top = list;
  let nearEnd = nearChunks;
  let tried: f64 = 0;
  for (let i: usize = 0, end = count as usize; i < end; i++) {
    if ((i & 63) === 0) {
      nearEnd = nearChunks;
      for (let chunk: usize = 0; chunk <= i >> 6; chunk++) {
        store<u32>(nearEnd, chunk);
        nearEnd += (meet(boxes + chunk * 32, boxes + (i >> 6) * 32) as usize) << 2;
      }
    }
    const cell = cellOf(i, 32 * (n + 1));
    for (let k: usize = 0; k < n; k++) v128.store(own + 16 * k, v128.load_splat<f32>(cell + 32 * k, 32));
    for (let near = nearChunks; near < nearEnd; near += 4) {
      const chunk = load<u32>(near) as usize;
      if (!meet(boxes + chunk * 32, sphereBoxes + i * 32)) continue;
      const length = min<usize>(64, i - 64 * chunk);
      tried += length as f64;
      for (let hits = hitsIn(chunk, length, v128.load_splat<f32>(cell)); hits !== 0; hits &= hits - 1, top += 8) {
        if (top === list + most * 8) return most + 1;
        store<u32>(top, i * rowBytes());
        store<u32>(top, (64 * chunk + (ctz(hits) as usize)) * rowBytes(), 4);
      }
    }
  }
  addWork((tried * dimension) / 20);
  return ((top - list) >> 3) as i32;
}
