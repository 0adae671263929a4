import { randomBytes } from "node:crypto";
import { hostname } from "node:os";
import { InputError } from "@phipack/core";
import { createWorkerPool, loadPlugins, type WorkerPoolOptions } from "@phipack/solver/node";
import { beatMs, type Call, parseMessage } from "../protocol.js";
import { connect, duplicate, type QueueOptions } from "../redis/connection.js";
import { refusalIn } from "../redis/errors.js";
import { callChannel, checkReporting, isRunName, removeRun } from "../redis/keys.js";
import { type Host, Shift } from "./shift.js";

export interface QueueWorkerOptions extends QueueOptions, WorkerPoolOptions {
  /** Gets lines for a log. None holds the password. */
  readonly onMessage?: (message: string) => void;
}

export interface QueueWorker {
  /** Gives its unfinished starts back to their runs, and disconnects. */
  close(): Promise<void>;
}

/** A coordinator that is silent for this many beats was killed, and the workers clear up after it. */
const abandonedBeats = 30_000 / beatMs;

/** The runs that a worker serves. */
class Shifts {
  private readonly runs = new Map<string, { readonly shift: Shift; silence: number }>();
  private readonly host: Host;

  constructor(host: Host) {
    this.host = host;
  }

  hear(text: string): void {
    const call = parseMessage<Call>(text);
    if (!call || !isRunName(call.run) || !Array.isArray(call.wanted)) return;
    const known = this.runs.get(call.run);
    if (call.isOver) {
      this.drop(call.run, "is over");
    } else if (known) {
      known.silence = 0;
      known.shift.hear(call);
    } else {
      this.host.log(`Joined run ${call.run}.`);
      this.runs.set(call.run, { shift: new Shift(this.host, call), silence: 0 });
    }
  }

  beat(): void {
    for (const [name, run] of this.runs) {
      run.shift.beat();
      if (++run.silence < abandonedBeats) continue;
      this.drop(name, "has gone silent, and is dropped");
      removeRun(this.host.redis, name).catch(() => {});
    }
  }

  async leave(): Promise<void> {
    await Promise.all([...this.runs.values()].map(({ shift }) => shift.leave()));
  }

  private drop(name: string, why: string): void {
    const run = this.runs.get(name);
    if (!run) return;
    this.runs.delete(name);
    this.host.log(`Run ${name} ${why}.`);
    void run.shift.end();
  }
}

/**
 * Serves every run on a Redis server until it is closed, with the plugins in `modules` and no others. Throws an
 * `InputError` if Redis cannot be reached.
 */
export async function startWorker(options: QueueWorkerOptions): Promise<QueueWorker> {
  const { modules, onMessage: log = () => {} } = options;
  const plugins = await loadPlugins(modules);
  // A pool starts no thread until it is used. This one checks `workers` and gives its default.
  const trial = createWorkerPool(options);
  const workers = trial.concurrency;
  await trial.close();

  const { redis, address } = await connect(options, log);
  const name = `${hostname()}/${process.pid}/${randomBytes(2).toString("hex")}`;
  const shifts = new Shifts({ name, redis, modules, plugins, workers, log });
  const listener = duplicate(redis).on("message", (_channel, text) => shifts.hear(text));
  const timer = setInterval(() => redis.status === "ready" && listener.status === "ready" && shifts.beat(), beatMs);
  const close = async (): Promise<void> => {
    clearInterval(timer);
    listener.disconnect();
    await shifts.leave();
    redis.disconnect();
  };
  await checkReporting(redis)
    .then(() => listener.subscribe(callChannel(redis)))
    .catch(async (error: Error) => {
      await close();
      throw new InputError(`Redis at ${address} refuses the worker: ${refusalIn(error)}`, "queue");
    });
  log(`Worker ${name} is listening on ${address} with ${workers} thread${workers === 1 ? "" : "s"}.`);
  return { close };
}
