import { type AnyArrangement, type AnyProblem, isInputError, type Plugin } from "@phipack/core";
import { fault, objectiveOf } from "@phipack/core/internal";
import { type KnownValue, readKnownValues, readSolutions } from "@phipack/io";
import { countSlot, filesUnder, isPattern } from "../output/pattern.js";
import { sayNote } from "../process/terminal.js";
import { loadProblem, type ProblemFlags, read } from "./load.js";

/** Equal spheres and a sieve analysis do not say how many they are, so they get the greatest count. */
export async function loadSweepProblem(
  source: string | undefined,
  flags: Omit<ProblemFlags, "count">,
  most: number,
  plugins: readonly Plugin[],
): Promise<AnyProblem> {
  const load = (count?: number): Promise<AnyProblem> =>
    loadProblem(source, { ...flags, count }, plugins) as Promise<AnyProblem>;
  if (source === undefined) return load(most);
  return load().catch((error: unknown) => {
    if (isInputError(error) && error.field === "count") return load(most);
    throw error;
  });
}

/** The files that `--resume` names. */
export function filesToResume(source: string): string[] {
  if (!isPattern(source, countSlot)) return [source];
  const files = filesUnder(source, countSlot).map(({ path }) => path);
  if (files.length > 0) return files;
  throw fault("unavailable", `--resume ${source} names no file.`, "resume");
}

export async function loadSolutions(files: readonly string[]): Promise<AnyArrangement[]> {
  const solutions: AnyArrangement[] = [];
  for (const file of files) {
    const { data, fileName } = await read(file);
    solutions.push(...(readSolutions(data, { fileName }) as AnyArrangement[]));
  }
  return solutions;
}

export async function loadKnown(source: string, problem: AnyProblem): Promise<KnownValue[]> {
  const { data, fileName } = await read(source);
  const measure = objectiveOf(problem).scalesItems ? "scale" : "size";
  return readKnownValues(data, { fileName, measure, onNotice: sayNote });
}
