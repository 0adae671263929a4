import type { Filling, Random } from "@phipack/core";
import type { Clock } from "../clock.js";
import { type Shelf, total, worthOf } from "./shelf.js";
import { topUp } from "./top-up.js";

/** A part of the search at a fixed size. It yields as a strategy's `fill` does. */
export type Filler = Generator<Filling | undefined, void, void>;

/** The most valuable feasible filling so far. */
export class Fullest {
  filling: Filling | undefined;
  /** Its value, or -1 while there is none. */
  value = -1;
  private readonly shelf: Shelf;
  private readonly random: Random;
  private readonly clock: Clock;

  constructor(shelf: Shelf, random: Random, clock: Clock) {
    this.shelf = shelf;
    this.random = random;
    this.clock = clock;
  }

  /** A better filling is worth more than this, and not just by rounding. */
  get toBeat(): number {
    return Math.max(0, this.value * (1 + 1e-12));
  }

  /** Whether nothing of any value is left in the stock. */
  get isComplete(): boolean {
    return this.value >= 0 && this.toBeat >= total(this.shelf.most, this.shelf.value);
  }

  /** Takes a feasible filling, fills its gaps until the given time, and yields it whenever it is the best. */
  *offer(given: Filling | undefined, until: number): Filler {
    if (!given) return;
    yield* this.keep(given);
    if (this.isComplete || (this.filling && this.clock.now() > until && this.filling !== given)) return;
    yield* this.keep(yield* topUp(this.shelf, given, this.random, this.clock, until));
  }

  /** Yields a feasible filling if it is the best. */
  *keep(filling: Filling): Filler {
    const value = worthOf(this.shelf, filling);
    if (filling.kinds.length === 0 || (this.filling ? value <= this.toBeat : value < 0)) return;
    [this.filling, this.value] = [filling, value];
    yield filling;
  }
}
