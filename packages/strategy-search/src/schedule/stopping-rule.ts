import { isSame } from "../phases/pool.js";

/** In seconds. */
const firstLength = 1e-3;
/** By how many the rounds that found the best size again must lead twice those that did not. */
const lead = 3;

/**
 * Tells when a start of fixed work on a handful of spheres has nothing left to find. Among more spheres, rounds that
 * agree may only share a blind spot.
 */
export class StoppingRule {
  /** The seconds that the next round may take. They grow only while rounds disagree. */
  length: number = firstLength;
  private best = Infinity;
  private score = 0;

  /** Records a round, and returns whether the rounds now agree on the best size. */
  note(reached: number, best: number): boolean {
    const isGain = best < this.best * (1 - 1e-11);
    const agrees = !isGain && isSame(best, reached);
    if (!agrees && this.best < Infinity) this.length *= 3;
    this.score = isGain ? Math.min(0, this.score) : this.score + (agrees ? 1 : -2);
    this.best = best;
    return this.score >= lead;
  }
}
