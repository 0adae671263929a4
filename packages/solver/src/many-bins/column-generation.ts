// Column generation: the master chooses among the layouts found so far, and pricing looks for more. Whole numbers of
// bins come from a dive, which fixes the layouts that are used most and prices the rest anew, or from the backend.
import type { LpSolver } from "@phipack/core";
import { countBins, distinctLayouts, type Layout } from "@phipack/core/internal";
import { type Context, shareOfTime, timeLeft, within } from "../run/time-limit.js";
import { constructBins } from "./construct.js";
import { addTo, type Demand, entryFor, isMet, repeat, wholeDemand } from "./demand.js";
import { chooseGrades, createRefiller } from "./grades.js";
import { dearestCost, groupOfLayout, Ledger } from "./ledger.js";
import { Master, type Optimum, type Use } from "./master.js";
import { Pricing } from "./pricing.js";
import type { Group, Shop, Step } from "./shop.js";

/** Where item types must be merged into grades, it pays only from this many bins. */
const leastBinsMerged = 40;
const mostGrades = 2000;
/** The turns of sketches between two programs: so many, and as many again for each grade. */
const turns = { least: 3, perGrade: 0.25 };
/** Sketching ends after so many programs in a row whose cost has not fallen by this share. */
const stall = { gain: 1e-4, atFirst: 12, later: 3, inDive: 2 };
/** In fixed work, no more programs than this follow each other. */
const fixedRounds = 60;
/** A dive tries to finish with constructed layouts once no more bins than this are left. */
const fewBins = 4;
/** The longest that the backend may seek whole numbers, during which nothing can stop it. */
const wholeSeconds = 0.5;

export class ColumnGeneration {
  /** The optimum for the whole demand, while the backend manages to find it. */
  optimum: Optimum | undefined;
  private readonly shop: Shop;
  private readonly master: Master;
  private readonly pricing: Pricing;
  private readonly demand: Demand;
  /** The layouts of the groups that are left as they are. */
  readonly others: readonly Layout[];
  private readonly maySketch: boolean;

  /** For the groups that are open, of a plan for all. Returns nothing if their item types are too many to have grades. */
  static open(
    shop: Shop,
    groups: readonly Group[],
    plan: readonly Layout[],
    lp: LpSolver,
    context: Context,
  ): ColumnGeneration | undefined {
    const graded = groups.map((group) => chooseGrades(shop, group));
    const grades = graded.flatMap((own) => own ?? []);
    if (graded.includes(undefined) || grades.length > mostGrades) return undefined;
    const master = new Master(shop, grades, lp);
    return master.isMerged && countBins(plan) < leastBinsMerged
      ? undefined
      : new ColumnGeneration(shop, groups, plan, master, context);
  }

  private constructor(
    shop: Shop,
    groups: readonly Group[],
    plan: readonly Layout[],
    master: Master,
    { random }: Context,
  ) {
    const open = new Set(groups);
    this.shop = shop;
    this.master = master;
    this.pricing = new Pricing(shop, master, random);
    this.demand = wholeDemand(shop, groups);
    this.others = plan.filter((layout) => !open.has(shop.groups[groupOfLayout(shop, layout)]));
    this.maySketch = shop.bins[groups[0].bins[0]].sketch !== undefined;
    this.learn(plan);
  }

  /** Gives the master layouts that were found elsewhere. */
  learn(layouts: readonly Layout[]): void {
    for (const layout of layouts) this.master.add(layout);
  }

  /** Offers each grade alone, in regular rows, to some bin types. */
  *seed(context: Context): Step<void> {
    const { shop, master } = this;
    for (const types of master.grades) {
      const [type] = types;
      const count = types.reduce((sum, one) => sum + this.demand[one], 0);
      const holding = shop.groups[shop.groupOf[type]].bins.filter((k) => shop.bins[k].capacity(type) > 0);
      for (const bin of holding.slice(0, timeLeft(context) > 0 ? 8 : 1).map((k) => shop.bins[k])) {
        this.learn([bin.construct([entryFor(shop, bin, type, count)], 1) ?? []].flat());
      }
      yield;
    }
  }

  private *optimise(
    demand: Demand,
    ledger: Ledger,
    context: Context,
    patience: number,
    near: Optimum | undefined,
  ): Step<Optimum | undefined> {
    const { master, pricing } = this;
    let optimum = master.relax(demand, ledger, near);
    const turnCount = turns.least + turns.perGrade * (optimum?.demands.filter(Boolean).length ?? 0);
    for (let round = 0, idle = 0; optimum && this.maySketch && idle < patience; round++) {
      if (context.secondsLeft ? timeLeft(context) <= 0 : round >= fixedRounds) break;
      let gains = false;
      for (let turn = 0; turn < turnCount && timeLeft(context) > 0; turn++) {
        gains = pricing.sketch(optimum) || gains;
        yield;
      }
      const before: number = optimum.cost;
      if (gains) optimum = master.relax(demand, ledger, optimum);
      idle = optimum && optimum.cost < before * (1 - stall.gain) ? 0 : idle + 1;
    }
    return optimum;
  }

