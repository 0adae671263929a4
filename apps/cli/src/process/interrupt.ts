import { exitStatus } from "./status.js";

/** npm and the terminal each pass on the same Ctrl-C, so a signal this soon after the first is not a second one. */
const echoMs = 1000;

/** Aborts on Ctrl-C, `kill` or a closed terminal. A second Ctrl-C ends the process at once. */
export function watchInterrupts(): AbortSignal {
  const controller = new AbortController();
  let firstAt = Infinity;
  for (const name of ["SIGINT", "SIGTERM", "SIGHUP"]) {
    process.on(name, () => {
      if (name === "SIGINT" && Date.now() > firstAt + echoMs) process.exit(exitStatus.interrupted);
      firstAt = Math.min(firstAt, Date.now());
      controller.abort();
    });
  }
  return controller.signal;
}
