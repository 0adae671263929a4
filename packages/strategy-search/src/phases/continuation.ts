import type { Work } from "../phase.js";
import type { SoftSystem } from "../soft/system.js";
import { hopping, refining, residual } from "../tuning.js";

/**
 * Penalty continuation: relaxes ever harder spheres, to learn the size that hard ones need. Hard spheres are slow to
 * relax, so a packing gets no further than the first level of softness at which it is too large or known.
 */
export class Continuation {
  /** Hardest first. A minimum that has been met is known by the mean of its soft and hard sizes, and their gap. */
  readonly levels: { readonly softness: number; readonly seen: [number, number][] }[] = [];
  private readonly system: SoftSystem;

  constructor(system: SoftSystem, hardest: number, softest: number) {
    this.system = system;
    for (let softness = hardest; softness <= Math.max(hardest, softest); softness *= refining.levels.ratio) {
      this.levels.push({ softness, seen: [] });
    }
  }

  /** The softest level that is no softer than this, or else the hardest. */
  levelAt(most: number): number {
    return this.levels.slice(1).filter(({ softness }) => softness <= most).length;
  }

  /** Goes down from this level. Returns the hard size, or Infinity if that is above the goal or was met before. */
  *descend(from: number, goal: number, until: number): Work<number> {
    const { system } = this;
    const { soft } = system;
    const { memory, patience } = refining;
    let size = Infinity;
    for (let level = from; level >= 0; level--) {
      const { softness, seen } = this.levels[level];
      system.setSoftness(softness);
      system.useFastEnergy({ ...refining.accuracy, wallError: hopping.accuracy.wallError * softness });
      yield* system.relax(residual.usual, refining.steps, until, system.pressure * (goal - soft.size), patience);
      size = system.hardSize();
      if (!(size <= goal) || (goal < Infinity && system.clock.now() >= until)) return Infinity;
      // The mean is what is minimised, so it is known far better than the gap.
      const [mean, gap] = [(size + soft.size) / 2, size - soft.size];
      const isSame = ([otherMean, otherGap]: [number, number]): boolean =>
        Math.abs(otherMean - mean) < memory.mean * gap && Math.abs(otherGap - gap) < memory.gap * gap;
      if (seen.some(isSame)) return Infinity;
      if (seen.push([mean, gap]) > memory.minima) seen.shift();
    }
    return size;
  }
}
