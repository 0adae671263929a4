import type { Random } from "@phipack/core";
import { tuning } from "../tuning.js";
import { flip } from "./flip.js";
import { HoleCache } from "./hole-cache.js";
import type { Move, MoveSetting } from "./move.js";
import { nudge } from "./nudge.js";
import { relocate } from "./relocate.js";
import { relocateStressed } from "./relocate-stressed.js";
import { shake } from "./shake.js";
import { slide } from "./slide.js";
import { stir } from "./stir.js";
import { swap } from "./swap.js";
import { swapCluster } from "./swap-cluster.js";

const moveFactories = [swap, flip, swapCluster, relocate, shake, nudge, relocateStressed, slide, stir];

/** A move's weight is scaled by how well it pays beside the others, within these bounds. */
const trust = { least: 0.3, most: 3 };
/** The share of a move's record that each trial leaves. */
const memory = 0.998;

/** The moves that suit a problem. Those that lower the energy for the least work are tried most. */
export class Moves {
  readonly holes: HoleCache;
  private readonly moves: readonly Move[];
  private readonly random: Random;
  private readonly meter: { readonly value: number };
  /** By move, fading: the trials that lowered the energy, and the work of all. */
  private readonly gains: Float64Array;
  private readonly work: Float64Array;
  private last = 0;
  private workBefore = 0;

  constructor(setting: Omit<MoveSetting, "holes">) {
    const { soft, length, random } = setting;
    this.holes = new HoleCache(soft, length, random);
    this.moves = moveFactories.flatMap((create) => create({ ...setting, holes: this.holes }) ?? []);
    this.random = random;
    this.meter = soft.kernel.work;
    this.gains = new Float64Array(this.moves.length);
    this.work = new Float64Array(this.moves.length);
  }

  perturb(): void {
    const { moves, gains, work } = this;
    const usual = gains.reduce((sum, gain) => sum + gain, 1) / work.reduce((sum, one) => sum + one, 1);
    const weights = moves.map(({ weight }, at) => {
      const pay = (gains[at] + 2) / (usual * work[at] + 2);
      return weight * Math.max(trust.least, Math.min(trust.most, pay));
    });
    let pick = this.random.next() * weights.reduce((sum, weight) => sum + weight);
    for (this.last = 0; this.last < moves.length - 1 && pick >= weights[this.last]; ) pick -= weights[this.last++];
    this.workBefore = this.meter.value;
    moves[this.last].apply();
  }

  /** Records how the last move ended, once it is relaxed: -1 in a lower minimum, 1 in a higher one, and 0 in neither. */
  note(change: number): void {
    const { gains, work } = this;
    for (let at = 0; at < gains.length; at++) {
      gains[at] *= memory;
      work[at] *= memory;
    }
    work[this.last] += this.meter.value - this.workBefore;
    if (change < 0) gains[this.last]++;
    for (const move of this.moves) move.note?.(change);
    if (change !== 0) this.holes.age += tuning.holeAging;
  }
}
