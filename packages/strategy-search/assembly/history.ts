// The L-BFGS memory. It only shapes a search direction, so it is kept in single precision, four numbers to a lane.
// Steps are stored divided by the gradient's length, which keeps them in range at any pressure.
import { allocate, gradient, mobility, position, vectorBytes } from "./state";

const depth = 5;
let steps: usize = 0;
let changes: usize = 0;
/** By entry: 1/(s·y), and the two-loop recursion's α. */
let scalars: usize = 0;
let stored = 0;
let scale: f32 = 0;
/** The direction to go against, per unit of the gradient's length. */
export let direction: usize = 0;

export function allocateHistory(): void {
  steps = allocate((depth * vectorBytes) / 2);
  changes = allocate((depth * vectorBytes) / 2);
  direction = allocate(vectorBytes / 2);
  scalars = allocate(depth * 8);
}

/** Returns whether there was anything to forget. */
export function forget(): bool {
  const had = stored > 0;
  stored = 0;
  scale = 0.35;
  return had;
}

function total(v: v128): f32 {
  return f32x4.extract_lane(v, 0) + f32x4.extract_lane(v, 1) + f32x4.extract_lane(v, 2) + f32x4.extract_lane(v, 3);
}

function narrow(low: v128, high: v128): v128 {
  return v128.shuffle<f64>(f32x4.demote_f64x2_zero(low), f32x4.demote_f64x2_zero(high), 0, 2);
}

function narrowAt(at: usize, factor: v128): v128 {
  return narrow(f64x2.mul(factor, v128.load(at)), f64x2.mul(factor, v128.load(at, 16)));
}

function narrowDifference(a: usize, b: usize, factor: v128): v128 {
  const low = f64x2.sub(v128.load(a), v128.load(b));
  return narrow(f64x2.mul(factor, low), f64x2.mul(factor, f64x2.sub(v128.load(a, 16), v128.load(b, 16))));
}

function entry(base: usize, index: i32): usize {
  return base + ((index + depth) % depth) * (vectorBytes / 2);
}

/** direction += factor × add, and returns direction · next, in one pass. */
function addAndDot(factor: f32, add: usize, next: usize): f32 {
  const d = direction;
  const f = f32x4.splat(factor);
  let even = f32x4.splat(0);
  let odd = even;
  for (let at: usize = 0, end = vectorBytes / 2; at < end; at += 32) {
    const low = f32x4.add(v128.load(d + at), f32x4.mul(f, v128.load(add + at)));
    const high = f32x4.add(v128.load(d + at, 16), f32x4.mul(f, v128.load(add + at, 16)));
    v128.store(d + at, low);
    v128.store(d + at, high, 16);
    even = f32x4.add(even, f32x4.mul(low, v128.load(next + at)));
    odd = f32x4.add(odd, f32x4.mul(high, v128.load(next + at, 16)));
  }
  return total(f32x4.add(even, odd));
}

/** The two-loop recursion, on a gradient of this length. */
export function findDirection(length: f64): void {
  const d = direction;
  const g = gradient;
  const end = vectorBytes / 2;
  const oldest = max(0, stored - depth);
  const inverse = f64x2.splat(1 / length);
  let sum = f32x4.splat(0);
  for (let at: usize = 0, s = entry(steps, stored - 1); at < end; at += 16) {
    const value = narrowAt(g + 2 * at, inverse);
    v128.store(d + at, value);
    sum = f32x4.add(sum, f32x4.mul(value, v128.load(s + at)));
  }
  let dot = total(sum);
  for (let k = stored - 1; k >= oldest; k--) {
    const alpha = load<f32>(scalars + (k % depth) * 8) * dot;
    store<f32>(scalars + (k % depth) * 8, alpha, 4);
    dot = addAndDot(-alpha, entry(changes, k), entry(steps, k - 1));
  }
  sum = f32x4.splat(0);
  const gamma = f64x2.splat(scale);
  for (let at: usize = 0, y = entry(changes, oldest), w = mobility; at < end; at += 16) {
    const value = f32x4.mul(v128.load(d + at), narrowAt(w + 2 * at, gamma));
    v128.store(d + at, value);
    sum = f32x4.add(sum, f32x4.mul(value, v128.load(y + at)));
  }
  dot = total(sum);
  for (let k = oldest; k < stored; k++) {
    const beta = load<f32>(scalars + (k % depth) * 8) * dot;
    dot = addAndDot(load<f32>(scalars + (k % depth) * 8, 4) - beta, entry(steps, k), entry(changes, k + 1));
  }
}

/** Stores the step just taken from the given point, where the gradient had this length. */
export function remember(lastPosition: usize, lastGradient: usize, length: f64): void {
  const s = entry(steps, stored);
  const y = entry(changes, stored);
  const inverse = f64x2.splat(1 / length);
  let sy = f32x4.splat(0);
  let yy = sy;
  for (let at: usize = 0, end = vectorBytes / 2, x = position, g = gradient, w = mobility; at < end; at += 16) {
    const step = narrowDifference(x + 2 * at, lastPosition + 2 * at, inverse);
    const change = narrowDifference(g + 2 * at, lastGradient + 2 * at, inverse);
    v128.store(s + at, step);
    v128.store(y + at, change);
    sy = f32x4.add(sy, f32x4.mul(step, change));
    yy = f32x4.add(yy, f32x4.mul(f32x4.mul(change, change), narrow(v128.load(w + 2 * at), v128.load(w + 2 * at, 16))));
  }
  const curvature = total(sy);
  if (curvature > 1e-20 && curvature < 1e20 && total(yy) > 1e-12) {
    store<f32>(scalars + (stored++ % depth) * 8, 1 / curvature);
    scale = curvature / total(yy);
  } else {
    // The energy is flat or concave along the step, so the next one can be longer.
    stored = 0;
    scale = min<f32>(4 * scale, 1e15);
  }
}
