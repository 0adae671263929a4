import type { Arrangement, ContainerPlugin } from "@phipack/core";
import { writeAtomically } from "@phipack/io/node";
import { messageOf, say } from "../terminal.js";
import type { Output } from "./plan.js";

export interface WriteOptions {
  readonly container: ContainerPlugin;
  readonly contacts?: boolean;
}

export async function writeOutput(output: Output, solution: Arrangement, options: WriteOptions): Promise<void> {
  const { container, contacts } = options;
  await writeAtomically(output.path, await output.format.write(solution, container, { contacts }));
}

/** Writes every output that it can, says what became of each, and returns those that were written. */
export async function writeOutputs(
  outputs: readonly Output[],
  solution: Arrangement,
  options: WriteOptions,
): Promise<Output[]> {
  const written: Output[] = [];
  for (const output of outputs) {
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
