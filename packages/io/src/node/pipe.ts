import { constants, openSync } from "node:fs";
import { Socket } from "node:net";
import { Readable } from "node:stream";
import { pipeline } from "node:stream/promises";
import { setTimeout as sleep } from "node:timers/promises";
import { fault } from "@phipack/core/internal";

export type Contents = string | Uint8Array | Iterable<string>;

const pollMs = 25;

/** An ordinary open would wait for a reader on a thread that nothing can stop, not even `process.exit`. */
async function openForReader(path: string, signal: AbortSignal | undefined): Promise<number> {
  for (; !signal?.aborted; await sleep(pollMs)) {
    try {
      return openSync(path, constants.O_WRONLY | constants.O_NONBLOCK);
    } catch (error) {
      if ((error as NodeJS.ErrnoException).code !== "ENXIO") throw error;
    }
  }
  throw fault("unavailable", `Cannot write ${path}: no program read it.`, "out");
}

/** Writes to a named pipe, once it has a reader. The signal ends the wait for one. */
export async function writePipe(path: string, data: Contents, signal?: AbortSignal): Promise<void> {
  const pipe = new Socket({ fd: await openForReader(path, signal), readable: false });
  await pipeline(Readable.from(data instanceof Uint8Array ? [data] : data), pipe);
}
