import { getSystemErrorMap } from "node:util";
import { fault } from "@phipack/core/internal";

/** Words a fault of the file system as a sentence about the user's path. Any other error is returned as it is. */
export function fileError(error: unknown, verb: "read" | "write", path: string): unknown {
  const { code, errno } = error as NodeJS.ErrnoException;
  const missing = verb === "read" ? "there is no such file" : "its directory does not exist";
  const causes: Record<string, string> = { ENOENT: missing, EISDIR: "it is a directory" };
  const cause = causes[code ?? ""] ?? getSystemErrorMap().get(errno ?? 0)?.[1];
  return cause
    ? fault("unavailable", `Cannot ${verb} ${path}: ${cause}.`, verb === "write" ? "out" : undefined)
    : error;
}
