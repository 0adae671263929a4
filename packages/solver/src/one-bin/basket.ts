import type { Knapsack } from "./knapsack.js";
import type { Limits } from "./limits.js";

/** What is left of a knapsack, and of the bin's limits, while items are placed one at a time. */
export class Basket {
  /** Largest first. */
  readonly entries: Knapsack;
  private readonly left: Map<number, number>;
  private readonly shares: Limits["shares"];
  private readonly room: number[];

  constructor(knapsack: Knapsack, limits?: Limits) {
    this.entries = knapsack.toSorted((a, b) => a.itemType - b.itemType);
    this.left = new Map(knapsack.map(({ itemType, most }) => [itemType, most]));
    this.shares = limits?.shares ?? [];
    this.room = this.shares.map(() => (limits as Limits).whole);
  }

  /** How many more items of a type may be taken, if no others are. */
  countLeft(type: number): number {
    let count = this.left.get(type) ?? 0;
    for (let k = 0; k < this.shares.length; k++) {
      const share = this.shares[k][type];
      if (share > 0) count = Math.min(count, Math.floor(this.room[k] / share));
    }
    return count;
  }

  /** Takes one item, if it may. */
  tryTake(type: number): boolean {
    if (this.countLeft(type) < 1) return false;
    this.left.set(type, (this.left.get(type) as number) - 1);
    for (let k = 0; k < this.shares.length; k++) this.room[k] -= this.shares[k][type];
    return true;
  }
}
