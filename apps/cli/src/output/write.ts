import type { Containers, Plan, PlanOptions } from "@phipack/core";
import { extractLayout, plural, summarize, summarizePlan } from "@phipack/core/internal";
import { writeAtomically } from "@phipack/io/node";
import { watchInterrupts } from "../process/interrupt.js";
import { messageOf, say } from "../process/terminal.js";
import { filesUnder, fillPattern, isPattern } from "./pattern.js";
import { type Output, statOf } from "./plan.js";

export interface WriteOptions extends PlanOptions {
  readonly containers: Containers;
  /** Gives a signal that ends the wait for a pipe's reader. It is asked as each wait begins. */
  readonly waitLimit?: () => AbortSignal;
}

const noticeMs = 1000;
const readerMs = 2000;

/** A run that was interrupted waits briefly for a pipe's reader. A finished one waits until Ctrl-C. */
export const waitLimitAfter = (isInterrupted: boolean): (() => AbortSignal) =>
  isInterrupted ? () => AbortSignal.timeout(readerMs) : watchInterrupts;

/** Whether the output is a pipe or a device, which can take one solution only. */
export const isStream = ({ path }: Pick<Output, "path">): boolean => statOf(path)?.isFile() === false;

export async function writeData(
  path: string,
  data: Parameters<typeof writeAtomically>[1],
  { waitLimit }: Pick<WriteOptions, "waitLimit">,
): Promise<void> {
  if (!isStream({ path })) return writeAtomically(path, data);
  const notice = setTimeout(() => say(`Waiting for a program to read ${path}`), noticeMs);
  await writeAtomically(path, data, { signal: waitLimit?.() }).finally(() => clearTimeout(notice));
}

export async function writeOutput(output: Output, solution: Plan, options: WriteOptions): Promise<void> {
  const { containers, contacts, bare, layout } = options;
  const { format } = output;
  const data =
    format.chunks?.(solution, containers, { layout }) ??
    (await format.write(solution, containers, { contacts, bare, layout }));
  await writeData(output.path, data, options);
}

/** Such as "a-1.dxf to a-9.dxf". */
export const nameRange = (paths: readonly string[]): string =>
  paths.length > 1 ? `${paths[0]} to ${paths.at(-1)}` : paths[0];

async function writeLayouts({ path: pattern, format }: Output, solution: Plan, options: WriteOptions): Promise<void> {
  const summary = summarize(solution, options.containers);
  const plan = summarizePlan(summary);
  const paths = plan.layouts.map(({ number }) => fillPattern(pattern, number));
  for (const [at, path] of paths.entries()) {
    const { solution: own, container, layout } = extractLayout(summary, plan, plan.layouts[at]);
    await writeOutput({ path, format }, own, { ...options, containers: container, layout });
  }
  say(`Wrote ${nameRange(paths)}`);
  const stale = filesUnder(pattern).flatMap(({ path, number }) => (number > paths.length ? path : []));
  if (stale.length === 0) return;
  const count = plural(paths.length, "layout");
  say(
    `warning: This plan has ${count}, so ${nameRange(stale)} ${stale.length > 1 ? "are" : "is"} left from before, and no part of it.`,
  );
}

/** Writes one output, or a pattern's file for each layout, and says so. */
export async function writeAnswer(output: Output, solution: Plan, options: WriteOptions): Promise<void> {
  if (isPattern(output.path)) return writeLayouts(output, solution, options);
  await writeOutput(output, solution, options);
  say(`Wrote ${output.path}`);
}

/** Writes every output that it can, says why any has failed, and returns those that were written. */
export async function writeOutputs<O extends Pick<Output, "path">>(
  outputs: readonly O[],
  write: (output: O) => Promise<void>,
): Promise<O[]> {
  const written: O[] = [];
  // A pipe may wait long for its reader, so the files come first.
  for (const output of outputs.toSorted((a, b) => Number(isStream(a)) - Number(isStream(b)))) {
    try {
      await write(output);
      written.push(output);
    } catch (error) {
      const message = messageOf(error);
      say(`error: ${message.includes(output.path) ? message : `Cannot write ${output.path}: ${message}`}`);
    }
  }
  return written;
}
