import type { Containers, Plan, PlanOptions } from "@phipack/core";
import { extractLayout, plural, summarize, summarizePlan } from "@phipack/core/internal";
import { writeAtomically } from "@phipack/io/node";
import { messageOf, say } from "../process/terminal.js";
import { filesUnder, fillPattern, isPattern } from "./pattern.js";
import { type Output, statOf } from "./plan.js";

export interface WriteOptions extends PlanOptions {
  readonly containers: Containers;
  /** Gives a signal that ends the wait for a pipe's reader. It is asked as each wait begins. */
  readonly waitLimit?: () => AbortSignal;
}

const noticeMs = 1000;

/** Whether the output is a pipe or a device, which can take one solution only. */
export const isStream = ({ path }: Output): boolean => statOf(path)?.isFile() === false;

export async function writeOutput(output: Output, solution: Plan, options: WriteOptions): Promise<void> {
  const { containers, contacts, bare, layout } = options;
  const { format } = output;
  const data =
    format.chunks?.(solution, containers, { layout }) ??
    (await format.write(solution, containers, { contacts, bare, layout }));
  if (!isStream(output)) return writeAtomically(output.path, data);
  const notice = setTimeout(() => say(`Waiting for a program to read ${output.path}`), noticeMs);
  await writeAtomically(output.path, data, { signal: options.waitLimit?.() }).finally(() => clearTimeout(notice));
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
      if (isPattern(output.path)) await writeLayouts(output, solution, options);
      else await writeOutput(output, solution, options).then(() => say(`Wrote ${output.path}`));
      written.push(output);
    } catch (error) {
      const message = messageOf(error);
      say(`error: ${message.includes(output.path) ? message : `Cannot write ${output.path}: ${message}`}`);
    }
  }
  return written;
}
