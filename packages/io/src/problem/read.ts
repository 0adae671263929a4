import { type AnyProblem, InputError, type Problem, parseAnyProblem } from "@phipack/core";
import { decode, kindOf } from "../decode.js";
import { drawDistributions } from "../distribution/expand.js";
import { parseJson } from "../json.js";
import { within } from "../messages.js";
import { readPac } from "../pac/read.js";
import { isSolution, problemOf } from "../solution.js";
import { readTable } from "../table/read.js";
import { inUnitOfDrawing } from "./convert.js";
import type { ReadOptions } from "./options.js";
import { type Draft, noteOverrides, withOverrides } from "./overrides.js";

const smallestProblem: Draft = { dimension: 2, container: { type: "" }, spheres: [{ radius: 1 }] };

function readDraft(text: string, options: ReadOptions): Draft {
  const kind = kindOf(text, options.fileName);
  if (kind === "table") return readTable(text, options.sizes, options.onNote);
  if (options.sizes) options.onNote?.("--sizes was not used: it is for tables, and this file says what its sizes are.");
  if (kind === "pac") return readPac(text).arrangement.problem;
  const { value } = parseJson(text);
  if (isSolution(value)) return problemOf(value);
  // A misspelt key comes before the complaint that the right one is missing.
  parseAnyProblem({ ...value, ...smallestProblem, clearance: undefined });
  return value;
}

function refuseIncomplete(draft: Draft): void {
  const examples = { container: "--container ball", dimension: "--dimension 3" };
  const missing = (["container", "dimension"] as const).filter((key) => draft[key] === undefined);
  if (missing.length === 0) return;
  const flags = missing.map((key) => examples[key]).join(" ");
  throw new InputError(`No ${missing.join(" or ")} is given; add, for example, ${flags}.`, missing[0]);
}

/**
 * Reads a JSON problem, a table of sizes, or the problem of a solution or .pac file, and returns it valid and with its
 * distributions drawn. Throws an `InputError` that names the line or field at fault.
 */
export function readAnyProblem(input: Uint8Array | string, options: ReadOptions = {}): AnyProblem {
  const { fileName, drawing, onNote } = options;
  // A fault in the options is not the file's.
  parseAnyProblem(withOverrides(smallestProblem, options));
  return within(fileName, () => {
    const own = readDraft(decode(input, onNote), options);
    const draft = withOverrides(drawing ? inUnitOfDrawing(own, drawing.unit, onNote) : own, options);
    refuseIncomplete(draft);
    const problem = drawDistributions(draft, options);
    noteOverrides(problem, options);
    return problem;
  });
}

/** `readAnyProblem`, typed for a caller whose problems use no goals. */
export function readProblem(input: Uint8Array | string, options: ReadOptions = {}): Problem {
  return readAnyProblem(input, options) as Problem;
}
