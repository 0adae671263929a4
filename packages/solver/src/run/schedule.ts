import { isInputError, type StopReason } from "@phipack/core";
import type { Result } from "@phipack/core/internal";
import type { Executor } from "./executor.js";
import type { Incumbent } from "./incumbent.js";
import type { Limits } from "./limits.js";

interface RestartHooks {
  readonly signal: AbortSignal;
  /** Gets nothing for a result that came malformed. */
  onResult(result: Result | undefined): void;
  onWarning(message: string): void;
}

/** Runs one restart to its end. */
export type Launch = (index: number, hooks: RestartHooks) => Promise<void>;

interface Setting extends Omit<Limits, "enough"> {
  /** It rises with the bound. */
  enough(): number;
  readonly launch: Launch;
  readonly executor: Pick<Executor, "concurrency">;
  /** Whether each restart is to have all the threads. */
  readonly isOneAtATime: boolean;
  readonly signal: AbortSignal | undefined;
  onWarning(message: string): void;
  onFinished(index: number, result: Result | undefined): void;
}

export interface Outcome {
  readonly reason: Extract<StopReason, "time" | "starts" | "target" | "interrupted">;
  /** The result of a run of fixed work. It does not depend on the order in which restarts ended. */
  readonly result?: Result;
  /** If no restart came to a good end, why the last one to fail did so. */
  readonly failure?: string;
}

const pollMs = 20;
const interruptGraceMs = 700;
/** So many failures in a row, beyond one for each worker, end the run with whatever it has found. */
const mostFailures = 8;

/** Keeps the executor busy with restarts until a limit is met. */
export class Schedule {
  private readonly running = new Map<number, AbortController>();
  private next = 0;
  private failuresInARow = 0;
  private failure: string | undefined;
  private fault: { readonly error: unknown } | undefined;
  /** The best of the restarts that have ended. */
  private winner: { readonly result: Result; readonly index: number } | undefined;
  private hasEndedWell = false;
  private ended = false;
  private wake: () => void = () => {};
  private readonly setting: Setting;
  private readonly incumbent: Incumbent;

  constructor(setting: Setting, incumbent: Incumbent) {
    this.setting = setting;
    this.incumbent = incumbent;
  }

  async run(): Promise<Outcome> {
    let outcome = this.outcome();
    for (; !outcome && !this.fault; outcome = this.outcome()) {
      while (this.mayLaunch()) void this.launch(this.next++);
      await this.pause();
    }
    await this.windDown(outcome);
    if (this.fault) throw this.fault.error;
    return { ...(outcome as Outcome), failure: this.hasEndedWell ? undefined : this.failure };
  }

  private hasRestartsLeft(): boolean {
    return this.next < this.setting.restarts && this.failuresInARow < mostFailures + this.setting.executor.concurrency;
  }

  private mayLaunch(): boolean {
    const { executor, enough, deadline = Infinity, graceMs, isOneAtATime } = this.setting;
    if (this.winner && this.winner.result.cost <= enough()) return false;
    const isLate = this.next > 0 && Date.now() >= deadline + graceMs;
    return !isLate && this.hasRestartsLeft() && this.running.size < (isOneAtATime ? 1 : executor.concurrency);
  }

  private outcome(): Outcome | undefined {
    const { enough, deadline, signal, graceMs, patienceMs } = this.setting;
    const { winner, incumbent, running } = this;
    if (signal?.aborted) return { reason: "interrupted" };
    if (incumbent.cost <= enough()) {
      // With fixed work the earliest restart to do well enough wins, so those before it must end first.
      const isDecided = winner && winner.result.cost <= enough() && Math.min(...running.keys()) > winner.index;
      if (deadline !== undefined || running.size === 0 || isDecided)
        return { reason: "target", result: winner?.result };
    }
    if (!this.hasRestartsLeft() && running.size === 0) return { reason: "starts", result: winner?.result };
    const wait = running.size > 0 || this.next === 0 ? patienceMs : graceMs;
    if (Date.now() >= (deadline ?? Infinity) + (incumbent.best ? 0 : wait)) return { reason: "time" };
    return undefined;
  }

  private async launch(index: number): Promise<void> {
    const controller = new AbortController();
    this.running.set(index, controller);
    const onWarning = (message: string): void => this.guard(() => this.setting.onWarning(message));
    let best: Result | undefined;
    const onResult = (result: Result | undefined): void =>
      this.guard(() => {
        const isKept = result && this.incumbent.offer(result);
        if (!isKept) onWarning("A worker sent a packing that is not feasible; it was dropped.");
        else if (result.cost <= (best?.cost ?? Infinity)) best = result;
      });
    try {
      await this.setting.launch(index, { signal: controller.signal, onResult, onWarning });
      this.failuresInARow = 0;
      this.hasEndedWell = true;
    } catch (error) {
      this.failure = error instanceof Error ? error.message : String(error);
      this.failuresInARow = best ? 0 : this.failuresInARow + 1;
      if (isInputError(error)) this.guard(() => this.fail(error));
      else onWarning(`Restart ${index} failed: ${this.failure}`);
    }
    this.running.delete(index);
    this.guard(() => this.finish(index, best));
  }

  /** A restart that failed counts too, with the best result that it sent. */
  private finish(index: number, result: Result | undefined): void {
    if (result && this.wins(result, index)) this.winner = { result, index };
    this.setting.onFinished(index, result);
  }

  /** Results that are good enough count as tied, and the earlier restart wins a tie. */
  private wins(result: Result, index: number): boolean {
    const { winner, incumbent } = this;
    if (!winner) return true;
    const areEnough = Math.max(result.cost, winner.result.cost) <= this.setting.enough();
    if (index < winner.index) return areEnough || !incumbent.isBetter(winner.result, result);
    return !areEnough && incumbent.isBetter(result, winner.result);
  }

  private fail(error: unknown): void {
    this.fault ??= { error };
  }

  /** Runs an action on behalf of a restart, unless the run is over. An error in the caller's listener ends the run. */
  private guard(action: () => void): void {
    if (this.ended) return;
    try {
      action();
    } catch (error) {
      this.fail(error);
    }
    this.wake();
  }

  private async windDown(outcome: Outcome | undefined): Promise<void> {
    const { deadline, graceMs } = this.setting;
    for (const controller of this.running.values()) controller.abort();
    const wait = outcome?.reason === "target" ? 0 : interruptGraceMs;
    const until = outcome?.reason === "time" ? (deadline as number) + graceMs : Date.now() + wait;
    while (this.running.size > 0 && Date.now() < until) await this.pause();
    this.ended = true;
  }

  private pause(): Promise<void> {
    return new Promise((resolve) => {
      const timer = setTimeout(resolve, pollMs);
      this.wake = () => {
        clearTimeout(timer);
        resolve();
      };
    });
  }
}
