import type { Packing, Random } from "@phipack/core";
import type { Work } from "../phase.js";
import type { Press } from "../soft/press.js";
import { tuning } from "../tuning.js";

/** A crystal whose spheres may overlap. */
export interface Draft extends Packing {
  /** The same for crystals that are alike. */
  readonly family?: string;
}

/** Chooses among crystals by relaxing each a little. */
export class Audition {
  /** By family: the rounds that it has had. */
  private readonly rounds = new Map<string | undefined, number>();
  private readonly press: Press;
  private readonly random: Random;

  constructor(press: Press, random: Random) {
    this.press = press;
    this.random = random;
  }

  /**
   * Draws crystals for so many seconds, and leaves the best in the press. `onLead` hears the size of each that is the best
   * so far. Returns the progress of the anneal at which its round should go on, or nothing if there was no crystal.
   */
  *hold(
    seconds: number,
    draw: () => Work<Draft | undefined>,
    onLead?: (size: number) => void,
  ): Work<number | undefined> {
    const { press, random, rounds } = this;
    const { soft, scales, clock } = press;
    const until = clock.now() + seconds;
    const kept = soft.snapshot();
    let least = Infinity;
    let chosen: string | undefined;
    for (let tries = 0; (tries < 3 && least === Infinity) || clock.now() < until; tries++) {
      const draft = yield* draw();
      if (!draft) continue;
      soft.load(draft);
      soft.jiggle(random, 0.02 * scales.length);
      press.exact();
      press.squeeze(tuning.latticeSoftness);
      const energy = yield* press.relax(0.01, tuning.latticeSteps);
      // Soft spheres often flatter one family, and then the others would never get a round.
      const handicap = tuning.latticeHandicap * (rounds.get(draft.family) ?? 0);
      const size = (draft.size + energy / press.pressure) * (1 + handicap);
      if (size >= least) continue;
      [least, chosen] = [size, draft.family];
      soft.saveTo(kept);
      onLead?.(soft.size);
    }
    if (least === Infinity) return undefined;
    soft.restore(kept);
    if (chosen) rounds.set(chosen, (rounds.get(chosen) ?? 0) + 1);
    return tuning.latticeFrom0 + (tuning.latticeFrom1 - tuning.latticeFrom0) * random.next();
  }
}
