import { doubled, Heap } from "../heap.js";

/** Stands where there is no spot, or no partner. */
export const nothing = -1;

/**
 * The places where a sphere may go. Each lies in a direction from a host, against up to three partners. A spot sleeps
 * until the turn of the first sphere that may use it, and then waits in a heap.
 */
export class Spots {
  /** Five for each spot: its direction, the greatest radius that it has room for, and its rank. */
  numbers: Float64Array = new Float64Array(5 * 256);
  /** Four for each spot: its host and its partners. */
  names: Int32Array = new Int32Array(4 * 256);
  /** Links the spots that sleep until the same turn, and those that are free for reuse. */
  private next = new Int32Array(256);
  private readonly sleeping: Int32Array;
  private readonly waiting = new Heap();
  private used = 0;
  private free = nothing;

  constructor(turns: number) {
    this.sleeping = new Int32Array(turns + 1);
  }

  clear(): void {
    this.sleeping.fill(nothing);
    this.waiting.length = 0;
    this.used = 0;
    this.free = nothing;
  }

  /** A new spot, for the caller to fill in and put to sleep. */
  create(): number {
    const spot = this.free;
    if (spot !== nothing) {
      this.free = this.next[spot];
      return spot;
    }
    if (this.used === this.next.length) {
      this.numbers = doubled(this.numbers);
      this.names = doubled(this.names);
      this.next = doubled(this.next);
    }
    return this.used++;
  }

  sleep(spot: number, turn: number): void {
    this.next[spot] = this.sleeping[turn];
    this.sleeping[turn] = spot;
  }

  wake(turn: number): void {
    for (let spot = this.sleeping[turn]; spot !== nothing; spot = this.next[spot]) {
      this.waiting.add(spot, this.numbers[5 * spot + 4]);
    }
    this.sleeping[turn] = nothing;
  }

  /** Takes out the waiting spot of least rank, for the caller to put back to sleep or to drop. */
  take(): number {
    return this.waiting.length > 0 ? this.waiting.take() : nothing;
  }

  drop(spot: number): void {
    this.next[spot] = this.free;
    this.free = spot;
  }
}
