import { greatest, noteGreatest, sumOver } from "../base/domains";
import { sumLanes } from "../base/simd";
import { addWork, gradient, position, sizeOffset, vectorBytes } from "../base/state";
import { energy } from "../energy/energy";
import { followCell } from "../neighbors/cell";
import { allocateHistory, direction, findDirection, forget, lastGradient, lastPosition, remember } from "./history";

/** No variable moves further than this in a step. It doubles while steps of full length succeed. */
let longestMove: f64 = 1;
let usualMove: f64 = 1;
let value: f64 = 0;
let length: f64 = 0;
/** Whether the last call ended for a reason other than its count of iterations. */
export let converged = false;

export function allocateMinimizer(move: f64): void {
  usualMove = move;
  allocateHistory();
}

function widen(at: usize): v128 {
  return f64x2.promote_low_f32x4(v128.load_zero<f64>(at));
}

function squaredGradient(from: usize, to: usize): f64 {
  let even = f64x2.splat(0);
  let odd = even;
  for (let at = gradient + from, end = gradient + to; at < end; at += 32) {
    even = f64x2.add(even, f64x2.mul(v128.load(at), v128.load(at)));
    odd = f64x2.add(odd, f64x2.mul(v128.load(at, 16), v128.load(at, 16)));
  }
  return sumLanes(f64x2.add(even, odd));
}

function measureGradient(): void {
  length = sqrt(sumOver((from, to) => squaredGradient(from, to)));
}

/** Keeps the present point, notes the direction's largest component, and returns gradient · direction. */
function beginStep(from: usize, to: usize): f64 {
  let sum = f64x2.splat(0);
  let largest = sum;
  for (let at = from, g = gradient, d = direction; at < to; at += 16) {
    const along = widen(d + at / 2);
    sum = f64x2.add(sum, f64x2.mul(along, v128.load(g + at)));
    largest = f64x2.pmax(largest, f64x2.abs(along));
  }
  memory.copy(lastPosition + from, position + from, to - from);
  memory.copy(lastGradient + from, gradient + from, to - from);
  noteGreatest(max(f64x2.extract_lane(largest, 0), f64x2.extract_lane(largest, 1)));
  return sumLanes(sum);
}

function moveBy(from: usize, to: usize, step: f64): f64 {
  const factor = f64x2.splat(step);
  for (let at = from, x = position, last = lastPosition, d = direction; at < to; at += 16) {
    v128.store(x + at, f64x2.sub(v128.load(last + at), f64x2.mul(factor, widen(d + at / 2))));
  }
  return 0;
}

/** Backtracks until the energy falls enough. On failure the point is as it was. */
function lineSearch(): bool {
  const slope = sumOver((from, to) => beginStep(from, to));
  if (!(slope > 0 && slope < Infinity)) return false;
  const shrink = load<f32>(direction + sizeOffset / 2) as f64;
  let step = min(length, longestMove / greatest);
  if (shrink > 0) step = min(step, (0.3 * load<f64>(position + sizeOffset)) / shrink);
  for (let tries = 0; tries < 12; tries++) {
    sumOver((from, to, by) => moveBy(from, to, by), step);
    followCell(position, load<f64>(lastPosition + sizeOffset));
    const trial = energy();
    if (trial < value - 1e-4 * step * slope) {
      value = trial;
      longestMove = tries === 0 && step < length ? 2 * longestMove : usualMove;
      return true;
    }
    // The minimum of the parabola through both values and the slope.
    step *= max(0.1, min(0.5, (step * slope) / (2 * (trial - value + step * slope))));
    if (!(step > 0)) break;
  }
  memory.copy(position, lastPosition, vectorBytes);
  value = energy();
  return false;
}

/** Starts a minimisation from the present point. */
export function beginDescent(): void {
  forget();
  longestMove = usualMove;
  value = energy();
  measureGradient();
}

/**
 * Takes up to so many L-BFGS steps and returns the energy. It ends early once the gradient is shorter than `tolerance`,
 * or once `patience` times the gain of the last few steps would not bring the energy down to `goal`.
 */
export function descend(iterations: i32, tolerance: f64, goal: f64, patience: f64): f64 {
  converged = true;
  let mark = value;
  for (let iteration = 1; iteration <= iterations; iteration++) {
    if (!(length > tolerance)) return value;
    findDirection(length);
    if (lineSearch()) {
      followCell(lastPosition, load<f64>(lastPosition + sizeOffset));
      remember(length);
    } else if (!forget()) return value;
    measureGradient();
    addWork(vectorBytes / 5.0 + 40);
    if (iteration % 4 === 0) {
      if (value - patience * (mark - value) > goal) return value;
      mark = value;
    }
  }
  converged = false;
  return value;
}
