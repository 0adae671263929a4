import { createReadStream, fstatSync } from "node:fs";
import { readFile, stat } from "node:fs/promises";
import { limits } from "@phipack/core";
import { fault } from "@phipack/core/internal";
import { tooLarge } from "../messages.js";
import { fileError } from "./file-error.js";

/** The bytes of a file, or of standard input for "-". A file over the limit is not opened, and a pipe is cut off. */
export async function readInput(path: string): Promise<Uint8Array> {
  const name = path === "-" ? "standard input" : path;
  try {
    // Without bigint, a pipe's status stays in a buffer that Node's realpath shares, and imports stop following links.
    const status = path === "-" ? fstatSync(0, { bigint: true }) : await stat(path);
    if (status.isDirectory()) throw fault("unavailable", `Cannot read ${name}: it is a directory.`);
    if (status.size > limits.fileBytes) throw tooLarge(name);
    // A file of known size is read into one buffer, where a stream's chunks would be held twice.
    if (path !== "-" && status.isFile() && status.size > 0) return await readFile(path);
    const chunks: Buffer[] = [];
    let length = 0;
    for await (const chunk of path === "-" ? process.stdin : createReadStream(path, { highWaterMark: 2 ** 20 })) {
      length += chunk.length;
      if (length > limits.fileBytes) throw tooLarge(name);
      chunks.push(chunk);
    }
    return Buffer.concat(chunks);
  } catch (error) {
    throw fileError(error, "read", name);
  }
}
