import type { Work } from "../phase.js";
import type { SoftSystem } from "../soft/system.js";
import { tuning } from "../tuning.js";

/** How many minima each rung remembers. */
const memory = 200;

/**
 * Relaxes ever harder spheres, to learn the size that hard ones need. Hard spheres are slow to relax, so most of the way
 * is gone on the soft rungs, and a packing gets no further than the first rung at which it is too large or known.
 */
export class Continuation {
  /** By rung, hardest first: the softness, and the two sizes of each minimum that has been met there. */
  readonly levels: { readonly softness: number; readonly seen: [number, number][] }[] = [];
  private readonly system: SoftSystem;

  constructor(system: SoftSystem, hardest: number, softest: number) {
    this.system = system;
    for (let softness = hardest; softness <= Math.max(hardest, softest); softness *= tuning.levelRatio) {
      this.levels.push({ softness, seen: [] });
    }
  }

  /** Goes down from this rung. Returns the hard size, or Infinity if that is above the goal or was met before. */
  *descend(from: number, goal: number, until: number): Work<number> {
    const { system } = this;
    const { soft } = system;
    let size = Infinity;
    for (let level = from; level >= 0; level--) {
      const { softness, seen } = this.levels[level];
      system.setSoftness(softness);
      system.useFastEnergy(0.4, 0.25, tuning.hopWallError * softness);
      const cutoff = { energy: system.pressure * (goal - soft.size), patience: tuning.refinePatience };
      yield* system.relax(tuning.refineTolerance, 1000, until, cutoff);
      size = system.hardSize();
      if (!(size <= goal) || (goal < Infinity && system.clock.now() >= until)) return Infinity;
      // Their mean is what is minimised, so it is known far better than their difference.
      const [mean, gap] = [(size + soft.size) / 2, size - soft.size];
      const isTwin = ([otherMean, otherGap]: [number, number]): boolean =>
        Math.abs(otherMean - mean) < tuning.twinMean * gap && Math.abs(otherGap - gap) < tuning.twinGap * gap;
      if (seen.some(isTwin)) return Infinity;
      if (seen.push([mean, gap]) > memory) seen.shift();
    }
    return size;
  }
}
