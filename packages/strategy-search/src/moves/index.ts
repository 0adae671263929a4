import type { Random } from "@phipack/core";
import type { Move, MoveSetting } from "./move.js";
import { relocate } from "./relocate.js";
import { shake } from "./shake.js";
import { swap } from "./swap.js";

/** The moves that suit a problem. */
export class Moves {
  private readonly moves: readonly Move[];
  private readonly random: Random;

  constructor(setting: MoveSetting) {
    this.moves = [swap, relocate, shake].flatMap((create) => create(setting) ?? []);
    this.random = setting.random;
  }

  noteChange(): void {
    for (const move of this.moves) move.noteChange?.();
  }

  perturb(): void {
    const { moves } = this;
    let pick = this.random.next() * moves.reduce((sum, move) => sum + move.weight, 0);
    let at = 0;
    for (; at < moves.length - 1 && pick >= moves[at].weight; at++) pick -= moves[at].weight;
    moves[at].apply();
  }
}
