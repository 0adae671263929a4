import type { Instance, Packing } from "./instance.js";
import type { LpSolver } from "./lp.js";
import type { Random } from "./random.js";

/** What one start of a strategy is given. */
export interface StartContext {
  readonly random: Random;
  /** A packing to continue from. It may overlap slightly. */
  readonly initial?: Packing;
  /** Present when the strategy sets `usesLp`. */
  readonly lp?: LpSolver;
  /**
   * Seconds until the start is stopped, for a strategy to pace itself by. When it is absent the start does a fixed
   * amount of work, and must give the same packings on every run with the same random source.
   */
  readonly secondsLeft?: () => number;
}

export interface Strategy {
  readonly kind: "strategy";
  readonly name: string;
  readonly summary: string;
  readonly usesLp?: boolean;
  /**
   * One start, usually a generator. It yields each better feasible packing, and `undefined` at least every tenth of a
   * second in between. The caller may stop at any yield, and copies what it keeps. Throw an `InputError` to end the
   * whole run with a message; any other error costs this start alone.
   */
  run(instance: Instance, context: StartContext): Iterable<Packing | undefined>;
}
