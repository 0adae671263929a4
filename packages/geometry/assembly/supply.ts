// The spheres of the instance by falling pair reach. A sphere's *turn* is its place in that order.
import { Heap } from "./lists";

/** A sphere counts as fitting a hole that is smaller by this share. Rounding leaves the holes of a lattice so. */
const lenience: f64 = 1e-11;

export let count: i32 = 0;
export let isFlat: bool = true;
/** Spheres are placed this much further apart than they must be, so that the errors of rounding do not close a hole. */
export let slack: f64 = 0;
export let tolerance: f64 = 0;
/** By sphere, as in the instance. The host writes them. */
export let pairReach = new StaticArray<f64>(0);
export let wallReach = new StaticArray<f64>(0);
export let lidReach = new StaticArray<f64>(0);
/** By turn: the sphere's number in the instance. */
export let order = new StaticArray<i32>(0);
/** By turn: the radius that it keeps from other spheres. A 0 follows the last. */
export let radii = new StaticArray<f64>(0);
/** By turn: itself if the sphere is still to be placed, and otherwise a later turn. */
let skip = new StaticArray<i32>(0);

export function allocateSupply(spheres: i32, dimension: i32, givenTolerance: f64): void {
  count = spheres;
  isFlat = dimension === 2;
  tolerance = givenTolerance;
  slack = tolerance * (1 + sqrt(<f64>count) / 4);
  pairReach = new StaticArray<f64>(count);
  wallReach = new StaticArray<f64>(count);
  lidReach = new StaticArray<f64>(count);
  order = new StaticArray<i32>(count);
  radii = new StaticArray<f64>(count + 1);
  skip = new StaticArray<i32>(count + 1);
}

/** Gives the spheres their turns. Every pair is to keep `extra` besides its reaches. */
export function sortSupply(extra: f64): void {
  const heap = new Heap();
  for (let sphere = 0; sphere < count; sphere++) heap.add(sphere, -pairReach[sphere]);
  for (let turn = 0; turn < count; turn++) {
    order[turn] = heap.take();
    radii[turn] = pairReach[order[turn]] + extra / 2;
  }
}

/** The radius of the sphere with this turn, to the power of the dimension. */
export function bulkOf(turn: i32): f64 {
  return radii[turn] * radii[turn] * (isFlat ? 1 : radii[turn]);
}

export function totalBulk(): f64 {
  let sum: f64 = 0;
  for (let turn = 0; turn < count; turn++) sum += bulkOf(turn);
  return sum;
}

export function radiusAt(turn: i32): f64 {
  return radii[turn];
}

export function sphereAt(turn: i32): i32 {
  return order[turn];
}

export function refill(): void {
  for (let turn = 0; turn <= count; turn++) skip[turn] = turn;
}

export function remove(turn: i32): void {
  skip[turn] = turn + 1;
}

/** The first turn from this one on whose sphere is still to be placed, or the count. */
export function nextLeft(from: i32): i32 {
  let turn = from;
  while (skip[turn] !== turn) {
    skip[turn] = skip[skip[turn]];
    turn = skip[turn];
  }
  return turn;
}

/** The first turn from this one on whose radius is at most `room`, or the count. */
export function firstWithin(room: f64, from: i32): i32 {
  const most = room * (1 + lenience);
  let low = from;
  for (let high = radii[from] <= most ? from : count; low < high; ) {
    const middle = (low + high) >> 1;
    if (radii[middle] <= most) high = middle;
    else low = middle + 1;
  }
  return low;
}
