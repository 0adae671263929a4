import type { Containers, PictureOptions, Plan } from "@phipack/core";
import { writeAtomically } from "@phipack/io/node";
import { messageOf, say } from "../process/terminal.js";
import { type Output, statOf } from "./plan.js";

export interface WriteOptions extends PictureOptions {
  readonly containers: Containers;
  /** Gives a signal that ends the wait for a pipe's reader. It is asked as each wait begins. */
  readonly waitLimit?: () => AbortSignal;
}

const noticeMs = 1000;

/** Whether the output is a pipe or a device, which can take one solution only. */
export const isStream = ({ path }: Output): boolean => statOf(path)?.isFile() === false;

export async function writeOutput(output: Output, solution: Plan, options: WriteOptions): Promise<void> {
  const { containers, contacts, bare } = options;
  const { format } = output;
  const data = format.chunks?.(solution, containers) ?? (await format.write(solution, containers, { contacts, bare }));
  if (!isStream(output)) return writeAtomically(output.path, data);
  const notice = setTimeout(() => say(`Waiting for a program to read ${output.path}`), noticeMs);
  await writeAtomically(output.path, data, { signal: options.waitLimit?.() }).finally(() => clearTimeout(notice));
}

/** Writes every output that it can, says what became of each, and returns those that were written. */
export async function writeOutputs(
  outputs: readonly Output[],
  solution: Plan,
  options: WriteOptions,
): Promise<Output[]> {
  const written: Output[] = [];
  // A pipe may wait long for its reader, so the files come first.
  for (const output of outputs.toSorted((a, b) => Number(isStream(a)) - Number(isStream(b)))) {
    try {
      await writeOutput(output, solution, options);
      written.push(output);
      say(`Wrote ${output.path}`);
    } catch (error) {
      const message = messageOf(error);
      say(`error: ${message.includes(output.path) ? message : `Cannot write ${output.path}: ${message}`}`);
    }
  }
  return written;
}
