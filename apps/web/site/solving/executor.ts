import { fromFailure } from "@phipack/core/internal";
import type { Executor } from "@phipack/solver";
import type { Command, Report } from "./worker.js";

/**
 * Runs restarts in Web Workers. One that fails is replaced, and costs only the restart that it was running. The browser
 * ends them all when the worker that made them is ended.
 */
export function createWorkerExecutor(concurrency: number): Executor {
  const idle: Worker[] = [];
  return {
    concurrency,
    trusted: true,
    run: (job, { signal, onPacking, onWarning }) =>
      new Promise((resolve, reject) => {
        const worker = idle.pop() ?? new Worker(new URL("./worker.ts", import.meta.url), { type: "module" });
        const send = (message: Command): void => worker.postMessage(message);
        const fail = (error: Error): void => {
          worker.terminate();
          reject(error);
        };
        signal.addEventListener("abort", () => send("stop"));
        worker.onerror = (event) => fail(new Error(event.message ?? "A worker could not be loaded."));
        worker.onmessage = ({ data }: MessageEvent<Report>) => {
          if (data.type === "packing") onPacking(data.packing);
          else if (data.type === "warning") onWarning(data.message);
          else if (data.type === "failed") fail(fromFailure(data.failure));
          else {
            idle.push(worker);
            resolve(data.packing);
          }
        };
        send(job);
      }),
  };
}
