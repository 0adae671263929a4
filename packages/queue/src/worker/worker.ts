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

/** The runs that a worker serves, by name. */
type Runs = Map<string, RunService>;

function drop(worker: WorkerContext, runs: Runs, name: string, why: string): void {
  void runs.get(name)?.end();
  if (runs.delete(name)) worker.log(`Run ${name} ${why}.`);
}

function onStatus(worker: WorkerContext, runs: Runs, text: string): void {
  const status = parseMessage<RunStatus>(text);
  if (!status || !isRunName(status.run) || !Array.isArray(status.wanted)) return;
  const known = runs.get(status.run);
  if (status.isOver) drop(worker, runs, status.run, "is over");
  else if (known) known.onStatus(status);
  else {
    worker.log(`Joined run ${status.run}.`);
    runs.set(status.run, new RunService(worker, status));
  }
}

function tick(worker: WorkerContext, runs: Runs): void {
  for (const [name, service] of runs) {
    service.tick();
    if (service.silentTicks < abandonedTicks) continue;
    drop(worker, runs, name, "has gone silent, and is dropped");
    removeRun(worker.redis, name).catch(() => {});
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
  const worker = { name, redis, modules, plugins, workers, log };
  const runs: Runs = new Map();
  const listener = duplicate(redis).on("message", (_channel, text) => onStatus(worker, runs, text));
  const isConnected = (): boolean => redis.status === "ready" && listener.status === "ready";
  const timer = setInterval(() => isConnected() && tick(worker, runs), heartbeatMs);
  const close = async (): Promise<void> => {
    clearInterval(timer);
    listener.disconnect();
    await Promise.all([...runs.values()].map((service) => service.leave()));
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
