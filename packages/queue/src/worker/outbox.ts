import { setTimeout as sleep } from "node:timers/promises";
import type { Packing } from "@phipack/core";
import type { Redis } from "ioredis";
import { type Report, type TaskReport, toWire } from "../protocol.js";
import { pushReport } from "../redis/keys.js";

const retryMs = 100;

/** Sends a worker's reports on one run in order, and keeps each until Redis has taken it. */
export class Outbox {
  private readonly redis: Redis;
  private readonly run: string;
  private last: Promise<void> = Promise.resolve();
  private unsent = 0;
  private isClosed = false;
  private best: { readonly id: number; readonly packing: Packing } | undefined;

  constructor(redis: Redis, run: string) {
    this.redis = redis;
    this.run = run;
  }

  get isEmpty(): boolean {
    return this.unsent === 0;
  }

  /** Resolves when this report, and so every earlier one, is in the run's inbox. */
  send(report: Report): Promise<void> {
    this.unsent++;
    this.last = this.last.then(async () => {
      while (!this.isClosed && !(await pushReport(this.redis, this.run, report).catch(() => false))) {
        await sleep(retryMs);
      }
      this.unsent--;
    });
    return this.last;
  }

  /** The coordinator verifies all that it gets, so of the packings found between two ticks only the best is sent. */
  offer(id: number, packing: Packing): void {
    if (packing.size < (this.best?.packing.size ?? Infinity)) this.best = { id, packing };
  }

  sendBest(): void {
    if (this.best) void this.send({ type: "packing", id: this.best.id, packing: toWire(this.best.packing) });
    this.best = undefined;
  }

  /** Sends a restart's last report, after its best packing unless the report holds that. */
  sendLast(report: TaskReport): Promise<void> {
    if (report.type !== "done") this.sendBest();
    else if (this.best?.id === report.id) this.best = undefined;
    return this.send(report);
  }

  close(): void {
    this.isClosed = true;
  }
}
