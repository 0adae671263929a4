import type { Packing } from "@phipack/core";
import { runStart, type StartJob } from "@phipack/solver";
import { builtins, isInputError } from "phipack";

/** A worker runs one start at a time. */
export type Order = StartJob | "stop";

/** A start ends with `done` or `failed`. An error loses its class between threads, so it travels as data. */
export type Notice =
  | { readonly type: "packing"; readonly packing: Packing }
  | { readonly type: "warning"; readonly message: string }
  | { readonly type: "done"; readonly packing: Packing | undefined }
  | { readonly type: "failed"; readonly message: string; readonly refusal?: { readonly field: string | undefined } };

const send = (notice: Notice): void => postMessage(notice);
let controller = new AbortController();

addEventListener("message", async ({ data }: MessageEvent<Order>) => {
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
    const message = error instanceof Error ? error.message : String(error);
    send({ type: "failed", message, refusal: isInputError(error) ? { field: error.field } : undefined });
  }
});
