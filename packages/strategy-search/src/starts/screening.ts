import type { Packing, Random } from "@phipack/core";
import type { Work } from "../phase.js";
import type { SoftSystem } from "../soft/system.js";
import { tuning } from "../tuning.js";

/** A crystal whose spheres may overlap. */
export interface TrialCrystal extends Packing {
  /** The same for crystals that are alike. */
  readonly family?: string;
}

/** Chooses among crystals by relaxing each a little. */
export class Screening {
  /** By family: the rounds that it has had. */
  private readonly rounds = new Map<string | undefined, number>();
  private readonly system: SoftSystem;
  private readonly random: Random;

  constructor(system: SoftSystem, random: Random) {
    this.system = system;
    this.random = random;
  }

  /**
   * Draws crystals for so many seconds, and leaves the best in the press. `onBest` hears the size of each that is the best
   * so far. Returns the progress of the anneal at which its round should go on, or nothing if there was no crystal.
   */
  *select(
    seconds: number,
    draw: () => Work<TrialCrystal | undefined>,
    onBest?: (size: number) => void,
  ): Work<number | undefined> {
    const { system, random, rounds } = this;
    const { soft, scales, clock } = system;
    const until = clock.now() + seconds;
    const kept = soft.snapshot();
    let least = Infinity;
    let chosen: string | undefined;
    for (let tries = 0; (tries < 3 && least === Infinity) || clock.now() < until; tries++) {
      const trial = yield* draw();
      if (!trial) continue;
      soft.load(trial);
      soft.jiggle(random, 0.02 * scales.length);
      system.useExactEnergy();
      system.setSoftness(tuning.latticeSoftness);
      const energy = yield* system.relax(0.01, tuning.latticeSteps);
      // Soft spheres often flatter one family, and then the others would never get a round.
      const handicap = tuning.latticeHandicap * (rounds.get(trial.family) ?? 0);
      const size = (trial.size + energy / system.pressure) * (1 + handicap);
      if (size >= least) continue;
      [least, chosen] = [size, trial.family];
      soft.saveTo(kept);
      onBest?.(soft.size);
    }
    if (least === Infinity) return undefined;
    soft.restore(kept);
    if (chosen) rounds.set(chosen, (rounds.get(chosen) ?? 0) + 1);
    return tuning.latticeFrom0 + (tuning.latticeFrom1 - tuning.latticeFrom0) * random.next();
  }
}
