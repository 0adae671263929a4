import { InputError } from "@phipack/core";
import { decode, kindOf } from "./decode.js";
import { parseJson } from "./json.js";
import { within } from "./messages.js";
import { readPac } from "./pac/read.js";
import type { ReadOptions } from "./problem/options.js";
import { isSolution, parseSolution, type WrittenArrangement } from "./solution.js";

/** Reads a solution file or a .pac file, feasible or not. Throws an `InputError` for anything else. */
export function readSolution(
  input: Uint8Array | string,
  { fileName, onNote }: Pick<ReadOptions, "fileName" | "onNote"> = {},
): WrittenArrangement {
  return within(fileName, () => {
    const text = decode(input, onNote);
    const kind = kindOf(text, fileName);
    if (kind === "pac") return readPac(text);
    if (kind === "table") throw new InputError("This is neither a solution in JSON nor a .pac file.");
    const { value, literals } = parseJson(text);
    if (isSolution(value)) return { arrangement: parseSolution(value), literals };
    throw new InputError('This is not a solution, as it has no "problem" key; a problem must be solved first.');
  });
}
