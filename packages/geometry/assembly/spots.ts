// The places where a sphere may go. Each lies in a direction from a host, against up to three partners. A spot sleeps
// until the turn of the first sphere that may use it, and then waits in a heap.
import { doubled, Heap, nothing } from "./lists";
import { count } from "./supply";

/** Five for each spot: its direction, the greatest radius that it has room for, and its rank. */
export let spotNumbers = new StaticArray<f64>(5 * 256);
/** Four for each spot: its host and its partners. */
export let spotNames = new StaticArray<i32>(4 * 256);
/** Links the spots that sleep until the same turn, and those that are free for reuse. */
let next = new StaticArray<i32>(256);
let sleeping = new StaticArray<i32>(0);
const waiting = new Heap();
let used: i32 = 0;
let free: i32 = nothing;

export function allocateSpots(): void {
  sleeping = new StaticArray<i32>(count + 1);
}

export function clearSpots(): void {
  sleeping.fill(nothing);
  waiting.length = 0;
  used = 0;
  free = nothing;
}

/** A new spot, for the caller to fill in and put to sleep. */
export function createSpot(): i32 {
  const spot = free;
  if (spot !== nothing) {
    free = next[spot];
    return spot;
  }
  if (used === next.length) {
    spotNumbers = doubled(spotNumbers);
    spotNames = doubled(spotNames);
    next = doubled(next);
  }
  return used++;
}

export function sleep(spot: i32, turn: i32): void {
  next[spot] = sleeping[turn];
  sleeping[turn] = spot;
}

export function wake(turn: i32): void {
  for (let spot = sleeping[turn]; spot !== nothing; spot = next[spot]) waiting.add(spot, spotNumbers[5 * spot + 4]);
  sleeping[turn] = nothing;
}

/** Takes out the waiting spot of least rank, for the caller to put back to sleep or to drop. */
export function takeSpot(): i32 {
  return waiting.length > 0 ? waiting.take() : nothing;
}

export function dropSpot(spot: i32): void {
  next[spot] = free;
  free = spot;
}
