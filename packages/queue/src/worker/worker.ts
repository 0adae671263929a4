import { randomBytes } from "node:crypto";
import { hostname } from "node:os";
import { createWorkerPool, loadPlugins, type WorkerPoolOptions } from "@phipack/solver/node";
import { heartbeatMs, parseMessage, type RunStatus } from "../protocol.js";
import { connect, duplicate, type QueueOptions } from "../redis/connection.js";
import { refusalIn, unavailable } from "../redis/errors.js";
import { checkReporting, isRunName, removeRun, statusChannel } from "../redis/keys.js";
import { RunService, type WorkerContext } from "./run-service.js";

export interface QueueWorkerOptions extends QueueOptions, WorkerPoolOptions {
  /** Gets lines for a log. None holds the password. */
  readonly onMessage?: (message: string) => void;
}

export interface QueueWorker {
  /** Gives its unfinished restarts back to their runs, and disconnects. */
  close(): Promise<void>;
}

/** A coordinator that is silent for this many ticks was killed, and the workers clear up after it. */
const abandonedTicks = 30_000 / heartbeatMs;

/** The runs that a worker serves. */
class RunServices {
  private readonly runs = new Map<string, { readonly service: RunService; silentTicks: number }>();
  private readonly worker: WorkerContext;

  constructor(worker: WorkerContext) {
    this.worker = worker;
  }

  onStatus(text: string): void {
    const status = parseMessage<RunStatus>(text);
    if (!status || !isRunName(status.run) || !Array.isArray(status.wanted)) return;
    const known = this.runs.get(status.run);
    if (status.isOver) {
      this.drop(status.run, "is over");
    } else if (known) {
      known.silentTicks = 0;
      known.service.onStatus(status);
    } else {
      this.worker.log(`Joined run ${status.run}.`);
      this.runs.set(status.run, { service: new RunService(this.worker, status), silentTicks: 0 });
    }
  }

  tick(): void {
    for (const [name, run] of this.runs) {
      run.service.tick();
      if (++run.silentTicks < abandonedTicks) continue;
      this.drop(name, "has gone silent, and is dropped");
      removeRun(this.worker.redis, name).catch(() => {});
    }
  }

  async leave(): Promise<void> {
    await Promise.all([...this.runs.values()].map(({ service }) => service.leave()));
  }

  private drop(name: string, why: string): void {
    const run = this.runs.get(name);
    if (!run) return;
    this.runs.delete(name);
    this.worker.log(`Run ${name} ${why}.`);
    void run.service.end();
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
  const services = new RunServices({ name, redis, modules, plugins, workers, log });
  const listener = duplicate(redis).on("message", (_channel, text) => services.onStatus(text));
  const timer = setInterval(
    () => redis.status === "ready" && listener.status === "ready" && services.tick(),
    heartbeatMs,
  );
  const close = async (): Promise<void> => {
    clearInterval(timer);
    listener.disconnect();
    await services.leave();
    redis.disconnect();
  };
  await checkReporting(redis)
    .then(() => listener.subscribe(statusChannel(redis)))
    .catch(async (error: Error) => {
      await close();
      throw unavailable(`Redis at ${address} refuses the worker: ${refusalIn(error)}`);
    });
  log(`Worker ${name} is listening on ${address} with ${workers} thread${workers === 1 ? "" : "s"}.`);
  return { close };
}
