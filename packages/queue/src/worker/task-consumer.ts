import { setTimeout as sleep } from "node:timers/promises";
import { type Job, Worker } from "bullmq";
import type { Redis } from "ioredis";
import { heartbeatMs, type Task } from "../protocol.js";
import { bullOptions } from "../redis/keys.js";

/** Takes a run's tasks from its queue, up to `concurrency` at a time. */
export class TaskConsumer extends Worker<Task> {
  constructor(redis: Redis, run: string, concurrency: number, take: (task: Task) => Promise<void>) {
    super(run, (job) => take(job.data), {
      ...bullOptions,
      connection: redis,
      concurrency,
      // The coordinator finds lost restarts. BullMQ's own check would write keys after the run is over.
      skipStalledCheck: true,
      drainDelay: 1,
      runRetryDelay: heartbeatMs,
    });
  }

  /** When Redis refuses, BullMQ asks again at once and for ever, which takes a core and can shut out signals. */
  protected override async moveToActive(token: string, name?: string): Promise<Job<Task>> {
    try {
      return await super.moveToActive(token, name);
    } catch (error) {
      await sleep(heartbeatMs);
      throw error;
    }
  }
}
