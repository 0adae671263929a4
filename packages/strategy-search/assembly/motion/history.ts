// The L-BFGS memory. It only shapes a search direction, so it is kept in single precision, four numbers to a lane.
// Steps are stored divided by the gradient's length, which keeps them in range at any pressure.

import { domainCount, noteSecond, second, sumOver, Task } from "../base/domains";
import { allocate, gradient, mobility, position, vectorBytes } from "../base/state";

const depth = 5;
let steps: usize = 0;
let changes: usize = 0;
/** By entry: 1/(s·y), and the two-loop recursion's α. */
let scalars: usize = 0;
let stored = 0;
let scale: f32 = 0;
/** The search direction, negated and divided by the gradient's length. */
export let direction: usize = 0;

/** Where the present step began. */
export let lastPosition: usize = 0;
export let lastGradient: usize = 0;

export function allocateHistory(): void {
  lastPosition = allocate(vectorBytes);
  lastGradient = allocate(vectorBytes);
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
function addAndDotIn(from: usize, to: usize, factor: f32, add: usize, next: usize): f32 {
  const d = direction;
  const f = f32x4.splat(factor);
  let even = f32x4.splat(0);
  let odd = even;
  for (let at = from / 2, end = to / 2; at < end; at += 32) {
    const low = f32x4.add(v128.load(d + at), f32x4.mul(f, v128.load(add + at)));
    const high = f32x4.add(v128.load(d + at, 16), f32x4.mul(f, v128.load(add + at, 16)));
    v128.store(d + at, low);
    v128.store(d + at, high, 16);
    even = f32x4.add(even, f32x4.mul(low, v128.load(next + at)));
    odd = f32x4.add(odd, f32x4.mul(high, v128.load(next + at, 16)));
  }
  return total(f32x4.add(even, odd));
}

function addAndDot(factor: f32, add: usize, next: usize): f32 {
  // The most frequent pass of all spares a small packing the indirect call.
  if (domainCount === 1) return addAndDotIn(0, vectorBytes, factor, add, next);
  return sumOver((from, to, x, p, q) => addAndDotIn(from, to, x as f32, p, q), factor, add, next) as f32;
}

/** direction = factor × gradient, and returns direction · next. */
function takeGradient(from: usize, to: usize, factor: f64, next: usize): f32 {
  const f = f64x2.splat(factor);
  let sum = f32x4.splat(0);
  for (let at = from / 2, end = to / 2, d = direction, g = gradient; at < end; at += 16) {
    const value = narrowAt(g + 2 * at, f);
    v128.store(d + at, value);
    sum = f32x4.add(sum, f32x4.mul(value, v128.load(next + at)));
  }
  return total(sum);
}

/** direction ×= factor × mobility, and returns direction · next. */
function precondition(from: usize, to: usize, factor: f64, next: usize): f32 {
  const f = f64x2.splat(factor);
  let sum = f32x4.splat(0);
  for (let at = from / 2, end = to / 2, d = direction, w = mobility; at < end; at += 16) {
    const value = f32x4.mul(v128.load(d + at), narrowAt(w + 2 * at, f));
    v128.store(d + at, value);
    sum = f32x4.add(sum, f32x4.mul(value, v128.load(next + at)));
  }
  return total(sum);
}

/** The two-loop recursion, on a gradient of this length. */
export function findDirection(length: f64): void {
  const oldest = max(0, stored - depth);
  let dot = sumOver((from, to, x, p) => takeGradient(from, to, x, p), 1 / length, entry(steps, stored - 1)) as f32;
  for (let k = stored - 1; k >= oldest; k--) {
    const alpha = load<f32>(scalars + (k % depth) * 8) * dot;
    store<f32>(scalars + (k % depth) * 8, alpha, 4);
    dot = addAndDot(-alpha, entry(changes, k), entry(steps, k - 1));
  }
  dot = sumOver((from, to, x, p) => precondition(from, to, x, p), scale, entry(changes, oldest)) as f32;
  for (let k = oldest; k < stored; k++) {
    const beta = load<f32>(scalars + (k % depth) * 8) * dot;
    dot = addAndDot(load<f32>(scalars + (k % depth) * 8, 4) - beta, entry(steps, k), entry(changes, k + 1));
  }
}

/** Stores a step s and its change of gradient y, notes y·y, and returns s·y. */
function storeEntry(from: usize, to: usize, factor: f64, s: usize, y: usize): f32 {
  const f = f64x2.splat(factor);
  let sy = f32x4.splat(0);
  let yy = sy;
  const lastX = lastPosition;
  const lastG = lastGradient;
  for (let at = from / 2, end = to / 2, x = position, g = gradient, w = mobility; at < end; at += 16) {
    const step = narrowDifference(x + 2 * at, lastX + 2 * at, f);
    const change = narrowDifference(g + 2 * at, lastG + 2 * at, f);
    v128.store(s + at, step);
    v128.store(y + at, change);
    sy = f32x4.add(sy, f32x4.mul(step, change));
    yy = f32x4.add(yy, f32x4.mul(f32x4.mul(change, change), narrow(v128.load(w + 2 * at), v128.load(w + 2 * at, 16))));
  }
  noteSecond(total(yy));
  return total(sy);
}

/** Stores the step just taken from the last point, where the gradient had this length. */
export function remember(length: f64): void {
  const task: Task = (from, to, x, s, y) => storeEntry(from, to, x, s, y);
  const curvature = sumOver(task, 1 / length, entry(steps, stored), entry(changes, stored)) as f32;
  if (curvature > 1e-20 && curvature < 1e20 && second > 1e-12) {
    store<f32>(scalars + (stored++ % depth) * 8, 1 / curvature);
    scale = curvature / (second as f32);
  } else {
    // The energy is flat or concave along the step, so the next one can be longer.
    stored = 0;
    scale = min<f32>(4 * scale, 1e15);
  }
}