  /** Adds sketches until they gain no more. */
  *sketch(context: Context): Step<void> {
    const patience = this.optimum ? stall.later : stall.atFirst;
    this.optimum = yield* this.optimise(
      this.demand,
      new Ledger(this.shop, this.others),
      context,
      patience,
      this.optimum,
    );
    if (this.optimum) this.master.prune(this.optimum);
  }

  /** Asks the strategy for one layout. */
  *search(context: Context, isFirst: boolean): Step<void> {
    if (this.optimum) yield* this.pricing.search(this.optimum, context, isFirst);
    this.optimum = this.master.relax(this.demand, new Ledger(this.shop, this.others), this.optimum);
  }

  /** Takes layouts off a demand, about as often as they are used. Each place gets the largest item left that it holds. */
  private take(uses: readonly Use[], demand: Demand, ledger: Ledger): Layout[] {
    const refill = createRefiller(this.shop, demand);
    const layouts: Layout[] = [];
    const add = (layout: Layout, times: number): number => {
      const taken = repeat(demand, layout, Math.min(times, ledger.mostCopies(layout)));
      if (taken.copies > 0) layouts.push(taken);
      ledger.add(taken);
      return times - taken.copies;
    };
    // Layouts that can stay as they are come first, so that few come to differ.
    const rest = uses.map(({ column: { layout }, times }) => ({ layout, times: add(layout, times) }));
    for (const { layout, times } of rest) {
      for (let left = times; left > 0 && ledger.mostCopies(layout) > 0; ) {
        const own = refill(layout);
        if (own.itemTypes.length === 0) break;
        addTo(demand, own, 1);
        left = add(own, left);
      }
    }
    return layouts;
  }

  /** The layouts that a dive fixes next: those that are used whole or else, in each group, one that is used much. */
  private toFix({ uses }: Optimum, demand: Demand, { random }: Context): Use[] {
    const whole = uses.flatMap(({ column, times }) => {
      const wanted = Math.floor(times + 1e-6);
      const asItIs = this.master.isMerged ? wanted : repeat(demand.slice(), column.layout, wanted).copies;
      return asItIs > 0 ? { column, times: asItIs } : [];
    });
    if (whole.length > 0) return whole;
    const rated = uses.map(({ column, times }) => ({
      column,
      times: Math.max(1, Math.floor(times)),
      rate: times + 0.2 * random.next(),
    }));
    return [...new Map(rated.sort((a, b) => a.rate - b.rate).map((use) => [use.column.group, use])).values()];
  }

  /** Yields plans. It gives up once the master expects to cost more than `toBeat`. */
  *dive(context: Context, toBeat: number): Generator<Layout[] | undefined> {
    const { shop } = this;
    const demand = this.demand.slice();
    const plan = [...this.others];
    const ledger = new Ledger(shop, plan);
    for (let optimum = this.optimum; optimum; ) {
      const fixed = this.take(this.toFix(optimum, demand, context), demand, ledger);
      plan.push(...fixed);
      const isStuck = fixed.length === 0;
      optimum =
        isStuck || isMet(demand)
          ? undefined
          : yield* this.optimise(demand, ledger, shareOfTime(context, 0.2), stall.inDive, optimum);
      if (optimum && ledger.cost + 0.98 * optimum.cost * dearestCost(shop) > toBeat) return;
      if (optimum && optimum.uses.reduce((sum, { times }) => sum + times, 0) > fewBins) continue;
      const rest = constructBins(shop, demand, plan, 0.1);
      this.learn(rest ?? []);
      yield rest && distinctLayouts([...plan, ...rest]);
    }
  }

  /** A plan from the backend's own search for whole numbers, if it has one. */
  chooseWhole(context: Context): Layout[] | undefined {
    const { shop, others } = this;
    const demand = this.demand.slice();
    const ledger = new Ledger(shop, others);
    const seconds = within(context, wholeSeconds).secondsLeft?.();
    const uses = this.optimum && this.master.chooseWhole(demand, ledger, this.optimum, seconds);
    const plan = uses && [
      ...others,
      ...this.take(
        uses.toSorted((a, b) => b.times - a.times),
        demand,
        ledger,
      ),
    ];
    const rest = plan && constructBins(shop, demand, plan, 0.1);
    return rest && distinctLayouts([...plan, ...rest]);
  }
}
