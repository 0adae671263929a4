import type { Instance, Packing, Random } from "@phipack/core";
import type { Clock } from "../clock.js";
import { choosePace, type Pace } from "../measures/pace.js";
import type { Phase } from "../phase.js";
import { anneal } from "../phases/anneal.js";
import { Best } from "../phases/best.js";
import { harden } from "../phases/harden.js";
import { hop } from "../phases/hop.js";
import { Press } from "../soft/press.js";
import { giants } from "../starts/giants.js";
import { reheat } from "../starts/reheat.js";
import { scatter } from "../starts/scatter.js";
import type { Start } from "../starts/start.js";
import { tuning } from "../tuning.js";

/** Attempts at a better packing of one instance. */
export class Rounds {
  readonly press: Press;
  readonly best: Best = new Best();
  readonly pace: Pace;
  private readonly random: Random;
  private readonly fresh: readonly Start[];
  private readonly warm: Start;

  constructor(instance: Instance, random: Random, clock: Clock) {
    this.random = random;
    this.press = new Press(instance, clock);
    const searchOf = (other: Instance): ((seconds: number) => Phase<Packing | undefined>) => {
      const rounds = new Rounds(other, random, clock);
      return function* (seconds) {
        rounds.best.packing = undefined;
        for (const _ of rounds.round(clock.now() + seconds, true)) yield;
        return rounds.best.packing;
      };
    };
    const setting = { press: this.press, best: this.best, random, searchOf };
    this.fresh = [giants, scatter].flatMap((create) => create(setting) ?? []);
    this.warm = reheat(setting);
    this.pace = choosePace(this.press.soft, this.press.scales.length);
    this.press.soft.kernel.seedRandom(random.integer(2 ** 32), random.integer(2 ** 32));
  }

  /** Places the spheres by the first start that can, and returns what it does. */
  *begin(seconds: number, isFirst: boolean, fresh: boolean): Phase<number> {
    for (const start of fresh ? this.fresh : [this.warm, ...this.fresh]) {
      const progress = yield* start.place(seconds, isFirst);
      if (progress !== undefined) return progress;
    }
    return 0;
  }

  /** One attempt, over by the given time: from nothing, or by warming the best so far. */
  *round(end: number, fresh: boolean): Phase {
    const { press, best, pace, random } = this;
    const { soft, clock } = press;
    const from = yield* this.begin(0.3 * (end - clock.now()), false, fresh);

    const begin = clock.now();
    const hops = pace.annealShare < 1;
    const hardening = Math.max(
      (hops ? 0.04 : 0.1) * (end - begin),
      Math.min(0.7 * (end - begin), 300 * press.stepTime),
    );
    const at = (share: number): number => begin + share * (end - hardening - begin);
    press.exact();
    press.squeeze(tuning.annealSoftness0);
    if (from === 0) yield* press.relax(0.01, 100, at(0.2));
    yield* anneal(press, at(pace.annealShare), from);

    const finalists = hops ? yield* hop(press, pace, random, at(1)) : [soft.snapshot()];
    const { softness } = press;
    for (const finalist of finalists) {
      soft.restore(finalist);
      press.squeeze(softness);
      yield* harden(press, best, random, tuning.finest, end);
      if (clock.now() > end) break;
    }
  }
}
