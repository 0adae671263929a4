import type { Packing } from "@phipack/core";
import { fromFailure } from "@phipack/core/internal";
import type { StartHooks, StartJob } from "@phipack/solver";
import type { Queue } from "bullmq";
import { fromWire, type RunStatus, type Task, type TaskReport, toTask, toWire } from "../protocol.js";
import type { InputStore } from "./input-store.js";
import { lostTicks } from "./worker-registry.js";

interface Pending {
  readonly task: Task;
  readonly hooks: StartHooks;
  readonly resolve: (packing: Packing | undefined) => void;
  readonly reject: (error: Error) => void;
  /** Each time in the queue is a new BullMQ job, because a dead worker's job stays active. */
  attempt: number;
  /** Whether a worker has said that it is running this attempt. */
  isHeld: boolean;
  silentTicks: number;
  losses: number;
}

/** A restart during which this many workers have died is probably what kills them, and is given up. */
const mostLosses = 5;

const jobId = ({ task, attempt }: Pending): string => `start-${task.id}-${attempt}`;

/** The restarts that a coordinator is waiting for. A lost one is queued again unchanged, so it gives the same packing. */
export class PendingRestarts {
  issued = 0;
  private readonly pending = new Map<number, Pending>();
  private readonly queue: Queue<Task>;
  private readonly inputs: InputStore;
  private readonly onError: (error: Error) => void;

  constructor(queue: Queue<Task>, inputs: InputStore, onError: (error: Error) => void) {
    this.queue = queue;
    this.inputs = inputs;
    this.onError = onError;
  }

  get wanted(): number[] {
    return [...this.pending].filter(([, restart]) => !restart.hooks.signal.aborted).map(([id]) => id);
  }

  get leaders(): RunStatus["leaders"] {
    const byInput = new Map([...this.pending.values()].map(({ task, hooks }) => [task.cargo, hooks.leader?.()]));
    return Object.fromEntries([...byInput].flatMap(([input, leader]) => (leader ? [[input, toWire(leader)]] : [])));
  }

  get isEmpty(): boolean {
    return this.pending.size === 0;
  }

  run(job: StartJob, hooks: StartHooks): Promise<Packing | undefined> {
    const isInUse = (input: number): boolean => [...this.pending.values()].some(({ task }) => task.cargo === input);
    const task = toTask(this.issued++, job, this.inputs.numberOf(job, isInUse));
    return new Promise<Packing | undefined>((resolve, reject) => {
      const restart = { task, hooks, resolve, reject, attempt: 0, isHeld: false, silentTicks: 0, losses: 0 };
      this.pending.set(task.id, restart);
      hooks.signal.addEventListener("abort", () => restart.isHeld || resolve(undefined));
      this.enqueue(restart);
    }).finally(() => this.pending.delete(task.id));
  }

  /** A warning about the run as a whole goes out through any of its restarts. */
  warn(message: string): void {
    this.pending.values().next().value?.hooks.onWarning(message);
  }

  markHeld(ids: readonly number[]): void {
    for (const id of ids) Object.assign(this.pending.get(id) ?? {}, { isHeld: true, silentTicks: 0 });
  }

  /** The solver verifies only a packing that beats its best. So of those that come together, it gets the best first. */
  receive(reports: readonly TaskReport[]): void {
    const packings = new Map<TaskReport, Packing>();
    for (const report of reports) if ("packing" in report) packings.set(report, fromWire(report.packing));
    const cost = ({ size }: Packing): number => (Number.isNaN(size) ? Number.MAX_VALUE : size);
    for (const [{ id }, packing] of [...packings].sort(([, a], [, b]) => cost(a) - cost(b))) {
      this.pending.get(id)?.hooks.onPacking(packing);
    }
    for (const report of reports) this.onReport(report, packings.get(report));
  }

  /** Queues again each restart that for `lostTicks` has been neither held by a worker nor waiting in the queue. */
  async tick(): Promise<void> {
    const silent = [...this.pending.values()].filter((restart) => ++restart.silentTicks >= lostTicks);
    if (silent.length === 0) return;
    const waiting = new Set(await this.queue.getRanges(["waiting"], 0, -1));
    for (const restart of silent) {
      // A report may have come while Redis was asked.
      if (restart.silentTicks < lostTicks || !this.pending.has(restart.task.id)) continue;
      if (waiting.has(jobId(restart))) restart.silentTicks = 0;
      else if (restart.isHeld && ++restart.losses >= mostLosses)
        restart.reject(new Error(`${mostLosses} workers died on it.`));
      else this.enqueue(restart);
    }
  }

  failAll(error: Error): void {
    for (const restart of this.pending.values()) restart.reject(error);
  }

  private onReport(report: TaskReport, packing: Packing | undefined): void {
    const restart = this.pending.get(report.id);
    if (!restart) return;
    if (report.type === "warning") restart.hooks.onWarning(String(report.message));
    else if (report.type === "done") restart.resolve(packing);
    else if (report.type === "returned") this.enqueue(restart);
    else if (report.type === "failed") restart.reject(fromFailure(report));
  }

  private enqueue(restart: Pending): void {
    if (restart.hooks.signal.aborted) {
      restart.resolve(undefined);
      return;
    }
    Object.assign(restart, { attempt: restart.attempt + 1, isHeld: false, silentTicks: 0 });
    const options = { jobId: jobId(restart), removeOnComplete: true, removeOnFail: true };
    // A job that Redis does not take is found missing, and queued again, like any other that is lost.
    this.inputs
      .store(restart.task.cargo)
      .then(() => (this.pending.has(restart.task.id) ? this.queue.add("start", restart.task, options) : undefined))
      .catch(this.onError);
  }
}
