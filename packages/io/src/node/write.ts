import { constants, type Stats } from "node:fs";
import { access, open, readlink, realpath, rename, rm, stat, writeFile } from "node:fs/promises";
import { dirname, join, resolve, sep } from "node:path";
import { InputError } from "@phipack/core";
import { fileError } from "./file-error.js";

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
    throw new InputError(`Cannot write ${path}: it is a directory.`, "out");
  }
  if (status) await access(path, constants.W_OK);
  return status;
}

/** Writes a file beside the target and renames it. Without data, it only tries whether that file can be made. */
async function replace(path: string, data?: string | Uint8Array): Promise<void> {
  const status = await existing(path);
  // A pipe or a device must be written to, and not replaced.
  if (status && !status.isFile()) return data === undefined ? undefined : writeFile(path, data);
  const target = await followLinks(path);
  const temporary = join(await realpath(dirname(target)), `.phipack-${Math.random().toString(36).slice(2)}.tmp`);
  const file = await open(temporary, "wx");
  try {
    if (data === undefined) return;
    // Some file systems have no modes.
    if (status) await file.chmod(status.mode).catch(() => undefined);
    await file.writeFile(data);
    await file.sync();
    await file.close();
    await rename(temporary, target);
  } finally {
    await file.close();
    await rm(temporary, { force: true });
  }
}

/** Throws an `InputError` now if `writeAtomically` would fail later. It changes nothing. */
export function checkWritable(path: string): Promise<void> {
  return replace(path).catch((error) => Promise.reject(fileError(error, "write", path)));
}

/** Whenever the process dies, the file is whole: the old one or the new. Links and permissions are kept. */
export function writeAtomically(path: string, data: string | Uint8Array): Promise<void> {
  return replace(path, data).catch((error) => Promise.reject(fileError(error, "write", path)));
}
