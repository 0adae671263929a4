import { isSame } from "../phases/pool.js";
import { timing } from "../tuning.js";

/**
 * Tells when a restart of fixed work on a tiny problem has nothing left to find. Among more spheres, rounds that
 * agree may only share a blind spot.
 */
export class StoppingRule {
  /** The seconds that the next round may take. They grow only while rounds disagree. */
  length: number = timing.tiny.first;
  private best = Infinity;
  /** A round that finds the best size again adds 1, and one that ends on a worse size takes 2 away. */
  private score = 0;

  /** Records a round, and returns whether the rounds now agree on the best size. */
  note(reached: number, best: number): boolean {
    const isGain = best < this.best * (1 - 1e-11);
    const agrees = !isGain && isSame(best, reached);
    if (!agrees && this.best < Infinity) this.length *= timing.tiny.growth;
    this.score = isGain ? Math.min(0, this.score) : this.score + (agrees ? 1 : -2);
    this.best = best;
    return this.score >= timing.tiny.score;
  }
}
