import type { Packing, Random } from "@phipack/core";
import type { Work } from "../phase.js";
import type { SoftSystem } from "../soft/system.js";
import { linear, residual, starting } from "../tuning.js";
import type { Start } from "./start.js";

/** A crystal whose spheres may overlap. */
export interface Trial extends Packing {
  /** The same for crystals that are alike. */
  readonly family?: string;
}

/** A `Start.place` that draws crystals, relaxes each a little, and keeps the best. `onBest` hears each new best size. */
export function screening(
  system: SoftSystem,
  random: Random,
  draw: () => Work<Trial | undefined>,
  onBest?: (size: number) => void,
): Start["place"] {
  const { soft, scales, clock } = system;
  const { softness, steps, handicap } = starting.screening;
  /** By family: the rounds that it has had. */
  const rounds = new Map<string | undefined, number>();
  return function* (seconds) {
    const until = clock.now() + seconds;
    const kept = soft.snapshot();
    let least = Infinity;
    let chosen: string | undefined;
    for (let tries = 0; (tries < 3 && least === Infinity) || clock.now() < until; tries++) {
      const trial = yield* draw();
      if (!trial) continue;
      soft.load(trial);
      soft.jiggle(random, starting.lattice.jiggle * scales.length);
      system.useExactEnergy();
      system.setSoftness(softness);
      const energy = yield* system.relax(residual.usual, steps);
      // Soft spheres often favour one family, and without a handicap the others would never get a round.
      const size = (trial.size + energy / system.pressure) * (1 + handicap * (rounds.get(trial.family) ?? 0));
      if (size >= least) continue;
      [least, chosen] = [size, trial.family];
      soft.saveTo(kept);
      onBest?.(soft.size);
    }
    if (least === Infinity) return undefined;
    soft.restore(kept);
    if (chosen) rounds.set(chosen, (rounds.get(chosen) ?? 0) + 1);
    return linear(starting.lattice.from, random.next());
  };
}
