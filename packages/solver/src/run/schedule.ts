import { isInputError, type Packing, type StopReason } from "@phipack/core";
import type { Executor, StartJob } from "./executor.js";
import type { Incumbent } from "./incumbent.js";

export interface Plan {
  readonly job: Omit<StartJob, "index">;
  readonly starts: number;
  /** How long past the deadline to wait for packings that are on their way. */
  readonly graceMs: number;
  /** The same for the first packing, as long as a start is at work on it. */
  readonly patienceMs: number;
  readonly executor: Executor;
  /** Whether each start is to have all the threads. */
  readonly isTeamWork: boolean;
  /** Whether the starts have use for each other's results. */
  readonly sharesResults: boolean;
  readonly signal: AbortSignal | undefined;
  onWarning(message: string): void;
  onStartFinished(index: number, cost: number | undefined): void;
}

export interface Outcome {
  readonly reason: Extract<StopReason, "time" | "starts" | "target" | "interrupted">;
  /** The result of a run of fixed work. It does not depend on the order in which starts ended. */
  readonly packing?: Packing;
  /** If no start came to a good end, why the last one to fail did so. */
  readonly failure?: string;
}

/** A result of more numbers than this comes from one long round, and is not worth sending to the other starts. */
const mostShared = 12_000;
const pollMs = 20;
const interruptGraceMs = 700;

/** Keeps the executor busy with starts until a limit is met. */
export class Schedule {
  private readonly running = new Map<number, AbortController>();
  private next = 0;
  private failuresInARow = 0;
  private failure: string | undefined;
  private fault: { readonly error: unknown } | undefined;
  private leader: { readonly packing: Packing; readonly index: number } | undefined;
  private hasEndedWell = false;
  private ended = false;
  private wake: () => void = () => {};
  private readonly plan: Plan;
  private readonly incumbent: Incumbent;

  constructor(plan: Plan, incumbent: Incumbent) {
    this.plan = plan;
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

  /** Starts that keep failing end the run too, with whatever it has found. */
  private hasStartsLeft(): boolean {
    return this.next < this.plan.starts && this.failuresInARow < 8 + this.plan.executor.concurrency;
  }

  private mayLaunch(): boolean {
    const { executor, job, graceMs, isTeamWork } = this.plan;
    if (this.leader && this.leader.packing.size <= job.goal) return false;
    const isLate = this.next > 0 && Date.now() >= (job.deadline ?? Infinity) + graceMs;
    return !isLate && this.hasStartsLeft() && this.running.size < (isTeamWork ? 1 : executor.concurrency);
  }

  private outcome(): Outcome | undefined {
    const { job, signal, graceMs, patienceMs } = this.plan;
    const { best } = this.incumbent;
    const { leader } = this;
    if (signal?.aborted) return { reason: "interrupted" };
    if (best && best.size <= job.goal) {
      if (job.deadline !== undefined || this.running.size === 0) return { reason: "target", packing: leader?.packing };
      // With fixed work the earliest start to reach the goal wins, so the starts before it must end first.
      const isSettled = leader && leader.packing.size <= job.goal && Math.min(...this.running.keys()) > leader.index;
      if (isSettled) return { reason: "target", packing: leader.packing };
    }
    if (!this.hasStartsLeft() && this.running.size === 0) return { reason: "starts", packing: leader?.packing };
    const wait = this.running.size > 0 || this.next === 0 ? patienceMs : graceMs;
    if (Date.now() >= (job.deadline ?? Infinity) + (best ? 0 : wait)) return { reason: "time" };
    return undefined;
  }

  private async launch(index: number): Promise<void> {
    const { executor, job, sharesResults } = this.plan;
    const controller = new AbortController();
    this.running.set(index, controller);
    const onWarning = (message: string): void => this.guard(() => this.plan.onWarning(message));
    let last: Packing | undefined;
    const onPacking = (packing: Packing): void =>
      this.guard(() => {
        if (this.incumbent.offer(packing) && !(last && last.size < packing.size)) last = packing;
      });
    const leader = (): Packing | undefined => {
      const { best } = this.incumbent;
      return best && best.centers.length <= mostShared ? best : undefined;
    };
    try {
      const hooks = { signal: controller.signal, onPacking, onWarning, ...(job.paced && sharesResults && { leader }) };
      const packing = await executor.run({ ...job, index }, hooks);
      if (packing) onPacking(packing);
      this.failuresInARow = 0;
      this.hasEndedWell = true;
    } catch (error) {
      this.failure = error instanceof Error ? error.message : String(error);
      this.failuresInARow = last ? 0 : this.failuresInARow + 1;
      if (isInputError(error)) this.guard(() => this.fail(error));
      else onWarning(`Start ${index} failed: ${this.failure}`);
    }
    this.running.delete(index);
    this.guard(() => this.finish(index, last));
  }

  /** A start that failed counts too, with the last packing that it sent. */
  private finish(index: number, packing: Packing | undefined): void {
    if (packing) {
      const rank = (size: number): number => Math.max(size, this.plan.job.goal);
      const lead = this.leader ? rank(this.leader.packing.size) - rank(packing.size) || this.leader.index - index : 1;
      if (lead > 0) this.leader = { packing, index };
    }
    this.plan.onStartFinished(index, packing?.size);
  }

  private fail(error: unknown): void {
    this.fault ??= { error };
  }

  /** Runs an action on behalf of a start, unless the run is over. An error in the caller's listener ends the run. */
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
    const { job, graceMs } = this.plan;
    for (const controller of this.running.values()) controller.abort();
    const wait = outcome?.reason === "target" ? 0 : interruptGraceMs;
    const until = outcome?.reason === "time" ? (job.deadline as number) + graceMs : Date.now() + wait;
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
