// Everything that the command prints passes through here.
import type { Notice } from "@phipack/core";
import { toFailure } from "@phipack/core/internal";
import { inFlags } from "./notices.js";

const { stdout, stderr } = process;
const writeResult = stdout.write.bind(stdout);
const eraseLine = "\r\u001b[K";

let isStatusShown = false;
let outputFault: Error | undefined;

export const messageOf = (error: unknown): string => inFlags(toFailure(error));

/** One line that a terminal will only show: control characters are spelt out, and a URL loses its password. */
export function printable(text: string): string {
  return text
    .replace(/[\p{Cc}\p{Zl}\p{Zp}\p{Bidi_Control}]/gu, (c) => `\\u${c.charCodeAt(0).toString(16).padStart(4, "0")}`)
    .replace(/(rediss?:\/*).*@/gi, "$1***@");
}

/** Keeps standard output for results, whatever a plugin logs, and lets a reader close either stream early. */
export function reserveOutput(): void {
  stdout.write = (chunk: string | Uint8Array, ...rest: unknown[]): boolean => {
    stderr.write(chunk, rest.find((argument) => typeof argument === "function") as () => void);
    return true;
  };
  stdout.on("error", () => {});
  stderr.on("error", () => {});
}

/** Writes to standard output, and resolves with whether all of it arrived. */
export function printRaw(data: string | Uint8Array): Promise<boolean> {
  return new Promise((resolve) =>
    writeResult(data, (error) => {
      const isClosed = /EPIPE|ERR_STREAM_DESTROYED/.test((error as NodeJS.ErrnoException)?.code ?? "");
      if (error && !isClosed) outputFault ??= error;
      resolve(!error);
    }),
  );
}

const asLines = (lines: readonly string[]): string => lines.map((line) => `${printable(line)}\n`).join("");

/** Lines of a result, on standard output. */
export function print(...lines: string[]): void {
  void printRaw(asLines(lines));
}

/** Lines of a message, on standard error. */
export function say(...lines: string[]): void {
  clearStatus();
  stderr.write(asLines(lines));
}

export const sayNote = (note: Notice): void => say(`note: ${inFlags(note)}`);

export const sayWarning = (warning: Notice): void => say(`warning: ${inFlags(warning)}`);

export function hasLiveLine(): boolean {
  return stderr.isTTY === true && process.env.TERM !== "dumb";
}

/** Shows a line that the next one replaces. Only a terminal gets it. */
export function showStatus(line: string): void {
  if (!hasLiveLine()) return;
  stderr.write(eraseLine + printable(line).slice(0, (stderr.columns || 80) - 1));
  isStatusShown = true;
}

export function clearStatus(): void {
  if (isStatusShown) stderr.write(eraseLine);
  isStatusShown = false;
}

/** Waits until both streams are written. Resolves with false if standard output failed, as on a full disk. */
export async function flush(): Promise<boolean> {
  await printRaw("");
  if (outputFault) say(`error: Cannot write to standard output: ${outputFault.message}.`);
  await new Promise((resolve) => stderr.write("", resolve));
  return !outputFault;
}
