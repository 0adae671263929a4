import { InputError } from "@phipack/core";
import { beatMs, type Presence } from "../protocol.js";

/** A worker, or a start, that has not been heard of for this many beats is lost. */
export const lostBeats: number = 4000 / beatMs;
const warnBeats = 2000 / beatMs;
const giveUpBeats = 8000 / beatMs;

/**
 * The workers that serve a run. Silence is counted in the coordinator's beats, which pause while it is busy or cut off
 * from Redis, so that it does not take its own absence for theirs.
 */
export class Roster {
  private readonly workers = new Map<string, { threads: number; silence: number }>();
  private readonly refusals = new Set<string>();
  private emptyBeats = 0;
  /** Those that have taken a start, and have not refused the run since. */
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

  hear({ worker, threads, holding, refusal }: Presence): void {
    if (Number.isInteger(threads) && threads > 0) this.workers.set(worker, { threads, silence: 0 });
    else this.workers.delete(worker);
    if (refusal !== undefined) this.served.delete(worker);
    else if (holding.length > 0) this.served.add(worker);
    if (refusal === undefined || this.refusals.has(worker)) return;
    this.refusals.add(worker);
    this.warn(`Worker ${worker} refuses this run: ${refusal}`);
  }

  /** Returns an error when no worker has ever taken a start and none is likely to. After one has, the run waits. */
  beat(): InputError | undefined {
    for (const [name, worker] of this.workers) {
      if (++worker.silence < lostBeats) continue;
      this.workers.delete(name);
      this.warn(`Worker ${name} has stopped answering; its starts will run again.`);
    }
    this.emptyBeats = this.workers.size > 0 ? 0 : this.emptyBeats + 1;
    if (this.emptyBeats < warnBeats) return undefined;
    if (this.served.size === 0 && this.refusals.size > 0) {
      return new InputError(`Every worker on ${this.address} refuses this run.`, "queue");
    }
    if (this.served.size === 0 && this.emptyBeats >= giveUpBeats) {
      return new InputError(`No worker came to ${this.address}; start one with \`phipack worker --queue\`.`, "queue");
    }
    if (this.emptyBeats === warnBeats) this.warn(`No worker is listening on ${this.address}; waiting for one.`);
    return undefined;
  }
}
