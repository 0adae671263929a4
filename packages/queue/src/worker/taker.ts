import { setTimeout as sleep } from "node:timers/promises";
import { type Job, Worker } from "bullmq";
import type { Redis } from "ioredis";
import { beatMs, type Ticket } from "../protocol.js";
import { bullOptions } from "../redis/keys.js";

/** Takes a run's tickets from its queue, up to `concurrency` at a time. */
export class Taker extends Worker<Ticket> {
  constructor(redis: Redis, run: string, concurrency: number, take: (ticket: Ticket) => Promise<void>) {
    super(run, (job) => take(job.data), {
      ...bullOptions,
      connection: redis,
      concurrency,
      // The coordinator finds lost starts. BullMQ's own check would write keys after the run is over.
      skipStalledCheck: true,
      drainDelay: 1,
      runRetryDelay: beatMs,
    });
  }

  /** When Redis refuses, BullMQ asks again at once and for ever, which takes a core and can shut out signals. */
  protected override async moveToActive(token: string, name?: string): Promise<Job<Ticket>> {
    try {
      return await super.moveToActive(token, name);
    } catch (error) {
      await sleep(beatMs);
      throw error;
    }
  }
}
