import { isSame } from "../phases/pool.js";
import { timing } from "../tuning.js";

/**
 * Tells when a scout is due. Spheres of one size have several funnels of minima, and the pool soon holds only the one that
 * was found first. While its best member gains nothing, scouts get a share of the time.
 */
export class Stagnation {
  /** The seconds of one scout. */
  readonly scoutLength: number;
  private level = Infinity;
  /** The seconds since the last gain, in rounds and in scouts. */
  private spent = { rounds: 0, scouts: 0 };

  constructor(scoutLength: number) {
    this.scoutLength = scoutLength;
  }

  /** Records work, and the size of the pool's best member after it. */
  note(kind: "rounds" | "scouts", seconds: number, size: number = Infinity): void {
    this.spent[kind] += seconds;
    if (size < Infinity && !isSame(size, this.level)) [this.level, this.spent] = [size, { rounds: 0, scouts: 0 }];
  }

  /** What a scout finds must have time to be finished. */
  isScoutDue(secondsLeft: number): boolean {
    const { spent, scoutLength } = this;
    const isShareLeft = spent.scouts < timing.scout.share * (spent.rounds + spent.scouts);
    return spent.rounds > scoutLength && isShareLeft && secondsLeft > 2 * scoutLength;
  }
}
