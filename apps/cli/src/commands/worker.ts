import { once } from "node:events";
import { startWorker } from "@phipack/queue";
import { builtinsModule } from "phipack";
import type { PluginFlags } from "../input/load.js";
import { watchInterrupts } from "../process/interrupt.js";
import { exitStatus } from "../process/status.js";
import { say } from "../process/terminal.js";

export interface WorkerFlags extends PluginFlags {
  readonly queue: string;
  readonly workers?: number;
}

export async function run({ queue, workers, plugin = [] }: WorkerFlags): Promise<number> {
  const signal = watchInterrupts();
  const worker = await startWorker({
    url: queue,
    password: process.env.PHIPACK_REDIS_PASSWORD,
    modules: [builtinsModule, ...plugin],
    workers,
    onMessage: (message) => say(`${new Date().toISOString()} ${message}`),
  });
  if (!signal.aborted) await once(signal, "abort");
  await worker.close();
  return exitStatus.interrupted;
}
