import { type BigIntStats, fstatSync, statSync } from "node:fs";
import { extname, resolve } from "node:path";
import type { Order, PictureOptions, PlanFormat } from "@phipack/core";
import { fault, suggest } from "@phipack/core/internal";
import { dataFormats } from "@phipack/io";
import { checkWritable } from "@phipack/io/node";
import { say } from "../process/terminal.js";

export interface Output {
  readonly path: string;
  readonly format: PlanFormat;
}

export const jsonFormat = dataFormats.find((format) => format.extension === ".json") as Required<PlanFormat>;

export async function allFormats(): Promise<PlanFormat[]> {
  return [...dataFormats, ...(await import("@phipack/render")).pictureFormats];
}

async function formatOf(path: string): Promise<PlanFormat> {
  const extension = extname(path).toLowerCase();
  const matches = (format: PlanFormat): boolean => format.extension === extension;
  const found = dataFormats.find(matches) ?? (await allFormats()).find(matches);
  if (found) return found;
  const extensions = (await allFormats()).map((format) => format.extension);
  const advice = extension ? suggest(extension, extensions) : `end it with one of ${extensions.join(", ")}.`;
  throw fault("unknown-name", `--out ${path} does not name a format; ${advice}`, "out");
}

/** What the file system says of a file, if it can be reached. */
export function statOf(path: string): BigIntStats | undefined {
  try {
    return path === "-" ? fstatSync(0, { bigint: true }) : statSync(path, { bigint: true });
  } catch {
    return undefined;
  }
}

/** Whether two names lead to one file, through whatever links. "-" is the file behind standard input. */
export function isSameFile(first: string, second: string): boolean {
  const [a, b] = [first, second].map(statOf);
  return a !== undefined && a.dev === b?.dev && a.ino === b.ino;
}

/**
 * Refuses now whatever could not be written later, and an output that would replace the file `keep`. `count` is the most
 * spheres that will be written, if that may be fewer than the problem has.
 */
export async function planOutputs(
  paths: readonly string[],
  problem: Order,
  keep?: string,
  count?: number,
): Promise<Output[]> {
  const outputs: Output[] = [];
  for (const path of new Map(paths.map((given) => [resolve(given), given])).values()) {
    const format = await formatOf(path);
    const refusal = problem.stock && format !== jsonFormat ? "Only .json holds stock." : format.refuse(problem, count);
    if (refusal) throw fault("unsupported", `Cannot write ${path}: ${refusal}`, "out");
    if (keep !== undefined && isSameFile(path, keep)) {
      throw fault("conflict", `--out ${path} would replace the input file; choose another name.`, "out");
    }
    await checkWritable(path);
    outputs.push({ path, format });
  }
  return outputs;
}

/** Says so if a flag is for pictures and no output is one. */
export function noteIdlePictureFlags(outputs: readonly Output[], flags: PictureOptions): void {
  if (outputs.some(({ format }) => !dataFormats.includes(format))) return;
  for (const flag of ["contacts", "bare"] as const) {
    if (flags[flag]) say(`note: --${flag} has no effect, as no --out is a picture.`);
  }
}
