import type { Random } from "../numbers/random.js";
import type { Structure } from "../problem/problem.js";
import type { Instance, Packing } from "./instance.js";
import type { LpSolver } from "./lp.js";

/** What one restart of a strategy is given. */
export interface StartContext {
  readonly random: Random;
  /** A packing to continue from. It may overlap slightly. */
  readonly initial?: Packing;
  /** Sure to be present when the strategy sets `usesLp`. */
  readonly lp?: LpSolver;
  /**
   * Seconds until the restart is stopped, for a strategy to pace itself by. When it is absent the restart does a fixed
   * amount of work, and must give the same packings on every run with the same random source.
   */
  readonly secondsLeft?: () => number;
  /**
   * Present when idle threads can work on this restart. Each of at most `most` runs the strategy's `assist` on a
   * structured clone of the invitation, until the restart ends or calls again. They may come late, or never.
   */
  readonly callHelp?: (invitation: unknown, most: number) => void;
  /**
   * The best packing that any restart of the run is known to have found, this one included. It is the same object until
   * there is a better one. Only timed restarts under the goal `smallest` have this, and a large packing may never come.
   */
  readonly leader?: () => Packing | undefined;
}

/** Spheres on offer for a container of fixed size. */
export interface Stock {
  /** One sphere of each item type, with margins for this size. Pinned spheres are among its container's walls. */
  readonly kinds: Instance;
  /** Scaled, like the instance. */
  readonly size: number;
  /** How many of each item type must be placed. */
  readonly least: Int32Array;
  /** How many of each item type may be placed. A count of "any" is capped by a bound. */
  readonly most: Int32Array;
  /** What one sphere of each item type is worth. */
  readonly value: Float64Array;
}

/** Spheres placed from a `Stock`: the item type of each, and its centre. */
export interface Filling {
  readonly kinds: Int32Array;
  readonly centers: Float64Array;
  /** As in a `Packing`. */
  readonly tight?: boolean;
}

export interface Strategy {
  readonly kind: "strategy";
  readonly name: string;
  readonly summary: string;
  readonly usesLp?: boolean;
  /**
   * Set this to have a run begin with a constructed packing as its answer, which the strategy must then beat. Without it,
   * that packing is used only if the strategy finds none, so that a run shows what the strategy itself can do.
   */
  readonly firstPacking?: boolean;
  /** Pinned spheres come as more walls of the container. Set this to false to have problems with any refused. */
  readonly honoursPins?: boolean;
  /** Set this if the strategy keeps to `instance.cell`. Without it, problems with a periodic axis are refused. */
  readonly honoursPeriodic?: boolean;
  /** The values of `instance.structure` that it can give. Problems that ask for another are refused. */
  readonly structures?: readonly Structure[];
  /** With `assist`: from this count of spheres up, restarts run one at a time and get `callHelp`. */
  readonly sharedFrom?: number;
  /** Works for a restart on another thread, through shared memory. It is stopped at a yield, so yield as `run` does. */
  assist?(invitation: unknown): Iterable<undefined>;
  /**
   * One restart, usually a generator. It yields each better feasible packing, and `undefined` at least every tenth of a
   * second in between. The caller may stop at any yield, and copies what it keeps. Throw an `InputError` to end the
   * whole run with a message; any other error costs this restart alone.
   */
  run(instance: Instance, context: StartContext): Iterable<Packing | undefined>;
  /**
   * One restart at a fixed size, paced like `run`. It yields feasible layouts of ever greater value that meet `least`,
   * and ends once all of `most` is placed. Without it, a bin of a given size is filled through `run`.
   */
  fill?(
    stock: Stock,
    context: Omit<StartContext, "initial"> & { readonly initial?: Filling },
  ): Iterable<Filling | undefined>;
}
