// One restart over a container's free parameters. Many choices get a little time each, the best of them get more, and
// the winner's values are polished by a pattern search in which each packing starts from the last.
import { isInputError, type Strategy } from "@phipack/core";
import { groupBy, type Layout } from "@phipack/core/internal";
import type { Method, Proposal, RestartContext } from "../methods/method.js";
import { glance } from "../run/glance.js";
import { type Context, shareOfTime, timeLeft, within } from "../run/time-limit.js";
import { shortened } from "../short-decimals.js";
import type { Family } from "./family.js";
import type { Choice, Member } from "./member.js";
import { clamp } from "./ranges.js";

/** Of the time that is left at each stage, the most that it takes. */
const shares = { glances: 0.15, scan: 0.3, heat: 0.3, polishInHeat: 0.4, lastPolish: 0.3 };
/** The most choices of each stage. */
const most = { rows: 10, scan: 40, heats: [8, 3] };
/** Fixed work has no heats. It scans a few choices, or more if they pack no more than so many spheres in all. */
const fixedScan = { least: 3, spheres: 60 };
/** A pattern search begins with steps of the first share of each value, and ends in a heat or for good at the others. */
const steps = { first: 0.02, inHeat: 3e-4, last: 2e-9, ratio: 4, most: 150 };

/** The best packing known for one choice. */
interface Trial {
  readonly member: Member;
  readonly layout: Layout;
  readonly volume: number;
  /** By how much an open side is too long. Whatever has less is better. */
  readonly excess: number;
}

const trialOf = (member: Member, layout: Layout): Trial => ({
  member,
  layout,
  volume: member.volumeAt(layout.size),
  excess: member.excessAt(layout.size),
});

const compare = (a: Trial, b: Trial): number => a.excess - b.excess || a.volume - b.volume;

type Stage<Outcome = void> = Generator<Proposal | undefined, Outcome>;

export interface Setting {
  readonly family: Family;
  readonly count: number;
  /** About the seconds in which the strategy finds one good minimum. */
  readonly seconds: number;
  /** Throws an `InputError` if the member has no room for the spheres. */
  methodFor(member: Member): Method;
  /** A proposal for a member, as one for the model that has the ranges. */
  propose(member: Member, proposal: Proposal): Proposal | undefined;
}

export class RangeSearch {
  private readonly setting: Setting;
  private readonly strategy: Strategy;
  private trials: Trial[] = [];

  constructor(setting: Setting, strategy: Strategy) {
    this.setting = setting;
    this.strategy = strategy;
  }

  *run({ initial, leader, ...context }: RestartContext): Stage {
    const { family } = this.setting;
    const part = (share: number): Context => shareOfTime(context, share * family.roughness);
    const resumed = this.trialFrom(initial);
    const choices = [...family.rows(most.rows), family.likely, ...family.ends()];
    if (choices.every((choice) => choice.open === family.likely.open && family.varied(choice).length === 0)) {
      yield* this.attempt(family.likely, context, resumed);
      return;
    }

    if (resumed) this.keep(yield* this.attempt(resumed.member.choice, context, resumed, true));
    const early = part(shares.glances);
    for (const choice of choices) {
      if (timeLeft(early) > 0 || this.trials.length === 0)
        this.keep(yield* this.attempt(choice, early, undefined, true));
    }
    if (this.trials[0]) yield* this.withoutMargins(this.trials[0], early);
    yield* this.scan(part(shares.scan), choices);
    // A packing that has had little time is a worse start than none.
    let goesOn = resumed !== undefined;
    for (const count of context.secondsLeft ? most.heats : []) {
      this.keep(this.trialFrom(leader?.()));
      if (yield* this.heat(part(shares.heat), count)) goesOn = true;
    }
    this.keep(this.trialFrom(leader?.()));
    const [best] = this.trials;
    if (!best) return;
    const spare = Math.min(timeLeft(part(shares.lastPolish)), 30 * this.setting.seconds);
    this.keep(
      yield* this.attempt(best.member.choice, within(context, timeLeft(context) - spare), goesOn ? best : undefined),
    );
    this.keep(this.trialFrom(leader?.()));
    yield* this.polish(this.trials[0], context, steps.last);
  }

  /** Rows may span a width that is a short decimal exactly. No search can go on from there, so the trial is not kept. */
  private *withoutMargins({ member: { choice } }: Trial, context: Context): Stage {
    const values = choice.values.map((value, j) => clamp(shortened(value), this.setting.family.ranges[j]));
    if (values.join() !== choice.values.join()) yield* this.attempt({ ...choice, values }, context, undefined, true);
  }

  /** How many runs of the strategy the time allows, each long enough to tell choices apart. */
  private affordable(context: Context): number {
    return Math.floor(timeLeft(context) / (2 * this.setting.seconds));
  }

