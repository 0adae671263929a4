// Pricing fills one bin with the items that are worth most at the master's prices: by many sketches, or by the strategy.
import type { Random } from "@phipack/core";
import type { Layout } from "@phipack/core/internal";
import type { Knapsack } from "../one-bin/knapsack.js";
import type { Context } from "../run/time-limit.js";
import { entryFor } from "./demand.js";
import type { Master, Optimum, Use } from "./master.js";
import type { Bin, Shop, Step } from "./shop.js";

/** The shares of the turns that ask for a mixture, and for a better form of a layout. The rest start afresh from the prices. */
const mixtures = 0.1;
const improvements = 0.45;
/** The share of those that start afresh in any bin type, and not in one that is used. */
const otherBins = 0.5;
/** A mixture offers this much of what the fullest layout holds. */
const surplus = 1.06;
/** Its values are drawn this far from the prices. */
const mixturePull = 0.9;
/** The sketches in one turn, each of which may build on the best before it. */
const sketchesInTurn = 8;
/** A layout is remembered if it falls short of lowering the cost by no more than this share of its own. */
const nearMiss = 0.015;

/** How much of its running mean a price keeps at each new optimum. */
const memory = 0.8;

interface PricingProblem {
  readonly binType: number;
  readonly group: number;
  readonly knapsack: Knapsack;
  /** A layout to improve on. */
  readonly from?: Layout;
}

/** Sets the knapsacks whose answers may lower the master's cost, and has them filled. */
export class Pricing {
  private readonly shop: Shop;
  private readonly master: Master;
  private readonly random: Random;
  /** By group. */
  private readonly grades: number[][];
  /** By grade: a running mean of its price. */
  private usualPrices: Float64Array | undefined;
  private lastSeen: Optimum | undefined;

  constructor(shop: Shop, master: Master, random: Random) {
    this.shop = shop;
    this.master = master;
    this.random = random;
    this.grades = shop.groups.map(() => []);
    for (const [grade, [type]] of master.grades.entries()) this.grades[shop.groupOf[type]].push(grade);
  }

  /** One turn of sketches. Returns whether the master has gained a layout that lowers its cost. */
  sketch(optimum: Optimum): boolean {
    const { binType, group, knapsack, from } = this.next(optimum);
    const { master, random } = this;
    const values = new Map(knapsack.map(({ itemType, value }) => [itemType, value]));
    const worthOf = ({ itemTypes }: Layout): number =>
      itemTypes.reduce((sum, type) => sum + (values.get(type) ?? 0), 0);
    let [best, most, gains] = [from, from ? worthOf(from) : 0, false];
    for (let at = 0; at < sketchesInTurn && knapsack.length > 0; at++) {
      const sketch = this.shop.bins[binType].sketch?.(knapsack, random, best);
      if (!sketch) break;
      const column = master.newColumn(sketch.layout);
      const cost = column ? optimum.reducedCost(column) / optimum.hurdle(binType, group) : Infinity;
      const worth = worthOf(sketch.layout);
      if ((cost > nearMiss && worth < most) || !sketch.isFeasible()) continue;
      if (cost <= nearMiss) master.add(sketch.layout);
      if (worth >= most) [best, most] = [sketch.layout, worth];
      gains ||= cost < -1e-6;
    }
    return gains;
  }

  /** One turn of the strategy. The first should ask for a mixture of the whole demand. */
  *search(optimum: Optimum, context: Context, isFirst: boolean): Step<void> {
    const { binType, knapsack, from } = this.next(optimum, isFirst);
    if (knapsack.length === 0) return;
    const layout = yield* this.shop.bins[binType].search(knapsack, context, { initial: from, toBeat: from });
    if (layout) this.master.add(layout);
  }

  private next(optimum: Optimum, isFirst: boolean = false): PricingProblem {
    const { shop, master, random } = this;
    const use = this.pick(optimum.uses);
    const luck = random.next();
    // A group may have no layout in use, while its items are left out.
    const wanted = [...optimum.demands.keys()].filter((grade) => optimum.demands[grade] > 0);
    const isAnywhere = !use || (!isFirst && luck > mixtures + improvements && random.next() < otherBins);
    const group = isAnywhere ? shop.groupOf[master.grades[wanted[random.integer(wanted.length)]][0]] : use.column.group;
    const { bins } = shop.groups[group];
    const binType = isAnywhere ? bins[random.integer(bins.length)] : use.column.layout.binType;
    const bin = shop.bins[binType];
    const uses = optimum.uses.filter(({ column }) => column.group === group);
    const inBins = Math.max(this.volumeOf(bin, group, optimum.demands), 1e-9);
    const fullest = Math.max(0.5, ...uses.map((one) => this.fullness(one)));
    const perBin = (grade: number): number => (optimum.demands[grade] * fullest) / inBins;
    const problem = (knapsack: Knapsack, from?: Layout): PricingProblem => ({
      binType,
      group,
      knapsack: knapsack.filter(({ most }) => most > 0),
      from,
    });
    if (!isAnywhere && (isFirst || luck < mixtures)) {
      const counts = this.mixture(bin, group, isFirst ? optimum.demands : this.poorlyServed(uses), fullest);
      return problem(this.priced(optimum, bin, group, (grade) => counts[grade], mixturePull));
    }
    if (!isAnywhere && luck < mixtures + improvements) {
      const { grades, counts, layout } = use.column;
      const offer = (grade: number): number => 1.3 * (counts[grades.indexOf(grade)] ?? 0) + 1.5 * perBin(grade);
      return problem(this.priced(optimum, bin, group, offer), layout);
    }
    const binsOffered = 1.5 / (0.03 + random.next() ** 2);
    return problem(this.priced(optimum, bin, group, (grade) => binsOffered * perBin(grade)));
  }

