import type { Filling } from "@phipack/core";
import { randomDensity } from "../measures/scales.js";
import { between, selecting } from "../tuning.js";
import { Attempt, type Outcome } from "./attempt.js";
import type { BestLayout, LayoutPhase } from "./best-layout.js";
import { type Counts, countsOf, type FillSetting, total } from "./knapsack.js";
import { reassign } from "./reassign.js";
import { repair } from "./repair.js";
import { choose, vary } from "./selection.js";

const { odds, doubt } = selecting;

/** The outcome that promises most. */
interface Promising {
  readonly layout: Filling;
  /** The volume and the value that the container would hold if it were packed as well as these spheres were. */
  readonly volume: number;
  promise: number;
}

/**
 * Attempts with ever more time. Each takes spheres that are worth more than the best layout, and the room that they
 * turn out to need says how much to try next. One that fails still gives a layout, once some spheres are taken out.
 */
export class Attempts {
  private readonly setting: FillSetting;
  private readonly best: BestLayout;
  /** Whether there are several ways to add value. */
  private readonly hasChoice: boolean;
  private promising: Promising | undefined;
  private attempt: Attempt | undefined;
  /** The length of the last attempt. */
  private seconds = 0;
  /** The share of the promised gain that is tried for. */
  private trust = 1;

  constructor(setting: FillSetting, best: BestLayout) {
    this.setting = setting;
    this.best = best;
    this.hasChoice = setting.knapsack.most.filter((most, type) => most > setting.knapsack.least[type]).length > 1;
  }

  *until(end: number): LayoutPhase {
    const { setting, best } = this;
    while (!best.isComplete && setting.clock.now() < end) {
      const { counts, from } = this.select();
      const isAgain = this.attempt?.counts.every((count, type) => count === counts[type]);
      if (!this.attempt || !isAgain) {
        this.attempt?.release();
        this.attempt = new Attempt(setting, counts);
      }
      const { until, isLast } = this.allot(this.attempt, end, best.isAllWall && !isAgain);
      const start = from && !isAgain ? yield* reassign(setting, from, counts) : undefined;
      const outcome = yield* this.attempt.run(start, until);
      const before = best.value;
      if (outcome) yield* this.takeOutcome(outcome, end);
      this.learn(best.value > before);
      if (isLast && setting.clock.now() >= until) return;
      yield;
    }
  }

  /** The spheres to try next, and the layout to begin from. */
  private select(): { counts: Counts; from: Filling | undefined } {
    const { best, hasChoice } = this;
    const { knapsack, random } = this.setting;
    const promising = best.isAllWall ? this.oneStepUp() : this.promising;
    const from = promising && (!best.layout || random.next() > odds.fromBest) ? promising.layout : best.layout;
    const isFresh = !from || !promising || (hasChoice && random.next() < odds.fresh);
    const budget = promising?.volume ?? knapsack.capacity * randomDensity(knapsack.kinds.dimension);
    const { usual, least, most } = selecting.spread;
    const spread = promising ? between(usual * least, usual * most, random.next()) : usual;
    const basis = isFresh ? choose(knapsack, budget, spread, promising && random) : countsOf(knapsack, from.kinds);
    const promise = promising?.promise ?? total(basis, knapsack.value);
    const aim = Math.max(best.toBeat, best.value + this.trust * (promise - best.value) - 1e-9 * promise);
    const counts = isFresh && total(basis, knapsack.value) > aim ? basis : vary(knapsack, basis, aim, random);
    return { counts, from: isFresh && hasChoice ? undefined : from };
  }

  /** In place of what an outcome promises by its volume: a fixed step up from the best layout. */
  private oneStepUp(): Promising {
    const { knapsack } = this.setting;
    const layout = this.best.layout as Filling;
    const volume = total(countsOf(knapsack, layout.kinds), knapsack.volume);
    return { layout, volume, promise: selecting.allWall.gain * this.best.value };
  }

  /** A few spheres gain most from many selections, and many from one long anneal. A trial of a count is kept short. */
  private allot({ rounds }: Attempt, end: number, isTrial: boolean): { until: number; isLast: boolean } {
    const { shortest, longest } = rounds.starts[0].protocol;
    const { least, count, most, withoutChoice } = selecting.growth;
    const usual = this.hasChoice ? Math.min(most, least + rounds.system.soft.instance.count / count) : withoutChoice;
    const growth = isTrial ? Math.min(least, usual) : usual;
    this.seconds = Math.max(
      0.02 + 4 * shortest,
      Math.min(growth * this.seconds, this.hasChoice ? 2 * longest : Infinity),
    );
    const now = this.setting.clock.now();
    const left = end - now;
    const isLast = left < (0.6 + growth) * this.seconds;
    return { until: isLast ? end - Math.min(0.15 * left, 1.5 * shortest) : now + this.seconds, isLast };
  }

  private *takeOutcome({ layout, ratio, holds }: Outcome, end: number): LayoutPhase {
    const { setting, best } = this;
    const { knapsack, clock } = setting;
    const counts = countsOf(knapsack, layout.kinds);
    const [promise, volume] = [knapsack.value, knapsack.volume].map((each) => total(counts, each) * Math.min(ratio, 2));
    if (!this.promising || promise >= this.promising.promise) this.promising = { layout, volume, promise };
    // What is taken out of a very crowded layout leaves holes, and other item types may make up for it there.
    const floor = this.hasChoice && ratio < 0.9 ? 0.9 * best.value : best.value;
    const repaired = holds ? layout : yield* repair(setting, layout, Math.max(0, 1 - ratio), floor);
    yield* best.offer(repaired, Math.min(end, clock.now() + this.seconds / 4));
  }

  private learn(hasGained: boolean): void {
    const { promising, best } = this;
    this.trust = hasGained ? Math.min(1, 2 * this.trust) : this.trust / 2;
    if (hasGained && !this.hasChoice) this.seconds /= 2;
    // An outcome that was lucky, or that promises more than can be had, gives way in time.
    if (!promising || hasGained || !this.hasChoice) return;
    promising.promise -= doubt.rate * (promising.promise - doubt.floor * best.value);
  }
}
