import type { Packing, Problem, StartContext } from "@phipack/core";

/**
 * One restart, as plain data. Under the goal `smallest` with no ranges, sizes and centres are in the problem's units. Otherwise a
 * packing is an encoded result, to be passed on as it is: its `size` is a cost, of which less is better.
 */
export interface StartJob {
  readonly problem: Problem;
  readonly strategy: string;
  readonly lp: string;
  readonly seed: number;
  /** Picks this restart's stream of the seed. */
  readonly index: number;
  /** When to stop, in milliseconds on the clock of `Date.now()`. */
  readonly deadline?: number;
  /** Whether the strategy should fill the time until the deadline, instead of doing a fixed amount of work. */
  readonly paced: boolean;
  /** Stop at the first verified packing whose `size` is at most this. */
  readonly goal: number;
  readonly initial?: Packing;
}

export interface StartHooks {
  /** Asks the restart to hand in its best packing and end. */
  readonly signal: AbortSignal;
  /** Gets verified packings while the restart runs. */
  onPacking(packing: Packing): void;
  onWarning(message: string): void;
  /** For a paced restart: the run's best result so far. An executor passes it on when it can, and need not. */
  readonly leader?: () => Packing | undefined;
  /** From an executor that lends threads, to `runStart`. */
  readonly callHelp?: StartContext["callHelp"];
}

/** Runs restarts somewhere: on this thread, on worker threads, or on other machines. */
export interface Executor {
  /** How many restarts to keep running. It may change during a run. */
  readonly concurrency: number;
  /** Set this only if packings come straight from `runStart` in this program. Otherwise each is verified again. */
  readonly trusted?: boolean;
  /** Whether its idle threads can assist a restart. A large problem then gets one restart at a time. */
  readonly lendsThreads?: boolean;
  /**
   * Resolves with the restart's last packing, if it found one. An `InputError` ends the whole run; any other rejection
   * costs this restart alone.
   */
  run(job: StartJob, hooks: StartHooks): Promise<Packing | undefined>;
}
