import { closeSync, constants, fsyncSync, ftruncateSync, openSync, readSync, type Stats, writeFileSync } from "node:fs";
import { access, type FileHandle, open, readlink, realpath, rename, rm, stat, writeFile } from "node:fs/promises";
import { dirname, join, resolve, sep } from "node:path";
import { setTimeout as sleep } from "node:timers/promises";
import { fault } from "@phipack/core/internal";
import { fileError } from "./file-error.js";
import { type Contents, writePipe } from "./pipe.js";

async function followLinks(path: string): Promise<string> {
  const link = await readlink(path).catch(() => undefined);
  return link === undefined ? path : followLinks(resolve(await realpath(dirname(path)), link));
}

/** What is at the path now, if anything. It must be something that the user may write to. */
async function existing(path: string): Promise<Stats | undefined> {
  const status = await stat(path).catch((error: NodeJS.ErrnoException) => {
    if (error.code !== "ENOENT") throw error;
    return undefined;
  });
  if (status?.isDirectory() || path === "" || path.endsWith("/") || path.endsWith(sep)) {
    throw fault("unavailable", `Cannot write ${path}: it is a directory.`, "out");
  }
  if (status) await access(path, constants.W_OK);
  return status;
}

/** Gives a new file the owner and mode of the old. Returns false if the user may not give it away. */
async function imitate(file: FileHandle, old: Stats): Promise<boolean> {
  // Some file systems have no owners or modes.
  await file.chown(old.uid, old.gid).catch(() => undefined);
  await file.chmod(old.mode).catch(() => undefined);
  const { uid, gid } = await file.stat();
  return uid === old.uid && gid === old.gid;
}

const isInUse = (error: unknown): boolean =>
  /^(EPERM|EACCES|EBUSY)$/.test(String((error as NodeJS.ErrnoException).code));

/** Windows refuses while a viewer, an indexer or a virus scanner has either file open, which is seldom for long. */
async function renameWhenFree(from: string, to: string): Promise<void> {
  for (let waitMs = 10; ; waitMs *= 2) {
    try {
      return await rename(from, to);
    } catch (error) {
      if (process.platform !== "win32" || !isInUse(error) || waitMs > 1000) throw error;
    }
    await sleep(waitMs);
  }
}

/** In one synchronous step, so that no signal that the program handles can fall in the middle. */
function overwrite(path: string, copy: number): void {
  const file = openSync(path, "r+");
  try {
    const buffer = new Uint8Array(2 ** 20);
    let length = 0;
    for (let count = -1; count !== 0; length += count) {
      count = readSync(copy, buffer, 0, buffer.length, length);
      writeFileSync(file, buffer.subarray(0, count));
    }
    ftruncateSync(file, length);
    fsyncSync(file);
  } finally {
    closeSync(file);
  }
}

/** Writes a file beside the target and renames it. Without data, it only tries whether that file can be made. */
async function replace(path: string, old: Stats | undefined, data?: Contents): Promise<void> {
  const target = await followLinks(path);
  const temporary = join(await realpath(dirname(target)), `.phipack-${Math.random().toString(36).slice(2)}.tmp`);
  let file = await open(temporary, "wx+");
  try {
    if (data === undefined) return;
    const canStandIn = !old || ((await imitate(file, old)) && old.nlink <= 1);
    await writeFile(file, data);
    await file.sync();
    if (!canStandIn) return overwrite(target, file.fd);
    await file.close();
    await renameWhenFree(temporary, target).catch(async (error) => {
      if (!old || !isInUse(error)) throw error;
      file = await open(temporary, "r");
      overwrite(target, file.fd);
    });
  } finally {
    await file.close();
    await rm(temporary, { force: true });
  }
}

/** Throws an `InputError` now if `writeAtomically` would fail later. It changes nothing. */
export async function checkWritable(path: string): Promise<void> {
  try {
    const old = await existing(path);
    if (!old || old.isFile()) await replace(path, old);
  } catch (error) {
    throw fileError(error, "write", path);
  }
}

/**
 * Whenever the process dies, the file is whole: the old one or the new. Its links, owner and permissions are kept. Where
 * a new file could not keep them, the old one is written over, and a whole copy lies beside it until that is done. A
 * pipe or a device is written to; `signal` ends the wait for a pipe's reader. Text may come in pieces, which are read once.
 */
export async function writeAtomically(
  path: string,
  data: string | Uint8Array | Iterable<string>,
  options: { readonly signal?: AbortSignal } = {},
): Promise<void> {
  try {
    const old = await existing(path);
    if (!old || old.isFile()) await replace(path, old, data);
    else if (old.isFIFO()) await writePipe(path, data, options.signal);
    else await writeFile(path, data);
  } catch (error) {
    throw fileError(error, "write", path);
  }
}
