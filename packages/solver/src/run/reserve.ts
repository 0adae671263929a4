import type { Packing } from "@phipack/core";
import type { Goal } from "../goals/goal.js";

/** About how long it takes to place one sphere plainly and verify it. */
const msPerSphere = 0.01;

/** A goal's plain result, built as late as it can be, and verified only if the search has nothing as good. */
export class Reserve {
  private readonly goal: Goal;
  private readonly bestCost: () => number;
  private built: { readonly result: Packing | undefined } | undefined;
  private timer: ReturnType<typeof setTimeout> | undefined;

  constructor(goal: Goal, bestCost: () => number) {
    this.goal = goal;
    this.bestCost = bestCost;
  }

  /** Sees that the result is ready by then. */
  prepareBy(deadline: number): void {
    const wait = deadline - msPerSphere * this.goal.count - Date.now();
    this.timer = setTimeout(() => this.build(), Math.min(Math.max(wait, 0), 2 ** 31 - 1));
  }

  cancel(): void {
    clearTimeout(this.timer);
  }

  /** The result, if it is better than the search's best. */
  take(): Packing | undefined {
    const result = this.build();
    return result && result.size < this.bestCost() ? result : undefined;
  }

  private build(): Packing | undefined {
    this.built ??= { result: this.firstFeasible() };
    return this.built.result;
  }

  private firstFeasible(): Packing | undefined {
    for (const proposal of this.goal.reserve?.() ?? []) {
      if (!proposal) continue;
      if (proposal.cost >= this.bestCost()) break;
      const result = proposal.certify();
      if (result) return result;
    }
    return undefined;
  }
}
