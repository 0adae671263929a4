import type { Packing } from "@phipack/core";
import { type Failure, toFailure } from "@phipack/core/internal";
import { runStart, type StartJob } from "@phipack/solver";
import { builtins } from "phipack";

/** A worker runs one restart at a time. */
export type Command = StartJob | "stop";

/** A restart ends with `done` or `failed`. An error loses its class between threads, so it travels as data. */
export type Report =
  | { readonly type: "packing"; readonly packing: Packing }
  | { readonly type: "warning"; readonly message: string }
  | { readonly type: "done"; readonly packing: Packing | undefined }
  | { readonly type: "failed"; readonly failure: Failure };

const send = (report: Report): void => postMessage(report);
let controller = new AbortController();

addEventListener("message", async ({ data }: MessageEvent<Command>) => {
  if (data === "stop") return controller.abort();
  controller = new AbortController();
  try {
    const packing = await runStart(data, builtins, {
      signal: controller.signal,
      onPacking: (found) => send({ type: "packing", packing: found }),
      onWarning: (message) => send({ type: "warning", message }),
    });
    send({ type: "done", packing });
  } catch (error) {
    send({ type: "failed", failure: toFailure(error) });
  }
});
