import { isSame } from "../phases/pool.js";

/** A shorter round than this, in seconds, may not have time to harden. */
const leastLength = 1e-3;
/** By how many the rounds that found the best size again must lead twice those that did not. */
const lead = 3;
/** With more coordinates than this, rounds that agree may only share a blind spot. */
const mostCoordinates = 16;

/** Tells when a start of fixed work on a handful of spheres has nothing left to find. */
export class Agreement {
  private readonly isSmall: boolean;
  private best = Infinity;
  private score = 0;

  constructor(coordinates: number) {
    this.isSmall = coordinates <= mostCoordinates;
  }

  /** Records a round of so many seconds, and returns whether the rounds now agree on the best size. */
  note(length: number, reached: number, best: number): boolean {
    if (best < this.best * (1 - 1e-11)) this.score = Math.min(0, this.score);
    else if (length >= leastLength) this.score += isSame(best, reached) ? 1 : -2;
    this.best = best;
    return this.isSmall && this.score >= lead;
  }
}
