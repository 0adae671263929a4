// Reads the problem and runs `solve`, so that no step of it, however large the problem, holds up the page.

import type { AnyArrangement, AnySolution, Notice } from "@phipack/core";
import { type Failure, toFailure } from "@phipack/core/internal";
import { readAnyProblem } from "@phipack/io";
import { builtins, type ProgressEvent, solve } from "phipack";
import type { Settings } from "../form/settings.js";
import { createWorkerExecutor } from "./executor.js";

export interface Task {
  /** In JSON, as a file would hold it. */
  readonly problem: string;
  readonly settings: Settings;
  readonly resume: AnyArrangement | undefined;
  readonly startedAt: number;
}

/** After each packing, the next is held back until the page sends "more", so that the page is never flooded. */
export type Command = Task | "more" | "stop";

export type Update =
  | { readonly type: "improved" | "done"; readonly solution: AnySolution }
  | Extract<ProgressEvent, { type: "warning" }>
  | { readonly type: "failed"; readonly failure: Failure };

const send = (update: Update): void => postMessage(update);
const controller = new AbortController();
let unsent: AnySolution | undefined;
let isWanted = true;

function offer(): void {
  if (!unsent || !isWanted) return;
  send({ type: "improved", solution: unsent });
  [unsent, isWanted] = [undefined, false];
}

function onProgress(event: ProgressEvent<AnySolution>): void {
  if (event.type === "warning") send(event);
  if (event.type === "improved") unsent = event.solution;
  offer();
}

async function work({ problem, settings: { workers, ...settings }, resume, startedAt }: Task): Promise<Update> {
  const executor = createWorkerExecutor(workers);
  try {
    const onNotice = (note: Notice): void => send({ type: "warning", ...note });
    const valid = readAnyProblem(problem, { plugins: builtins, onNotice });
    const options = { ...settings, resume, startedAt, executor, onProgress, signal: controller.signal };
    return { type: "done", solution: await solve(valid, options) };
  } catch (error) {
    return { type: "failed", failure: toFailure(error) };
  }
}

addEventListener("message", async ({ data }: MessageEvent<Command>) => {
  if (data === "stop") controller.abort();
  else if (data === "more") {
    isWanted = true;
    offer();
  } else send(await work(data));
});
