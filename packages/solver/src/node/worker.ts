import type { MessagePort } from "node:worker_threads";
import { findPlugin, isInputError, type Packing } from "@phipack/core";
import { type Failure, toFailure } from "@phipack/core/internal";
import type { StartJob } from "../run/executor.js";
import { runStart, yieldToEvents } from "../run/restart.js";
import { loadPlugins } from "./load-plugins.js";

/** A restart that another thread runs, and this one assists. */
export interface Assistance {
  readonly strategy: string;
  readonly invitation: unknown;
}

export interface Task {
  readonly job: StartJob | Assistance;
  /** Whether the pool has other threads to call on. */
  readonly mayCallHelp?: boolean;
  readonly hearsLeader?: boolean;
  readonly modules: readonly string[];
  /** Carries messages to the pool. The pool sends back the run's leading result, or "stop". */
  readonly port: MessagePort;
}

export type Message =
  | { readonly packing: Packing }
  | { readonly warning: string }
  | { readonly invitation: unknown; readonly most: number };

/** An error loses its class between threads, so a refusal travels as data. */
export interface Reply {
  readonly packing?: Packing;
  readonly refusal?: Failure;
}

async function assist(
  { strategy, invitation }: Assistance,
  modules: readonly string[],
  signal: AbortSignal,
): Promise<void> {
  let nextYield = 0;
  for (const _ of findPlugin(await loadPlugins(modules), "strategy", strategy).assist?.(invitation) ?? []) {
    if (Date.now() < nextYield) continue;
    await yieldToEvents();
    if (signal.aborted) return;
    nextYield = Date.now() + 40;
  }
}

export default async function work({ job, mayCallHelp, hearsLeader, modules, port }: Task): Promise<Reply> {
  const controller = new AbortController();
  let leader: Packing | undefined;
  port.on("message", (message: Packing | "stop") => {
    if (message === "stop") controller.abort();
    else leader = message;
  });
  const send = (message: Message): void => port.postMessage(message);
  if ("invitation" in job) return assist(job, modules, controller.signal).then(() => ({}));
  try {
    const packing = await runStart(job, await loadPlugins(modules), {
      signal: controller.signal,
      onPacking: (found) => send({ packing: found }),
      onWarning: (warning) => send({ warning }),
      leader: hearsLeader ? () => leader : undefined,
      callHelp: mayCallHelp ? (invitation, most) => send({ invitation, most }) : undefined,
    });
    return { packing };
  } catch (error) {
    if (!isInputError(error)) throw error;
    return { refusal: toFailure(error) };
  }
}
