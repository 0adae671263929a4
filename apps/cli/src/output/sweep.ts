// The outputs of a sweep, which are checked before it begins.
import { dirname, extname, resolve } from "node:path";
import type { AnyProblem, PlanFormat } from "@phipack/core";
import { fault } from "@phipack/core/internal";
import { checkWritable } from "@phipack/io/node";
import { sweepExtensions } from "phipack";
import { countSlot, fillPattern, isPattern } from "./pattern.js";
import { formatOf, isSameFile } from "./plan.js";

/** With a format it is a pattern, for one file for each count. Without, it holds the whole sweep. */
export interface SweepOutput {
  readonly path: string;
  readonly format?: PlanFormat;
}

async function planOne(path: string, problem: AnyProblem): Promise<SweepOutput> {
  const refuse = (reason: string): never => {
    throw fault("bad-value", `--out ${path} ${reason}.`, "out");
  };
  if (isPattern(path)) refuse(`has {layout} in its name; a sweep takes ${countSlot}`);
  if (isPattern(dirname(path), countSlot)) refuse(`has ${countSlot} in a folder's name; put it in the file's`);
  if (!isPattern(path, countSlot)) {
    if (sweepExtensions.includes(extname(path).toLowerCase()) && !/\.cuts\.csv$/i.test(path)) return { path };
    refuse(
      `cannot hold a whole sweep; end it with one of ${sweepExtensions.join(", ")}, or put ${countSlot} in the name`,
    );
  }
  const format = await formatOf(path);
  const refusal = format.refuse(problem);
  if (refusal) throw fault("unsupported", `Cannot write ${path}: ${refusal}`, "out");
  return { path, format };
}

/** Refuses now whatever could not be written later, and an output that would replace one of the `kept` files or another output. */
export async function planSweepOutputs(
  paths: readonly string[],
  problem: AnyProblem,
  counts: readonly number[],
  kept: readonly (string | undefined)[],
): Promise<SweepOutput[]> {
  const outputs: SweepOutput[] = [];
  const taken = new Set<string>();
  for (const path of new Map(paths.map((given) => [resolve(given), given])).values()) {
    const output = await planOne(path, problem);
    for (const target of output.format ? counts.map((count) => fillPattern(path, count, countSlot)) : [path]) {
      const isInput = kept.some((input) => input && isSameFile(target, input));
      if (isInput || taken.has(resolve(target))) {
        const other = isInput ? "an input file" : "another output";
        throw fault(
          "conflict",
          `--out ${path} would replace ${target}, which is ${other}; choose another name.`,
          "out",
        );
      }
      taken.add(resolve(target));
      await checkWritable(target);
    }
    outputs.push(output);
  }
  return outputs;
}
