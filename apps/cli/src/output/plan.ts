import { type BigIntStats, fstatSync, statSync } from "node:fs";
import { dirname, extname, resolve } from "node:path";
import type { Order, PictureOptions, PlanFormat } from "@phipack/core";
import { fault, hasOneContainer, inOneBin, objectiveOf, suggest, withStockRow } from "@phipack/core/internal";
import { dataFormats } from "@phipack/io";
import { checkWritable } from "@phipack/io/node";
import { say } from "../process/terminal.js";
import { filesUnder, fillPattern, isPattern, numberNamed } from "./pattern.js";

export interface Output {
  /** It may be a pattern. */
  readonly path: string;
  readonly format: PlanFormat;
}

export const jsonFormat = dataFormats.find((format) => format.extension === ".json") as Required<PlanFormat>;

export async function allFormats(): Promise<PlanFormat[]> {
  return [...dataFormats, ...(await import("@phipack/render")).pictureFormats];
}

export async function formatOf(path: string): Promise<PlanFormat> {
  const extension = /\.cuts\.csv$/i.test(path) ? ".cuts.csv" : extname(path).toLowerCase();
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

/** Why the format cannot hold one layout, in whichever container that may be. How many spheres it has is not known yet. */
function refuseLayout({ refuse }: PlanFormat, problem: Order): string | undefined {
  const each = hasOneContainer(problem) ? [problem] : (problem.stock ?? []).map((_, row) => withStockRow(problem, row));
  return each.map((own) => refuse(inOneBin(own), 0)).find(Boolean);
}

function checkFormat({ path, format }: Output, problem: Order, count?: number): void {
  const hasBins = objectiveOf(problem).supply > 1;
  const refusal = hasBins && isPattern(path) ? refuseLayout(format, problem) : format.refuse(problem, count);
  if (!refusal) return;
  const hint =
    hasBins && !refuseLayout(format, problem) ? " Or put {layout} in the name, for a file for each layout." : "";
  throw fault("unsupported", `Cannot write ${path}: ${refusal}${hint}`, "out");
}

/** The files that an output is known to write. Of a pattern, they are the first and those that there are. */
function targetsOf(path: string, all: readonly string[]): string[] {
  if (!isPattern(path)) return [path];
  if (isPattern(dirname(path)))
    throw fault("bad-value", `--out ${path} has {layout} in a folder's name; put it in the file's.`, "out");
  const clash = all.find((other) => numberNamed(resolve(path), resolve(other)));
  if (clash) throw fault("conflict", `--out ${path} could replace --out ${clash}; choose another name.`, "out");
  return [fillPattern(path, 1), ...filesUnder(path).map((file) => file.path)];
}

export interface Inputs {
  /** The files that no output may replace. */
  readonly kept: readonly (string | undefined)[];
  /** A solution, which may be improved in place, but not replaced by one of its layouts. */
  readonly resumed?: string;
}

/**
 * Refuses now whatever could not be written later, and an output that would replace an input. `count` is the most spheres
 * that will be written, if that may be fewer than the problem has.
 */
export async function planOutputs(
  paths: readonly string[],
  problem: Order,
  { kept, resumed }: Inputs,
  count?: number,
): Promise<Output[]> {
  const outputs: Output[] = [];
  for (const path of new Map(paths.map((given) => [resolve(given), given])).values()) {
    const output = { path, format: await formatOf(path) };
    checkFormat(output, problem, count);
    for (const target of targetsOf(path, paths)) {
      if ([...kept, isPattern(path) && resumed].some((input) => input && isSameFile(target, input))) {
        throw fault("conflict", `--out ${path} would replace the input file; choose another name.`, "out");
      }
      await checkWritable(target);
    }
    outputs.push(output);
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