  /** One of the layouts in use, the more used the likelier. */
  private pick(uses: readonly Use[]): Use | undefined {
    let luck = this.random.next() * uses.reduce((sum, { times }) => sum + Math.sqrt(times), 0);
    return uses.find(({ times }) => {
      luck -= Math.sqrt(times);
      return luck <= 0;
    });
  }

  private typeOf(grade: number): number {
    return this.master.grades[grade][0];
  }

  private fullness({ column: { layout, grades, counts } }: Use): number {
    const bin = this.shop.bins[layout.binType];
    return grades.reduce((sum, grade, at) => sum + counts[at] * bin.shareOf(this.typeOf(grade)), 0);
  }

  /** In bins, of those items of a group that the bin can hold. */
  private volumeOf(bin: Bin, group: number, counts: Float64Array): number {
    const fitting = this.grades[group].filter((grade) => bin.capacity(this.typeOf(grade)) > 0);
    return fitting.reduce((sum, grade) => sum + counts[grade] * bin.shareOf(this.typeOf(grade)), 0);
  }

  /** One bin's worth of these demands, in their proportions. */
  private mixture(bin: Bin, group: number, demands: Float64Array, fullest: number): Float64Array {
    const share = (surplus * fullest) / Math.max(this.volumeOf(bin, group, demands), 1e-9);
    let owed = this.random.next();
    const counts = new Float64Array(demands.length);
    for (const grade of this.grades[group]) {
      owed += share * demands[grade];
      counts[grade] = Math.floor(owed);
      owed -= counts[grade];
    }
    return counts;
  }

  /** What the master puts in its emptier bins. */
  private poorlyServed(uses: readonly Use[]): Float64Array {
    const demands = new Float64Array(this.master.grades.length);
    let left = uses.reduce((sum, { times }) => sum + times, 0) * (0.1 + 0.6 * this.random.next());
    for (const use of uses.toSorted((a, b) => this.fullness(a) - this.fullness(b))) {
      const times = Math.min(left, use.times);
      for (const [at, grade] of use.column.grades.entries()) demands[grade] += times * use.column.counts[at];
      left -= times;
    }
    return demands;
  }

  /**
   * Dual prices swing widely from one turn to the next, so they are stabilised: drawn towards each item's weight, or
   * towards less for one that is always cheap, as it fits in the holes and gaps of others.
   */
  private priced(
    optimum: Optimum,
    bin: Bin,
    group: number,
    offer: (grade: number) => number,
    pull: number = 0.01 + 0.5 * this.random.next() ** 2,
  ): Knapsack {
    const { prices, demands } = optimum;
    if (optimum !== this.lastSeen)
      this.usualPrices = prices.map(
        (price, grade) => memory * (this.usualPrices?.[grade] ?? price) + (1 - memory) * price,
      );
    this.lastSeen = optimum;
    const usual = this.usualPrices as Float64Array;
    const grades = this.grades[group];
    const weightOf = (grade: number): number => this.shop.itemTypes[this.typeOf(grade)].weight;
    const total = (each: (grade: number) => number): number =>
      grades.reduce((sum, grade) => sum + demands[grade] * each(grade), 0);
    const worth = total((grade) => prices[grade]) || 1;
    const sum = total(weightOf);
    const isDear = (grade: number): boolean => usual[grade] * sum > 0.2 * weightOf(grade) * worth;
    const perWeight = worth / (total((grade) => Number(isDear(grade)) * weightOf(grade)) || sum);
    const target = (grade: number): number =>
      Math.min(perWeight * weightOf(grade), 2 * usual[grade] + 0.02 * perWeight * weightOf(grade));
    return grades.map((grade) => ({
      ...entryFor(this.shop, bin, this.typeOf(grade), Math.min(Math.ceil(offer(grade)), demands[grade])),
      value: (1 - pull) * prices[grade] + pull * target(grade),
    }));
  }
}
