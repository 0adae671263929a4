import { allocate, count, dimension, gradient, position, rowBytes } from "../base/state";

/** By slot: the sphere's weight when `gravity` is 1. Swaps do not carry it along. */
export let weight: usize = 0;
export let gravity: f64 = 0;

export function allocateGravity(): void {
  weight = allocate(count * 8);
}

export function setGravity(value: f64): void {
  gravity = value;
}

/** Adds the gradient of Σ weight × height, and returns that sum. */
export function gravityEnergy(): f64 {
  let sum: f64 = 0;
  for (let slot = 0, at = ((dimension - 1) as usize) * 8; slot < count; slot++, at += rowBytes()) {
    const force = gravity * load<f64>(weight + slot * 8);
    store<f64>(gradient + at, load<f64>(gradient + at) + force);
    sum += force * load<f64>(position + at);
  }
  return sum;
}
