import { MessageChannel, type MessagePort, receiveMessageOnPort } from "node:worker_threads";
import type { Packing } from "@phipack/core";
import { fromFailure, refuse } from "@phipack/core/internal";
import type { Piscina } from "piscina";
import type { Executor } from "../run/executor.js";
import { usableCores } from "./cores.js";
import { resolvePlugin } from "./load-plugins.js";
import type { Assistance, Message, Reply, Task } from "./worker.js";

export interface WorkerPool extends Executor {
  /** Ends the threads, whatever they are doing. */
  close(): Promise<void>;
}

export interface WorkerPoolOptions {
  /** The plugin modules that each thread imports. */
  readonly modules: readonly string[];
  /** Default: one for every core, within any CPU quota. */
  readonly workers?: number;
}

const mostWorkers = 1024;
const relayMs = 50;

/** Done at the first restart, so that a program that never searches does not wait for piscina to load. */
async function open(
  names: readonly string[],
  workers: number,
): Promise<{ pool: Piscina<Task, Reply>; modules: string[] }> {
  const modules = await Promise.all(names.map(resolvePlugin));
  const { Piscina } = await import("piscina");
  const pool = new Piscina<Task, Reply>({
    filename: new URL("./worker.js", import.meta.url).href,
    minThreads: 0,
    maxThreads: workers,
    idleTimeout: 60_000,
    recordTiming: false,
    // A thread refuses to start with --input-type, which it would inherit from `node --input-type=module -e`.
    ...(process.execArgv.some((flag) => flag.startsWith("--input-type")) && { execArgv: [] }),
  });
  // A thread that dies during a restart rejects that restart. One that dies idle has cost nothing.
  pool.on("error", () => {});
  return { pool, modules };
}

/** Sets so many threads to assist a restart, and returns a function that calls them back. */
function lend(pool: Piscina<Task, Reply>, modules: string[], job: Assistance, threads: number): () => void {
  const ports = Array.from({ length: threads }, () => {
    const { port1: here, port2: port } = new MessageChannel();
    // A restart does not count on its helpers, so their failure is not its own.
    const close = (): void => here.close();
    pool.run({ job, modules, port }, { transferList: [port] as never }).then(close, close);
    return here;
  });
  return () => {
    for (const here of ports) here.postMessage("stop");
  };
}

/** Sends a restart each new leader, until the timer is cleared. */
function relayLeader(leader: () => Packing | undefined, port: MessagePort): NodeJS.Timeout {
  let sent: Packing | undefined;
  return setInterval(() => {
    const latest = leader();
    if (latest && latest !== sent) port.postMessage(latest);
    sent = latest;
  }, relayMs);
}

/** Runs restarts on threads. A thread that dies is replaced, and costs only the restart that it was running. */
export function createWorkerPool(options: WorkerPoolOptions): WorkerPool {
  const { workers = usableCores() } = options;
  if (!Number.isInteger(workers) || workers < 1 || workers > mostWorkers) {
    refuse("workers", `a whole number from 1 to ${mostWorkers}`, workers);
  }
  let opening: ReturnType<typeof open> | undefined;

  return {
    concurrency: workers,
    trusted: true,
    lendsThreads: true,
    async run(job, { signal, onPacking, onWarning, leader }) {
      opening ??= open(options.modules, workers);
      const { pool, modules } = await opening;
      const { port1: here, port2: port } = new MessageChannel();
      let recall = (): void => {};
      const receive = (message: Message): void => {
        if ("packing" in message) onPacking(message.packing);
        else if ("warning" in message) onWarning(message.warning);
        else {
          recall();
          const assistance = { strategy: job.strategy, invitation: message.invitation };
          recall = lend(pool, modules, assistance, Math.min(message.most, workers - 1));
        }
      };
      const stop = (): void => here.postMessage("stop");
      here.on("message", receive);
      signal.addEventListener("abort", stop);
      if (signal.aborted) stop();
      const relay = leader && relayLeader(leader, here);
      try {
        const { packing, refusal } = await pool.run(
          { job, mayCallHelp: workers > 1, hearsLeader: leader !== undefined, modules, port },
          { transferList: [port] as never },
        );
        if (refusal) throw fromFailure(refusal);
        return packing;
      } finally {
        for (let left = receiveMessageOnPort(here); left; left = receiveMessageOnPort(here)) receive(left.message);
        recall();
        clearInterval(relay);
        signal.removeEventListener("abort", stop);
        here.close();
      }
    },
    async close() {
      const opened = await opening?.catch(() => undefined);
      await opened?.pool.destroy();
    },
  };
}
