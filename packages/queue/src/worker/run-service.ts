import type { Packing, Plugin } from "@phipack/core";
import { toFailure } from "@phipack/core/internal";
import type { StartJob } from "@phipack/solver";
import { createWorkerPool, type WorkerPool, type WorkerPoolOptions } from "@phipack/solver/node";
import type { Redis } from "ioredis";
import { fromWire, type RunStatus, type Task, type TaskReport, toWire } from "../protocol.js";
import { atMost } from "../redis/connection.js";
import { isDenial, refusalIn } from "../redis/errors.js";
import { Outbox } from "./outbox.js";
import { TaskConsumer } from "./task-consumer.js";
import { createTaskReader, type TaskReader } from "./task-reader.js";

/** What a worker brings to every run. */
export interface WorkerContext extends WorkerPoolOptions {
  readonly name: string;
  readonly redis: Redis;
  readonly plugins: readonly Plugin[];
  readonly log: (message: string) => void;
}

const leaveMs = 700;

/**
 * A worker's service to one run. It has threads of its own: a timed restart keeps its thread until the deadline, so with
 * shared threads a second run would get nothing. This way the operating system divides the cores between the runs.
 */
export class RunService {
  /** Since the coordinator's last status. */
  silentTicks = 0;
  private readonly worker: WorkerContext;
  private readonly pool: WorkerPool;
  private readonly consumer: TaskConsumer;
  private readonly readTask: TaskReader;
  private readonly outbox: Outbox;
  private readonly held = new Map<Task, { readonly stop: AbortController; readonly ended: Promise<void> }>();
  private status: RunStatus;
  private skewMs = 0;
  private refusal: string | undefined;
  private isLeaving = false;

  constructor(worker: WorkerContext, status: RunStatus) {
    this.worker = worker;
    this.status = status;
    this.pool = createWorkerPool(worker);
    this.outbox = new Outbox(worker.redis, status.run);
    this.readTask = createTaskReader(worker.redis, status.run, worker.plugins);
    this.consumer = new TaskConsumer(worker.redis, status.run, this.pool.concurrency, (task) => this.take(task));
    this.consumer.on("error", (error) => this.onRedisError(error));
    this.onStatus(status);
    void this.sendPresence();
  }

  onStatus(status: RunStatus): void {
    this.status = status;
    this.silentTicks = 0;
    this.skewMs = Date.now() - status.now;
    for (const [task, { stop }] of this.held) if (!this.isWanted(task)) stop.abort();
  }

  tick(): void {
    this.silentTicks++;
    if (!this.outbox.isEmpty) return;
    this.outbox.sendBest();
    void this.sendPresence();
  }

  /** Sends the best packing so far, and gives the unfinished restarts back for other workers to run. */
  async leave(): Promise<void> {
    this.stopConsuming();
    const restarts = [...this.held.values()];
    for (const { stop } of restarts) stop.abort();
    await atMost(leaveMs, Promise.all(restarts.map(({ ended }) => ended)));
    await atMost(leaveMs, this.sendPresence());
    await this.end();
  }

  async end(): Promise<void> {
    this.outbox.close();
    this.stopConsuming();
    await this.pool.close();
  }

  private stopConsuming(): void {
    this.isLeaving = true;
    void this.consumer.close(true);
  }

  private isWanted({ id }: Task): boolean {
    return id >= this.status.issued || this.status.wanted.includes(id);
  }

  private sendPresence(): Promise<void> {
    const threads = this.isLeaving ? 0 : this.pool.concurrency;
    const holding = [...this.held.keys()].map((task) => task.id);
    return this.outbox.send({ type: "presence", worker: this.worker.name, threads, holding, refusal: this.refusal });
  }

  private async take(task: Task): Promise<void> {
    if (!this.isWanted(task)) return;
    const { job, refusal } = (await this.readTask(task).catch((error) => this.onRedisError(error))) ?? {};
    if (refusal !== undefined) this.refuse(refusal);
    if (!job || this.isLeaving) return this.outbox.send({ type: "returned", id: task.id });
    if (!this.isWanted(task)) return;

    const stop = new AbortController();
    const ended = this.runTask(task, job, stop.signal).then((report) => {
      this.held.delete(task);
      return this.outbox.sendLast(report);
    });
    this.held.set(task, { stop, ended });
    void this.sendPresence();
    await ended;
  }

  /** Only a missing permission is lasting. Other errors are temporary, and the coordinator reports them. */
  private onRedisError(error: Error): void {
    if (isDenial(error)) this.refuse(`Redis denies it a command: ${refusalIn(error)}`);
  }

  private refuse(reason: string): void {
    if (this.isLeaving) return;
    this.refusal = reason;
    this.worker.log(`This worker refuses run ${this.status.run}: ${this.refusal}`);
    this.stopConsuming();
    void this.sendPresence();
  }

  /** Returns a function that gives the run's best packing for a shared input, and decodes each new one once. */
  private leaderOf(input: number): () => Packing | undefined {
    let leader: Packing | undefined;
    return () => {
      const latest = this.status.leaders?.[input];
      if (latest && latest.size !== leader?.size) leader = fromWire(latest);
      return leader;
    };
  }

  private async runTask({ id, cargo }: Task, job: StartJob, signal: AbortSignal): Promise<TaskReport> {
    const deadline = job.deadline === undefined ? undefined : job.deadline + this.skewMs;
    try {
      const packing = await this.pool.run(
        { ...job, deadline },
        {
          signal,
          leader: job.paced ? this.leaderOf(cargo) : undefined,
          onPacking: (found) => this.outbox.offer(id, found),
          onWarning: (message) => void this.outbox.send({ type: "warning", id, message }),
        },
      );
      // A restart that was cut short has not found what it would have, so it must not count as done.
      return this.isLeaving ? { type: "returned", id } : { type: "done", id, packing: packing && toWire(packing) };
    } catch (error) {
      if (this.isLeaving) return { type: "returned", id };
      const failure = toFailure(error);
      this.worker.log(`Restart ${job.index} of run ${this.status.run} failed: ${failure.message}`);
      return { type: "failed", id, ...failure };
    }
  }
}
