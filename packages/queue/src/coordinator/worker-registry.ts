import type { InputError } from "@phipack/core";
import { heartbeatMs, type Presence } from "../protocol.js";
import { unavailable } from "../redis/errors.js";

/** A worker, or a restart, that has not been heard of for this many ticks of the heartbeat is lost. */
export const lostTicks: number = 4000 / heartbeatMs;
const warnTicks = 2000 / heartbeatMs;
const giveUpTicks = 8000 / heartbeatMs;

/**
 * The workers that serve a run. Silence is counted in the coordinator's ticks, which pause while it is busy or cut off
 * from Redis, so that it does not take its own absence for theirs.
 */
export class WorkerRegistry {
  private readonly workers = new Map<string, { threads: number; silentTicks: number }>();
  private readonly refusals = new Set<string>();
  private emptyTicks = 0;
  /** The workers that have taken a task, and have not refused the run since. */
  private readonly served = new Set<string>();
  private readonly address: string;
  private readonly warn: (message: string) => void;

  constructor(address: string, warn: (message: string) => void) {
    this.address = address;
    this.warn = warn;
  }

  get threads(): number {
    return [...this.workers.values()].reduce((sum, worker) => sum + worker.threads, 0);
  }

  onPresence({ worker, threads, holding, refusal }: Presence): void {
    if (Number.isInteger(threads) && threads > 0) this.workers.set(worker, { threads, silentTicks: 0 });
    else this.workers.delete(worker);
    if (refusal !== undefined) this.served.delete(worker);
    else if (holding.length > 0) this.served.add(worker);
    if (refusal === undefined || this.refusals.has(worker)) return;
    this.refusals.add(worker);
    this.warn(`Worker ${worker} refuses this run: ${refusal}`);
  }

  /** Returns an error when no worker has ever taken a task and none is likely to. After one has, the run waits. */
  tick(): InputError | undefined {
    for (const [name, worker] of this.workers) {
      if (++worker.silentTicks < lostTicks) continue;
      this.workers.delete(name);
      this.warn(`Worker ${name} has stopped answering; its restarts will run again.`);
    }
    this.emptyTicks = this.workers.size > 0 ? 0 : this.emptyTicks + 1;
    if (this.emptyTicks < warnTicks) return undefined;
    if (this.served.size === 0 && this.refusals.size > 0) {
      return unavailable(`Every worker on ${this.address} refuses this run.`);
    }
    if (this.served.size === 0 && this.emptyTicks >= giveUpTicks) {
      return unavailable(`No worker came to ${this.address}; start one with \`phipack worker --queue\`.`);
    }
    if (this.emptyTicks === warnTicks) this.warn(`No worker is listening on ${this.address}; waiting for one.`);
    return undefined;
  }
}
