import type { Plan } from "@phipack/core";
import { fault, isRecord } from "@phipack/core/internal";
import { parseJson, parseJsonValue } from "../json/parse.js";
import { noting, within } from "../messages.js";
import { readPac } from "../pac/read.js";
import { isSolution, parseSolution } from "../solution.js";
import { readContents } from "./contents.js";
import type { SolutionOptions } from "./options.js";
import { arrange, type FramedArrangement, noCenters } from "./placed.js";

/** Reads a solution, a .pac file or a particle file, feasible or not. Throws an `InputError` for anything else. */
export function readSolution(input: Uint8Array | string, given: SolutionOptions = {}): FramedArrangement {
  const options = noting(given);
  return within(options.fileName, () => {
    const contents = readContents(input, { placed: true }, { ...options, size: undefined });
    if ("curve" in contents) throw noCenters();
    if ("entries" in contents) return arrange(contents, options);
    if (contents.kind === "pac") return readPac(contents.text);
    const { value, literals } = parseJson(contents.text);
    if (isSolution(value)) return { arrangement: parseSolution(value), literals };
    throw fault("missing", 'This is not a solution, as it has no "problem" key; a problem must be solved first.');
  });
}

/** Reads the list of solutions that a sweep writes, or one solution. It keeps no digits that a double loses. */
export function readSolutions(input: Uint8Array | string, given: SolutionOptions = {}): Plan[] {
  const options = noting(given);
  return within(options.fileName, () => {
    const contents = readContents(input, { placed: true }, { ...options, size: undefined });
    const list =
      "kind" in contents && contents.kind === "json" ? [parseJsonValue(contents.text).value].flat() : [undefined];
    return list.map((value) => {
      if (isRecord(value) && isSolution(value)) return parseSolution(value);
      throw fault("missing", "This is neither a solution nor a list of them, as a sweep writes to a .json file.");
    });
  });
}
