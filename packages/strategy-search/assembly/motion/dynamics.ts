// Langevin dynamics of the soft spheres at constant pressure.

import { sumOver } from "../base/domains";
import { randomBits } from "../base/random";
import { allocate, gradient, mobility, position, sizeOffset, vectorBytes } from "../base/state";
import { energy } from "../energy/energy";
import { followCell } from "../neighbors/cell";
import { trySwaps } from "./swaps";

let velocity: usize = 0;
/** An argument of `thermalize`, where every thread can read it. */
let keptShare: usize = 0;

export function allocateDynamics(): void {
  velocity = allocate(vectorBytes);
  keptShare = allocate(8);
}

function stopSize(): void {
  store<f64>(velocity + sizeOffset, 0);
}

function addNoise(from: usize, to: usize, noiseScale: f64, kept: f64): f64 {
  const spread = f64x2.splat(noiseScale);
  const share = f64x2.splat(kept);
  for (let at = from, v = velocity, w = mobility; at < to; at += 16) {
    const noise = f64x2.mul(f64x2.convert_low_i32x4_s(i64x2.splat(randomBits())), f64x2.sqrt(v128.load(w + at)));
    v128.store(v + at, f64x2.add(f64x2.mul(share, v128.load(v + at)), f64x2.mul(spread, noise)));
  }
  return 0;
}

/** Keeps a share of each velocity, and makes up the rest with noise of this temperature. */
export function thermalize(temperature: f64, kept: f64): void {
  store<f64>(keptShare, kept);
  // A random 32-bit integer has variance 2^62/3.
  const noise = sqrt(3 * temperature * (1 - kept * kept)) / 2147483648.0;
  sumOver((from, to, scale) => addNoise(from, to, scale, load<f64>(keptShare)), noise);
}

function drift(from: usize, to: usize, timeStep: f64): f64 {
  const dt = f64x2.splat(timeStep);
  for (let at = from, x = position, g = gradient, v = velocity, w = mobility; at < to; at += 16) {
    const speed = f64x2.sub(v128.load(v + at), f64x2.mul(f64x2.mul(dt, v128.load(w + at)), v128.load(g + at)));
    v128.store(v + at, speed);
    v128.store(x + at, f64x2.add(v128.load(x + at), f64x2.mul(dt, speed)));
  }
  return 0;
}

function leapfrog(timeStep: f64, leastSize: f64): void {
  const size = load<f64>(position + sizeOffset);
  sumOver((from, to, dt) => drift(from, to, dt), timeStep);
  if (!(load<f64>(position + sizeOffset) >= leastSize)) {
    store<f64>(position + sizeOffset, leastSize);
    stopSize();
  }
  followCell(position, size);
}

/**
 * Takes so many steps, with a round of swaps in the last, and returns how many swaps were made. The gradient must be
 * that of the present position.
 */
export function advance(steps: i32, timeStep: f64, leastSize: f64, trials: i32, temperature: f64): i32 {
  let made = 0;
  if (load<f64>(mobility + sizeOffset) === 0) stopSize();
  for (let step = 1; step <= steps; step++) {
    leapfrog(timeStep, leastSize);
    if (step === steps && trials > 0) made = trySwaps(trials, temperature);
    energy();
  }
  return made;
}
