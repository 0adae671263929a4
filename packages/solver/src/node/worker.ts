import type { MessagePort } from "node:worker_threads";
import { isInputError, type Packing } from "@phipack/core";
import type { StartJob } from "../executor.js";
import { runStart } from "../run-start.js";
import { loadPlugins } from "./load-plugins.js";

export interface Task {
  readonly job: StartJob;
  readonly modules: readonly string[];
  /** Carries notices to the pool. Any message from the pool asks the start to stop. */
  readonly port: MessagePort;
}

export type Notice = { readonly packing: Packing } | { readonly warning: string };

/** An error loses its class between threads, so a refusal travels as data. */
export interface Reply {
  readonly packing?: Packing;
  readonly refusal?: { readonly message: string; readonly field: string | undefined };
}

export default async function work({ job, modules, port }: Task): Promise<Reply> {
  const controller = new AbortController();
  port.on("message", () => controller.abort());
  const send = (notice: Notice): void => port.postMessage(notice);
  try {
    const packing = await runStart(job, await loadPlugins(modules), {
      signal: controller.signal,
      onPacking: (found) => send({ packing: found }),
      onWarning: (warning) => send({ warning }),
    });
    return { packing };
  } catch (error) {
    if (!isInputError(error)) throw error;
    return { refusal: { message: error.message, field: error.field } };
  }
}
