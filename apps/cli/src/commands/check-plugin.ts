import { Worker } from "node:worker_threads";
import { fault, fromFailure, plural, refuse, toFailure } from "@phipack/core/internal";
import type { Job, Message } from "../conformance/worker.js";
import { exitStatus } from "../process/status.js";
import { print } from "../process/terminal.js";

export interface CheckFlags {
  readonly container?: string;
  readonly dimension?: number;
  readonly time?: number;
}

const defaultSeconds = 20;

/**
 * Checks the plugins from `job.first` on, and adds whether each passed to `verdicts`. They run on a thread, so that one
 * which never returns can be stopped. Resolves with whether any are left for another thread.
 */
function checkOnThread(job: Job, verdicts: boolean[]): Promise<boolean> {
  const worker = new Worker(new URL("../conformance/worker.js", import.meta.url), { workerData: job });
  let running: Extract<Message, { check: string }> | undefined;
  let timer: NodeJS.Timeout | undefined;
  return new Promise<boolean>((resolve, reject) => {
    const giveUp = (why: string): void => {
      worker.removeAllListeners("message").removeAllListeners("exit");
      if (!running) reject(fault("bad-plugin", `The plugin ${job.module} failed to load. ${why}`, "plugin"));
      else {
        print(`  FAILED: ${running.check}`, `    ${why}`, "  Its other checks were not run.");
        verdicts.push(false);
        resolve(!running.isLast);
      }
    };
    const allow = (seconds: number): void => {
      clearTimeout(timer);
      const why = `It had not returned after ${seconds} s. Look for an endless loop, or allow more with --time.`;
      // The kit goes first, as it can say more about a strategy that still yields.
      timer = setTimeout(giveUp, 1250 * seconds, why);
    };
    allow(Math.max(job.seconds, defaultSeconds));
    worker.on("message", (message: Message) => {
      if ("lines" in message) print(...message.lines);
      else if ("passes" in message) verdicts.push(message.passes);
      else if ("refusal" in message) reject(fromFailure(message.refusal));
      else if ("isDone" in message) {
        // The exit may follow in the same tick, and is then no fault of the last plugin.
        worker.removeAllListeners("exit");
        resolve(false);
      } else {
        running = message;
        allow(job.seconds);
      }
    });
    // An error may overtake the thread's last messages, but its exit does not.
    let cause = "It called process.exit, or waits for a promise that never settles.";
    worker.on("error", (error) => {
      cause = `It threw an error that nothing catches: ${toFailure(error).message}`;
    });
    worker.on("exit", () => giveUp(cause));
  }).finally(() => {
    clearTimeout(timer);
    worker.removeAllListeners("exit").terminate();
  });
}

export async function run(module: string, { time: seconds = defaultSeconds, ...flags }: CheckFlags): Promise<number> {
  if (!(seconds > 0 && seconds <= 1e6)) refuse("time", "a positive number of seconds, up to a million", seconds);
  const verdicts: boolean[] = [];
  while (await checkOnThread({ ...flags, module, seconds, first: verdicts.length }, verdicts));
  const failed = verdicts.filter((passes) => !passes).length;
  const all = plural(verdicts.length, "plugin");
  print("", failed > 0 ? `${failed} of ${all} failed.` : `${all} passed.`);
  return failed > 0 ? exitStatus.failed : exitStatus.done;
}
