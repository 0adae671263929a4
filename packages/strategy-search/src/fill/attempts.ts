import type { Filling, Random } from "@phipack/core";
import type { Clock } from "../clock.js";
import { randomDensity } from "../measures/scales.js";
import { between } from "../tuning.js";
import { Attempt, type Outcome } from "./attempt.js";
import type { Filler, Fullest } from "./fullest.js";
import { choose, usualSpread, vary } from "./selection.js";
import { settle } from "./settle.js";
import { type Counts, countsOf, type Shelf, total } from "./shelf.js";
import { tradeTo } from "./trade.js";

/** How often an attempt has a new selection, and how often it varies the best filling and not the lead. */
const fresh = 0.12;
const fromBest = 0.4;

/** The outcome that promises most. */
interface Lead {
  readonly filling: Filling;
  /** The volume and the value that the container would hold if it were packed as well as these spheres were. */
  readonly volume: number;
  promise: number;
}

/**
 * Attempts with ever more time. Each takes spheres that are worth more than the best filling, and the room that they
 * turn out to need says how much to try next. One that fails still gives a filling, once some spheres are taken out.
 */
export class Attempts {
  private readonly shelf: Shelf;
  private readonly best: Fullest;
  private readonly random: Random;
  private readonly clock: Clock;
  /** Whether there are several ways to add value. */
  private readonly hasChoice: boolean;
  private lead: Lead | undefined;
  private attempt: Attempt | undefined;
  /** The length of the last attempt. */
  private seconds = 0;
  /** The share of the lead's promised gain that is tried for. */
  private trust = 1;

  constructor(shelf: Shelf, best: Fullest, random: Random, clock: Clock) {
    this.shelf = shelf;
    this.best = best;
    this.random = random;
    this.clock = clock;
    this.hasChoice = shelf.most.filter((most, kind) => most > shelf.least[kind]).length > 1;
  }

  *until(end: number): Filler {
    const { shelf, best, random, clock } = this;
    while (!best.isComplete && clock.now() < end) {
      const { counts, from } = this.select();
      const isAgain = this.attempt?.counts.every((count, kind) => count === counts[kind]);
      if (!this.attempt || !isAgain) {
        this.attempt?.release();
        this.attempt = new Attempt(shelf, counts, random, clock);
      }
      const { until, isLast } = this.allot(this.attempt, end);
      const start = from && !isAgain ? yield* tradeTo(shelf, from, counts, random, clock) : undefined;
      const outcome = yield* this.attempt.run(start, until);
      const before = best.value;
      if (outcome) yield* this.harvest(outcome, end);
      this.learn(best.value > before);
      if (isLast && clock.now() >= until) return;
      yield;
    }
  }

  /** The spheres to try next, and the filling to begin from. */
  private select(): { counts: Counts; from: Filling | undefined } {
    const { shelf, best, lead, random, hasChoice } = this;
    const from = lead && (!best.filling || random.next() > fromBest) ? lead.filling : best.filling;
    const isFresh = !from || !lead || (hasChoice && random.next() < fresh);
    const budget = lead?.volume ?? shelf.room * randomDensity(shelf.kinds.dimension);
    const spread = lead ? between(usualSpread / 4, usualSpread * 8, random.next()) : usualSpread;
    const basis = isFresh ? choose(shelf, budget, spread, lead && random) : countsOf(shelf, from.kinds);
    const promise = lead?.promise ?? total(basis, shelf.value);
    const aim = Math.max(best.toBeat, best.value + this.trust * (promise - best.value) - 1e-9 * promise);
    const counts = isFresh && total(basis, shelf.value) > aim ? basis : vary(shelf, basis, aim, random);
    return { counts, from: isFresh && hasChoice ? undefined : from };
  }

  /** A few spheres gain most from many selections, and many from one long anneal. */
  private allot({ rounds }: Attempt, end: number): { until: number; isLast: boolean } {
    const { shortest, longest } = rounds.starts[0].pace;
    const growth = this.hasChoice ? Math.min(2.5, 1.15 + rounds.press.soft.instance.count / 600) : 2;
    this.seconds = Math.max(
      0.02 + 4 * shortest,
      Math.min(growth * this.seconds, this.hasChoice ? 2 * longest : Infinity),
    );
    const left = end - this.clock.now();
    const isLast = left < (0.6 + growth) * this.seconds;
    return { until: isLast ? end - Math.min(0.15 * left, 1.5 * shortest) : this.clock.now() + this.seconds, isLast };
  }

  private *harvest({ filling, ratio, holds }: Outcome, end: number): Filler {
    const { shelf, best, clock } = this;
    const counts = countsOf(shelf, filling.kinds);
    const [promise, volume] = [shelf.value, shelf.volume].map((each) => total(counts, each) * Math.min(ratio, 2));
    if (!this.lead || promise >= this.lead.promise) this.lead = { filling, volume, promise };
    // What is taken out of a very crowded filling leaves gaps, and other kinds may make up for it there.
    const floor = this.hasChoice && ratio < 0.9 ? 0.9 * best.value : best.value;
    const settled = holds ? filling : yield* settle(shelf, filling, Math.max(0, 1 - ratio), floor, clock);
    yield* best.offer(settled, Math.min(end, clock.now() + this.seconds / 4));
  }

  private learn(hasGained: boolean): void {
    const { lead, best } = this;
    this.trust = hasGained ? Math.min(1, 2 * this.trust) : this.trust / 2;
    if (hasGained && !this.hasChoice) this.seconds /= 2;
    // A lead that was lucky, or that promises more than can be had, gives way in time.
    if (lead && !hasGained && this.hasChoice) lead.promise -= 0.2 * (lead.promise - 0.99 * best.value);
  }
}
