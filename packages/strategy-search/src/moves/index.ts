import { moving } from "../tuning.js";
import { drop } from "./drop.js";
import { flip } from "./flip.js";
import { HoleCache } from "./hole-cache.js";
import type { Move, MoveSetting } from "./move.js";
import { relocate, relocateStressed } from "./relocate.js";
import { nudge, shake, stir } from "./shake.js";
import { slide } from "./slide.js";
import { swap } from "./swap.js";
import { swapCluster } from "./swap-cluster.js";

const moveFactories = [swap, flip, swapCluster, relocate, shake, nudge, relocateStressed, slide, stir, drop];

const { least, most, memory } = moving.adaptation;

/** The moves that suit a problem. Those that lower the energy for the least work are tried most. */
export class Moves {
  readonly holes: HoleCache;
  private readonly moves: readonly Move[];
  private readonly setting: MoveSetting;
  /** By move, as sums that decay: the trials that lowered the energy, and the work of all its trials. */
  private readonly gains: Float64Array;
  private readonly work: Float64Array;
  private last = 0;
  private workBefore = 0;

  constructor(setting: Omit<MoveSetting, "holes">) {
    this.holes = new HoleCache(setting.soft, setting.length, setting.random);
    this.setting = { ...setting, holes: this.holes };
    this.moves = moveFactories.flatMap((create) => create(this.setting) ?? []);
    this.gains = new Float64Array(this.moves.length);
    this.work = new Float64Array(this.moves.length);
  }

  perturb(): void {
    const { moves, gains, work } = this;
    const usual = gains.reduce((sum, gain) => sum + gain, 1) / work.reduce((sum, one) => sum + one, 1);
    const weights = moves.map(({ weight }, at) => {
      const pay = (gains[at] + 2) / (usual * work[at] + 2);
      return weight * Math.max(least, Math.min(most, pay));
    });
    let pick = this.setting.random.next() * weights.reduce((sum, weight) => sum + weight);
    for (this.last = 0; this.last < moves.length - 1 && pick >= weights[this.last]; ) pick -= weights[this.last++];
    this.workBefore = this.setting.soft.kernel.work.value;
    moves[this.last].apply();
  }

  /** Records how the last move ended, once it is relaxed: -1 in a lower minimum, 1 in a higher one, and 0 in neither. */
  note(change: number): void {
    const { gains, work } = this;
    for (let at = 0; at < gains.length; at++) {
      gains[at] *= memory;
      work[at] *= memory;
    }
    work[this.last] += this.setting.soft.kernel.work.value - this.workBefore;
    if (change < 0) gains[this.last]++;
    for (const move of this.moves) move.note?.(change);
    if (change !== 0) this.holes.age += moving.holeAge.change;
  }
}
