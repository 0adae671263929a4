import type { Filling, Packing } from "@phipack/core";
import { listOf } from "@phipack/core/internal";
import { subset } from "@phipack/geometry/internal";
import { centersByType } from "../holes/layouts.js";
import type { Work } from "../phase.js";
import { minimizeSize } from "../schedule/minimize-size.js";
import { Rounds } from "../schedule/rounds.js";
import { holdsSmallerSelf } from "../soft/fit-walls.js";
import { stretchPacking } from "../soft/stretch.js";
import type { Counts, FillSetting, Knapsack } from "./knapsack.js";

/** How spheres came out under pressure. */
export interface Outcome {
  /** Where they lie in the given container. They may overlap. */
  readonly layout: Filling;
  /** The container's volume over the one that they needed. */
  readonly ratio: number;
  /** Whether they are known to be feasible as they lie. */
  readonly holds: boolean;
}

/** Tries to get a selection of spheres into the given container. Pressure tells how near each layout comes. */
export class Attempt {
  readonly counts: Counts;
  readonly rounds: Rounds;
  /** Stops the clock from watching this attempt. */
  readonly release: () => void;
  private readonly kinds: Int32Array;
  private readonly knapsack: Knapsack;

  constructor({ knapsack, random, clock }: FillSetting, counts: Counts) {
    this.knapsack = knapsack;
    this.counts = counts;
    this.kinds = listOf(counts);
    this.release = clock.borrow();
    this.rounds = new Rounds(subset(knapsack.kinds, this.kinds), random, clock);
  }

  /** Searches until they fit or until the given time. Returns nothing if it did no better than its last run. */
  *run(from: Filling | undefined, until: number): Work<Outcome | undefined> {
    const { size } = this.knapsack;
    let least: Packing | undefined;
    const initial = from && { centers: centersByType(from), size };
    for (const packing of minimizeSize(this.rounds, { random: this.rounds.random, initial }, until)) {
      if (packing && (!packing.tight || packing.size <= size * (1 + 1e-9))) least = packing;
      if (least && (least.tight || least.size <= size)) break;
      yield;
    }
    return least && this.outcomeOf(least);
  }

  private outcomeOf({ centers, size, tight }: Packing): Outcome {
    const { kinds, knapsack } = this;
    const { container, cell } = knapsack.kinds;
    const ratio = knapsack.capacity / container.volume(size);
    const staysPut = holdsSmallerSelf(container) && !cell;
    const moved = staysPut ? centers.slice() : stretchPacking(container, { centers, size }, knapsack.size).centers;
    const holds = staysPut && (tight === true || size <= knapsack.size);
    return { layout: { kinds, centers: moved, tight: holds && tight }, ratio, holds };
  }
}
