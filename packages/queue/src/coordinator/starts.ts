import { InputError, type Packing } from "@phipack/core";
import type { StartHooks, StartJob } from "@phipack/solver";
import type { Queue } from "bullmq";
import { type Call, edition, fromWire, type StartReport, type Ticket, toWire, toWireJob } from "../protocol.js";
import type { Depot } from "./depot.js";
import { lostBeats } from "./roster.js";

interface Pending {
  readonly ticket: Ticket;
  readonly hooks: StartHooks;
  readonly resolve: (packing: Packing | undefined) => void;
  readonly reject: (error: Error) => void;
  /** Each time in the queue is a new BullMQ job, because a dead worker's job stays active. */
  attempt: number;
  isHeld: boolean;
  silence: number;
  losses: number;
}

/** A start that takes this many workers with it is probably their cause of death. */
const mostLosses = 5;

const jobId = ({ ticket, attempt }: Pending): string => `start-${ticket.id}-${attempt}`;

/** The starts that a coordinator is waiting for. A lost one is queued again unchanged, so it gives the same packing. */
export class Starts {
  issued = 0;
  private readonly pending = new Map<number, Pending>();
  private readonly queue: Queue<Ticket>;
  private readonly depot: Depot;
  private readonly onError: (error: Error) => void;

  constructor(queue: Queue<Ticket>, depot: Depot, onError: (error: Error) => void) {
    this.queue = queue;
    this.depot = depot;
    this.onError = onError;
  }

  get wanted(): number[] {
    return [...this.pending].filter(([, start]) => !start.hooks.signal.aborted).map(([id]) => id);
  }

  get leaders(): Call["leaders"] {
    const byCargo = new Map([...this.pending.values()].map(({ ticket, hooks }) => [ticket.cargo, hooks.leader?.()]));
    return Object.fromEntries([...byCargo].flatMap(([cargo, leader]) => (leader ? [[cargo, toWire(leader)]] : [])));
  }

  get isEmpty(): boolean {
    return this.pending.size === 0;
  }

  run({ problem, initial, ...job }: StartJob, hooks: StartHooks): Promise<Packing | undefined> {
    const cargo = this.depot.acquire({ problem, initial });
    const ticket = { version: edition, id: this.issued++, job: toWireJob(job), cargo };
    return new Promise<Packing | undefined>((resolve, reject) => {
      const start = { ticket, hooks, resolve, reject, attempt: 0, isHeld: false, silence: 0, losses: 0 };
      this.pending.set(ticket.id, start);
      hooks.signal.addEventListener("abort", () => start.isHeld || resolve(undefined));
      this.enqueue(start);
    }).finally(() => {
      this.pending.delete(ticket.id);
      this.depot.release(ticket.cargo);
    });
  }

  /** A warning about the run as a whole goes out through any of its starts. */
  warn(message: string): void {
    this.pending.values().next().value?.hooks.onWarning(message);
  }

  hold(ids: readonly number[]): void {
    for (const id of ids) Object.assign(this.pending.get(id) ?? {}, { isHeld: true, silence: 0 });
  }

  /** The solver verifies only a packing that beats its best. So of those that come together, it gets the best first. */
  receive(reports: readonly StartReport[]): void {
    const packings = new Map<StartReport, Packing>();
    for (const report of reports) if ("packing" in report) packings.set(report, fromWire(report.packing));
    const cost = ({ size }: Packing): number => (Number.isNaN(size) ? Number.MAX_VALUE : size);
    for (const [{ id }, packing] of [...packings].sort(([, a], [, b]) => cost(a) - cost(b))) {
      this.pending.get(id)?.hooks.onPacking(packing);
    }
    for (const report of reports) this.heed(report, packings.get(report));
  }

  /** Queues again each start that has been neither held nor waiting for a while. */
  async beat(): Promise<void> {
    const silent = [...this.pending.values()].filter((start) => ++start.silence >= lostBeats);
    if (silent.length === 0) return;
    const waiting = new Set(await this.queue.getRanges(["waiting"], 0, -1));
    for (const start of silent.filter(({ silence, ticket }) => silence >= lostBeats && this.pending.has(ticket.id))) {
      if (waiting.has(jobId(start))) start.silence = 0;
      else if (start.isHeld && ++start.losses >= mostLosses)
        start.reject(new Error(`${mostLosses} workers died on it.`));
      else this.enqueue(start);
    }
  }

  failAll(error: Error): void {
    for (const start of this.pending.values()) start.reject(error);
  }

  private heed(report: StartReport, packing: Packing | undefined): void {
    const start = this.pending.get(report.id);
    if (!start) return;
    if (report.type === "warning") start.hooks.onWarning(String(report.message));
    else if (report.type === "done") start.resolve(packing);
    else if (report.type === "returned") this.enqueue(start);
    else if (report.type === "failed") {
      start.reject(report.isBadInput ? new InputError(report.message, report.field) : new Error(report.message));
    }
  }

  private enqueue(start: Pending): void {
    if (start.hooks.signal.aborted) {
      start.resolve(undefined);
      return;
    }
    Object.assign(start, { attempt: start.attempt + 1, isHeld: false, silence: 0 });
    const options = { jobId: jobId(start), removeOnComplete: true, removeOnFail: true };
    // A job that Redis does not take is found missing, and queued again, like any other that is lost.
    this.depot
      .store(start.ticket.cargo)
      .then(() => (this.pending.has(start.ticket.id) ? this.queue.add("start", start.ticket, options) : undefined))
      .catch(this.onError);
  }
}
