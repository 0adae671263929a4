import { isInputError, type Packing, type Plugin } from "@phipack/core";
import type { StartJob } from "@phipack/solver";
import { createWorkerPool, type WorkerPool, type WorkerPoolOptions } from "@phipack/solver/node";
import type { Redis } from "ioredis";
import { type Call, fromWire, type StartReport, type Ticket, toWire } from "../protocol.js";
import { atMost } from "../redis/connection.js";
import { isDenial, refusalIn } from "../redis/errors.js";
import { Outbox } from "./outbox.js";
import { Taker } from "./taker.js";
import { TicketReader } from "./ticket.js";

/** What a worker brings to every run. */
export interface Host extends WorkerPoolOptions {
  readonly name: string;
  readonly redis: Redis;
  readonly plugins: readonly Plugin[];
  readonly log: (message: string) => void;
}

const handInMs = 700;

/**
 * A worker's service to one run. It has threads of its own: a timed start keeps its thread until the deadline, so with
 * shared threads a second run would get nothing. This way the operating system divides the cores between the runs.
 */
export class Shift {
  private readonly host: Host;
  private readonly pool: WorkerPool;
  private readonly taker: Taker;
  private readonly tickets: TicketReader;
  private readonly outbox: Outbox;
  private readonly held = new Map<Ticket, { readonly stop: AbortController; readonly ended: Promise<void> }>();
  private call: Call;
  private skewMs = 0;
  private refusal: string | undefined;
  private isLeaving = false;

  constructor(host: Host, call: Call) {
    this.host = host;
    this.call = call;
    this.pool = createWorkerPool(host);
    this.outbox = new Outbox(host.redis, call.run);
    this.tickets = new TicketReader(host.redis, call.run, host.plugins);
    this.taker = new Taker(host.redis, call.run, this.pool.concurrency, (ticket) => this.take(ticket));
    this.taker.on("error", (error) => this.heed(error));
    this.hear(call);
    void this.announce();
  }

  hear(call: Call): void {
    this.call = call;
    this.skewMs = Date.now() - call.now;
    for (const [ticket, { stop }] of this.held) if (!this.isWanted(ticket)) stop.abort();
  }

  beat(): void {
    if (!this.outbox.isEmpty) return;
    this.outbox.sendBest();
    void this.announce();
  }

  /** Hands in the best packing so far, and gives the unfinished starts back for other workers to run. */
  async leave(): Promise<void> {
    this.withdraw();
    const starts = [...this.held.values()];
    for (const { stop } of starts) stop.abort();
    await atMost(handInMs, Promise.all(starts.map(({ ended }) => ended)));
    await atMost(handInMs, this.announce());
    await this.end();
  }

  async end(): Promise<void> {
    this.outbox.close();
    this.withdraw();
    await this.pool.close();
  }

  private withdraw(): void {
    this.isLeaving = true;
    void this.taker.close(true);
  }

  private isWanted({ id }: Ticket): boolean {
    return id >= this.call.issued || this.call.wanted.includes(id);
  }

  private announce(): Promise<void> {
    const threads = this.isLeaving ? 0 : this.pool.concurrency;
    const holding = [...this.held.keys()].map((ticket) => ticket.id);
    return this.outbox.send({ type: "presence", worker: this.host.name, threads, holding, refusal: this.refusal });
  }

  private async take(ticket: Ticket): Promise<void> {
    if (!this.isWanted(ticket)) return;
    const { job, refusal } = (await this.tickets.read(ticket).catch((error) => this.heed(error))) ?? {};
    if (refusal !== undefined) this.refuse(refusal);
    if (!job || this.isLeaving) return this.outbox.send({ type: "returned", id: ticket.id });
    if (!this.isWanted(ticket)) return;

    const stop = new AbortController();
    const ended = this.perform(ticket, job, stop.signal).then((report) => {
      this.held.delete(ticket);
      return this.outbox.sendLast(report);
    });
    this.held.set(ticket, { stop, ended });
    void this.announce();
    await ended;
  }

  /** Most errors from Redis pass, and the coordinator reports them. */
  private heed(error: Error): void {
    if (isDenial(error)) this.refuse(`Redis denies it a command: ${refusalIn(error)}`);
  }

  private refuse(reason: string): void {
    if (this.isLeaving) return;
    this.refusal = reason;
    this.host.log(`This worker refuses run ${this.call.run}: ${this.refusal}`);
    this.withdraw();
    void this.announce();
  }

  /** The leader that the calls name for a cargo, read once for each size. */
  private follow(cargo: number): () => Packing | undefined {
    let leader: Packing | undefined;
    return () => {
      const latest = this.call.leaders?.[cargo];
      if (latest && latest.size !== leader?.size) leader = fromWire(latest);
      return leader;
    };
  }

  private async perform({ id, cargo }: Ticket, job: StartJob, signal: AbortSignal): Promise<StartReport> {
    const deadline = job.deadline === undefined ? undefined : job.deadline + this.skewMs;
    try {
      const packing = await this.pool.run(
        { ...job, deadline },
        {
          signal,
          leader: job.paced ? this.follow(cargo) : undefined,
          onPacking: (found) => this.outbox.offer(id, found),
          onWarning: (message) => void this.outbox.send({ type: "warning", id, message }),
        },
      );
      // A start that was cut short has not found what it would have, so it must not count as done.
      return this.isLeaving ? { type: "returned", id } : { type: "done", id, packing: packing && toWire(packing) };
    } catch (error) {
      if (this.isLeaving) return { type: "returned", id };
      const message = error instanceof Error ? error.message : String(error);
      this.host.log(`Start ${job.index} of run ${this.call.run} failed: ${message}`);
      const field = isInputError(error) ? error.field : undefined;
      return { type: "failed", id, message, isBadInput: isInputError(error), field };
    }
  }
}
