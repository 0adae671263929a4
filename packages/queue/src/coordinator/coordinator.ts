import { randomBytes } from "node:crypto";
import { setTimeout as sleep } from "node:timers/promises";
import { InputError, type Packing } from "@phipack/core";
import type { Executor, StartHooks, StartJob } from "@phipack/solver";
import { Queue } from "bullmq";
import type { Redis } from "ioredis";
import { beatMs, type Call, parseMessage, type Report, type Ticket } from "../protocol.js";
import { atMost, type Connection, connect, duplicate, type QueueOptions } from "../redis/connection.js";
import { isDenial, refusalIn } from "../redis/errors.js";
import { bullOptions, callChannel, inboxKey, openKey, removeRun } from "../redis/keys.js";
import { Depot } from "./depot.js";
import { Roster } from "./roster.js";
import { Starts } from "./starts.js";

export interface QueueExecutor extends Executor {
  /** Stops the run's starts on every worker, deletes its keys and disconnects. */
  close(): Promise<void>;
}

const closeMs = 3000;

/** It does not claim to be `trusted`, so the solver verifies any packing from it that could win. */
class Coordinator implements QueueExecutor {
  private readonly name = randomBytes(8).toString("hex");
  private readonly redis: Redis;
  private readonly address: string;
  private readonly reader: Redis;
  private readonly queue: Queue<Ticket>;
  private readonly starts: Starts;
  private readonly roster: Roster;
  private readonly ending = new AbortController();
  private readonly complaints = new Set<string>();
  private nextCall: NodeJS.Immediate | undefined;

  constructor({ redis, address }: Connection) {
    this.redis = redis;
    this.address = address;
    this.reader = duplicate(redis);
    this.queue = new Queue(this.name, { ...bullOptions, connection: redis, streams: { events: { maxLen: 100 } } });
    this.queue.on("error", () => {});
    this.starts = new Starts(this.queue, new Depot(redis, this.name), (error) => this.complain(error));
    this.roster = new Roster(address, (message) => this.warn(message));
  }

  /** At least one, so that there is a start to wait with, and to fail if no worker comes. */
  get concurrency(): number {
    return Math.max(1, this.roster.threads);
  }

  async open(): Promise<void> {
    try {
      await this.call();
    } catch (error) {
      await this.close();
      throw new InputError(`Redis at ${this.address} refuses the run: ${refusalIn(error as Error)}`, "queue");
    }
    void this.repeat(() => this.read());
    void this.repeat(() => this.beat());
  }

  run(job: StartJob, hooks: StartHooks): Promise<Packing | undefined> {
    hooks.signal.addEventListener("abort", () => this.callSoon());
    return this.starts.run(job, hooks);
  }

  warn(message: string): void {
    this.starts.warn(message);
  }

  async close(): Promise<void> {
    if (this.ending.signal.aborted) return;
    this.ending.abort();
    this.starts.failAll(new InputError("The queue was closed during the run.", "queue"));
    this.reader.disconnect();
    const cleanUp = async (): Promise<void> => {
      await this.queue.close();
      await this.call();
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
        this.complain(error);
        await sleep(beatMs);
      });
    }
  }

  private complain(error: Error): void {
    const message = `Redis at ${this.address} refused a command: ${refusalIn(error)}`;
    if (isDenial(error)) this.starts.failAll(new InputError(message, "queue"));
    if (this.starts.isEmpty || isDenial(error) || this.complaints.has(message)) return;
    this.complaints.add(message);
    this.warn(message);
  }

  private async call(): Promise<void> {
    const { redis, name: run, starts } = this;
    const isOver = this.ending.signal.aborted;
    await (isOver ? redis.del(openKey(run)) : redis.set(openKey(run), "", "EX", 600));
    // Made only now: the command above may have waited out an outage, and `now` must be fresh.
    const { wanted, issued, leaders } = starts;
    const call: Call = { run, now: Date.now(), wanted, issued, isOver, leaders };
    await redis.publish(callChannel(redis), JSON.stringify(call));
  }

  /** Starts are stopped all together, and one call does for them all. */
  private callSoon(): void {
    clearImmediate(this.nextCall);
    this.nextCall = setImmediate(() => this.call().catch(() => {}));
  }

  private async beat(): Promise<void> {
    await sleep(beatMs, undefined, { signal: this.ending.signal });
    await this.call();
    if (this.starts.isEmpty || this.reader.status !== "ready") return;
    const fault = this.roster.beat();
    if (fault) this.starts.failAll(fault);
    else await this.starts.beat();
  }

  /** Takes all the waiting reports at once, so that a backlog cannot make workers seem silent. */
  private async read(): Promise<void> {
    const key = inboxKey(this.name);
    const first = await this.reader.blpop(key, 5);
    if (!first) return;
    // If the connection breaks now, the first report must still count.
    const more = await this.reader.lpop(key, 100_000).catch((error: Error) => this.complain(error));
    const reports = [first[1], ...(more ?? [])].flatMap((text) => parseMessage<Report>(text) ?? []);
    for (const report of reports) {
      if (report.type !== "presence" || !Array.isArray(report.holding)) continue;
      this.roster.hear(report);
      this.starts.hold(report.holding);
    }
    this.starts.receive(reports.filter((report) => report.type !== "presence"));
  }
}

/** An executor that runs starts on the workers of a Redis server. Throws an `InputError` if that cannot be reached. */
export async function createQueueExecutor(options: QueueOptions): Promise<QueueExecutor> {
  let coordinator: Coordinator | undefined;
  coordinator = new Coordinator(await connect(options, (message) => coordinator?.warn(message)));
  await coordinator.open();
  return coordinator;
}