  /** Runs from scratch. A third of them are for the promising choices, and the rest are spread over the ranges. */
  private *scan(context: Context, promising: readonly Choice[]): Stage {
    const fixed = Math.max(fixedScan.least, Math.floor(fixedScan.spheres / this.setting.count));
    const count = Math.min(most.scan, context.secondsLeft ? this.affordable(context) : fixed);
    const first = promising.slice(0, Math.ceil(count / 3));
    const choices = [...first, ...this.setting.family.scan(count - first.length, context.random)];
    for (const [at, choice] of choices.entries()) {
      if (timeLeft(context) > 0)
        this.keep(yield* this.attempt(choice, shareOfTime(context, 1 / (choices.length - at))));
    }
  }

  /** More time for each of the best few, and a rough polish. Says whether there was time for that. */
  private *heat(context: Context, count: number): Stage<boolean> {
    const entrants = this.trials.slice(0, Math.min(count, this.affordable(context) / 2));
    if (entrants.length < 2) return false;
    this.trials = [];
    for (const [at, trial] of entrants.entries()) {
      const own = shareOfTime(context, 1 / (entrants.length - at));
      const next = yield* this.attempt(trial.member.choice, shareOfTime(own, 1 - shares.polishInHeat), trial);
      this.keep(yield* this.polish(next && compare(next, trial) < 0 ? next : trial, own, steps.inHeat));
    }
    return true;
  }

  /** Moves one value at a time, and several together where that gains nothing, by ever smaller steps. */
  private *polish(from: Trial, context: Context, leastStep: number): Stage<Trial> {
    const { family } = this.setting;
    const varied = family.varied(from.member.choice);
    let [best, step, left] = [from, steps.first, steps.most];
    while (step > leastStep && varied.length > 0) {
      const before = best;
      const axes = varied.map((only) => (j: number) => Number(j === only));
      const slant = family.ranges.map(() => context.random.normal());
      for (const way of varied.length > 1 ? [...axes, (j: number) => slant[j]] : axes) {
        for (const sign of [-1, 1]) {
          if (timeLeft(context) <= 0 || left-- <= 0) return best;
          const choice = family.moved(best.member.choice, (j) => Math.exp(sign * step * way(j)));
          if (choice.values.join() === best.member.choice.values.join()) continue;
          const next = yield* this.attempt(choice, context, best, true);
          if (!next || compare(next, best) >= 0) continue;
          best = next;
          break;
        }
      }
      if (best === before) step /= steps.ratio;
    }
    return best;
  }

  /** Runs the strategy on one choice, past the context's time only for a first packing. */
  private *attempt(choice: Choice, context: Context, from?: Trial, isBrief: boolean = false): Stage<Trial | undefined> {
    const member = this.setting.family.member(choice);
    const method = member && this.methodOrNone(member);
    if (!member || !method) return undefined;
    const initial = from && [member.stretched(from.member, from.layout)];
    const run = method.search(this.strategy, { ...context, initial, leader: undefined });
    let best: Proposal | undefined;
    for (const found of isBrief ? glance(run) : run) {
      const proposal = found && found.cost < (best?.cost ?? Infinity) ? certifiedOnce(found) : undefined;
      const isKept = proposal && (!proposal.isTentative || proposal.certify());
      if (isKept) best = proposal;
      yield isKept ? this.setting.propose(member, proposal) : undefined;
      if (best && (timeLeft(context) <= 0 || best.cost <= method.bound * (1 + 1e-9))) break;
    }
    const layouts = best?.certify();
    return layouts && trialOf(member, layouts[0]);
  }

  private methodOrNone(member: Member): Method | undefined {
    try {
      return this.setting.methodFor(member);
    } catch (error) {
      if (isInputError(error)) return undefined;
      throw error;
    }
  }

  /** From a layout of the model that has the ranges, with room for margins. */
  private trialFrom(layouts: readonly Layout[] | undefined): Trial | undefined {
    const { family } = this.setting;
    if (!layouts) return undefined;
    const values = family.ranges.map((range, j) => clamp((layouts[0].values as number[])[j] * family.roomy, range));
    const member = family.member({ ...family.likely, values });
    return member && trialOf(member, member.fromRanged(layouts[0]));
  }

  /** Keeps the trials in order, and one for each choice. */
  private keep(trial: Trial | undefined): void {
    if (!trial) return;
    const keyOf = ({ member: { choice } }: Trial): string =>
      choice.values.map((x, j) => (j === choice.open ? "" : x)).join();
    const sorted = [...this.trials, trial].sort(compare);
    this.trials = Array.from(groupBy(sorted, keyOf).values(), ([best]) => best);
  }
}

function certifiedOnce(proposal: Proposal): Proposal {
  let known: { readonly layouts: Layout[] | undefined } | undefined;
  return {
    ...proposal,
    certify() {
      known ??= { layouts: proposal.certify() };
      return known.layouts;
    },
  };
}
