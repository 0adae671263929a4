import { randomBytes } from "node:crypto";
import { setTimeout as sleep } from "node:timers/promises";
import type { Packing } from "@phipack/core";
import type { Executor, StartHooks, StartJob } from "@phipack/solver";
import { Queue } from "bullmq";
import type { Redis } from "ioredis";
import { heartbeatMs, parseMessage, type Report, type RunStatus, type Task } from "../protocol.js";
import { atMost, type Connection, connect, duplicate, type QueueOptions } from "../redis/connection.js";
import { isDenial, refusalIn, unavailable } from "../redis/errors.js";
import { bullOptions, inboxKey, openKey, removeRun, statusChannel } from "../redis/keys.js";
import { InputStore } from "./input-store.js";
import { PendingRestarts } from "./pending-restarts.js";
import { WorkerRegistry } from "./worker-registry.js";

export interface QueueExecutor extends Executor {
  /** Stops the run's restarts on every worker, deletes its keys and disconnects. */
  close(): Promise<void>;
}

const closeMs = 3000;

/** It does not claim to be `trusted`, so the solver verifies any packing from it that could win. */
class Coordinator implements QueueExecutor {
  private readonly name = randomBytes(8).toString("hex");
  private readonly redis: Redis;
  private readonly address: string;
  private readonly reader: Redis;
  private readonly queue: Queue<Task>;
  readonly restarts: PendingRestarts;
  private readonly workers: WorkerRegistry;
  private readonly ending = new AbortController();
  private readonly redisErrors = new Set<string>();
  private nextPublish: NodeJS.Immediate | undefined;

  constructor({ redis, address }: Connection) {
    this.redis = redis;
    this.address = address;
    this.reader = duplicate(redis);
    this.queue = new Queue(this.name, { ...bullOptions, connection: redis, streams: { events: { maxLen: 100 } } });
    this.queue.on("error", () => {});
    const inputs = new InputStore(redis, this.name);
    this.restarts = new PendingRestarts(this.queue, inputs, (error) => this.onRedisError(error));
    this.workers = new WorkerRegistry(address, (message) => this.restarts.warn(message));
  }

  /** At least 1 with no worker, as warnings and errors reach the solver only through a pending restart. */
  get concurrency(): number {
    return Math.max(1, this.workers.threads);
  }

  async open(): Promise<void> {
    try {
      await this.publishStatus();
    } catch (error) {
      await this.close();
      throw unavailable(`Redis at ${this.address} refuses the run: ${refusalIn(error as Error)}`);
    }
    void this.repeat(() => this.read());
    void this.repeat(() => this.tick());
  }

  run(job: StartJob, hooks: StartHooks): Promise<Packing | undefined> {
    hooks.signal.addEventListener("abort", () => this.publishSoon());
    return this.restarts.run(job, hooks);
  }

  async close(): Promise<void> {
    if (this.ending.signal.aborted) return;
    this.ending.abort();
    this.restarts.failAll(unavailable("The queue was closed during the run."));
    this.reader.disconnect();
    const cleanUp = async (): Promise<void> => {
      await this.queue.close();
      await this.publishStatus();
      await removeRun(this.redis, this.name);
    };
    // With Redis away there is no point in waiting: the workers clear up after a run that has gone silent.
    await atMost(this.redis.status === "ready" ? closeMs : 0, cleanUp());
    this.redis.disconnect();
  }

  private async repeat(step: () => Promise<void>): Promise<void> {
    const { signal } = this.ending;
    while (!signal.aborted) {
      await step().catch(async (error: Error) => {
        if (signal.aborted) return;
        this.onRedisError(error);
        await sleep(heartbeatMs);
      });
    }
  }

  private onRedisError(error: Error): void {
    const message = `Redis at ${this.address} refused a command: ${refusalIn(error)}`;
    if (isDenial(error)) this.restarts.failAll(unavailable(message));
    if (this.restarts.isEmpty || isDenial(error) || this.redisErrors.has(message)) return;
    this.redisErrors.add(message);
    this.restarts.warn(message);
  }

  private async publishStatus(): Promise<void> {
    const { redis, name: run, restarts } = this;
    const isOver = this.ending.signal.aborted;
    await (isOver ? redis.del(openKey(run)) : redis.set(openKey(run), "", "EX", 600));
    // The status is made last, as the command above may have waited out an outage and `now` must be fresh.
    const { wanted, issued, leaders } = restarts;
    const status: RunStatus = { run, now: Date.now(), wanted, issued, isOver, leaders };
    await redis.publish(statusChannel(redis), JSON.stringify(status));
  }

  /** Restarts are stopped all together, and one status tells of them all. */
  private publishSoon(): void {
    clearImmediate(this.nextPublish);
    this.nextPublish = setImmediate(() => this.publishStatus().catch(() => {}));
  }

  private async tick(): Promise<void> {
    await sleep(heartbeatMs, undefined, { signal: this.ending.signal });
    await this.publishStatus();
    if (this.restarts.isEmpty || this.reader.status !== "ready") return;
    const error = this.workers.tick();
    if (error) this.restarts.failAll(error);
    else await this.restarts.tick();
  }

  /** Takes all the waiting reports at once, so that a backlog cannot make workers seem silent. */
  private async read(): Promise<void> {
    const key = inboxKey(this.name);
    const first = await this.reader.blpop(key, 5);
    if (!first) return;
    // If the connection breaks now, the first report must still count.
    const more = await this.reader.lpop(key, 100_000).catch((error: Error) => this.onRedisError(error));
    const reports = [first[1], ...(more ?? [])].flatMap((text) => parseMessage<Report>(text) ?? []);
    for (const report of reports) {
      if (report.type !== "presence" || !Array.isArray(report.holding)) continue;
      this.workers.onPresence(report);
      this.restarts.markHeld(report.holding);
    }
    this.restarts.receive(reports.filter((report) => report.type !== "presence"));
  }
}

/** An executor that runs restarts on the workers of a Redis server. Throws an `InputError` if that cannot be reached. */
export async function createQueueExecutor(options: QueueOptions): Promise<QueueExecutor> {
  let coordinator: Coordinator | undefined;
  coordinator = new Coordinator(await connect(options, (message) => coordinator?.restarts.warn(message)));
  await coordinator.open();
  return coordinator;
}
