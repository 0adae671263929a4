import type { Highs } from "highs";

let runtime: Promise<Highs> | undefined;

/** The WebAssembly module, compiled on first use and shared by every solver of this thread. */
export function loadRuntime(): Promise<Highs> {
  runtime ??= import("highs")
    .then(({ default: load }) => load())
    .catch((error: unknown) => {
      // In a browser the download can fail, and the next run should try again.
      runtime = undefined;
      throw error;
    });
  return runtime;
}
