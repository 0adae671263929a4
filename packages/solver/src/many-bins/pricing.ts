import type { Random } from "@phipack/core";
import type { Layout } from "@phipack/core/internal";
import type { MergedType } from "@phipack/geometry/internal";
import { type Knapsack, shareOf } from "../one-bin/knapsack.js";
import { entryFor, wholeDemand } from "./demand.js";
import type { Master } from "./master.js";
import type { Optimum } from "./simplex.js";

/** The shares of the turns that ask for a mixture, and for a better form of a layout. The rest start afresh from the prices. */
const mixtures = 0.15;
const improvements = 0.45;
/** A mixture offers this much of what the fullest layout holds. */
const surplus = 1.06;

interface PricingProblem {
  readonly knapsack: Knapsack;
  /** A layout to improve on. */
  readonly from?: Layout;
}

/** Sets the knapsacks whose answers may lower the master's cost. */
export class Pricing {
  private readonly itemTypes: readonly MergedType[];
  private readonly grades: readonly number[];
  private readonly master: Master;
  private readonly demands: Float64Array;
  private readonly random: Random;

  constructor(itemTypes: readonly MergedType[], grades: readonly number[], master: Master, random: Random) {
    this.itemTypes = itemTypes;
    this.grades = grades;
    this.master = master;
    this.random = random;
    this.demands = master.byGrade(wholeDemand(itemTypes));
  }

  next(optimum: Optimum, turn: number): PricingProblem {
    const luck = this.random.next();
    if (turn === 0) return this.mixture(this.demands);
    if (luck < mixtures) return this.mixture(this.poorlyServed(optimum));
    if (luck < mixtures + improvements) return this.improvement(optimum);
    const binsOffered = 1.5 / (0.03 + this.random.next() ** 2);
    return { knapsack: this.priced(optimum, (grade) => (binsOffered * this.demands[grade]) / optimum.cost) };
  }

  /** In bins. */
  private volumeOf(counts: Float64Array): number {
    return this.grades.reduce((sum, type, grade) => sum + counts[grade] * this.itemTypes[type].share, 0);
  }

  /** One bin's worth of these demands, in their proportions. */
  private mixture(demands: Float64Array): PricingProblem {
    const { itemTypes, master } = this;
    const shares = master.columns.map(({ layout }) => (layout ? shareOf(itemTypes, layout.itemTypes) : 0));
    const share = (surplus * Math.max(...shares)) / this.volumeOf(demands);
    let owed = this.random.next();
    const knapsack = this.grades.flatMap((type, grade) => {
      owed += share * demands[grade];
      const count = Math.floor(owed);
      owed -= count;
      return count > 0 ? entryFor(itemTypes, type, count) : [];
    });
    return { knapsack };
  }

  /** What the master puts in its emptier bins. */
  private poorlyServed({ uses, cost }: Optimum): Float64Array {
    const used = this.master.columns.flatMap(({ layout, gives }, j) => (layout && uses[j] > 0 ? { gives, j } : []));
    const demands = new Float64Array(this.grades.length);
    let left = cost * (0.1 + 0.6 * this.random.next());
    for (const { gives, j } of used.sort((a, b) => this.volumeOf(a.gives) - this.volumeOf(b.gives))) {
      const times = Math.min(left, uses[j]);
      for (const grade of demands.keys()) demands[grade] += times * gives[grade];
      left -= times;
    }
    return demands;
  }

  /** A layout that the master uses, to be made worth more. */
  private improvement(optimum: Optimum): PricingProblem {
    const { columns } = this.master;
    let luck = optimum.cost * this.random.next();
    const found = columns.find(({ cost }, j) => {
      luck -= cost * optimum.uses[j];
      return luck < 0;
    });
    const { layout, gives } = found ?? columns[0];
    return {
      knapsack: this.priced(optimum, (grade) => 1.3 * gives[grade] + (1.5 * this.demands[grade]) / optimum.cost),
      from: layout,
    };
  }

  /** Dual prices swing widely from one turn to the next, so they are stabilised: drawn towards each item's volume. */
  private priced({ prices, cost }: Optimum, offer: (grade: number) => number): Knapsack {
    const { itemTypes } = this;
    const pull = 0.02 + 0.5 * this.random.next();
    const perVolume = cost / this.volumeOf(this.demands);
    return this.grades.map((type, grade) => ({
      ...entryFor(itemTypes, type, Math.ceil(offer(grade))),
      value: (1 - pull) * Math.max(prices[grade], 0) + pull * perVolume * itemTypes[type].share,
    }));
  }
}
