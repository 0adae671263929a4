// Up to a few thousand spheres, trying every pair is quicker than a grid. The centres are copied into columns of
// single precision, and each sphere is compared with eight others at a time.
import { allocate, count, dimension, pairReach, position, rowBytes } from "./state";

/** Blocks of eight spheres: their reaches, then each of their coordinates in turn. */
let blocks: usize = 0;
/** One sphere's coordinates, each repeated across a lane. */
let own: usize = 0;

export function allocateAllPairs(): void {
  blocks = allocate((count + 8) * (dimension + 1) * 4);
  own = allocate(dimension * 16);
}

function cellOf(slot: usize, blockBytes: usize): usize {
  return blocks + (slot >> 3) * blockBytes + (slot & 7) * 4;
}

/** Writes the pairs within `margin` of touching to `list`, and returns how many there are. */
export function tryEveryPair(list: usize, margin: f64): i32 {
  const n = dimension as usize;
  const end = count as usize;
  const blockBytes = 32 * (n + 1);
  const mine = own;
  for (let slot: usize = 0; slot < end; slot++) {
    const cell = cellOf(slot, blockBytes);
    // Far from the first sphere single precision is coarse, so the reach grows to cover the error.
    let far: f64 = 0;
    for (let k: usize = 0; k < n; k++) {
      const x = load<f64>(position + slot * rowBytes() + k * 8) - load<f64>(position + k * 8);
      store<f32>(cell + 32 * k, x as f32, 32);
      far += abs(x);
    }
    store<f32>(cell, ((load<f64>(pairReach + slot * 8) + margin / 2) * (1 + 1e-5) + 1e-6 * far) as f32);
  }
  let top = list;
  for (let i: usize = 1; i < end; i++) {
    const cell = cellOf(i, blockBytes);
    const reach = v128.load_splat<f32>(cell);
    for (let k: usize = 0; k < n; k++) v128.store(mine + 16 * k, v128.load_splat<f32>(cell + 32 * k, 32));
    for (let first: usize = 0, block = blocks; first < i; first += 64) {
      let hits: u64 = 0;
      for (let j: usize = 0; j < 64 && first + j < i; j += 8, block += blockBytes) {
        let low = f32x4.add(reach, v128.load(block));
        let high = f32x4.add(reach, v128.load(block, 16));
        low = f32x4.mul(low, low);
        high = f32x4.mul(high, high);
        for (let k: usize = 0; k < 16 * n; k += 16) {
          const a = f32x4.sub(v128.load(mine + k), v128.load(block + 2 * k, 32));
          const b = f32x4.sub(v128.load(mine + k), v128.load(block + 2 * k, 48));
          low = f32x4.sub(low, f32x4.mul(a, a));
          high = f32x4.sub(high, f32x4.mul(b, b));
        }
        hits |= (((i32x4.bitmask(low) | (i32x4.bitmask(high) << 4)) ^ 255) as u64) << (j as u64);
      }
      if (i - first < 64) hits &= ((1 as u64) << ((i - first) as u64)) - 1;
      for (; hits !== 0; hits &= hits - 1, top += 8) {
        store<u32>(top, i * rowBytes());
        store<u32>(top, (first + (ctz(hits) as usize)) * rowBytes(), 4);
      }
    }
  }
  return ((top - list) >> 3) as i32;
}
