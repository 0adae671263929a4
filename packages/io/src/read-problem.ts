import { type ContainerSpec, InputError, type Problem, parseProblem } from "@phipack/core";
import { decode, kindOf } from "./decode.js";
import { expandDistributions } from "./distribution/expand.js";
import { isRecord, parseJson } from "./json.js";
import { within } from "./messages.js";
import { readPac } from "./pac/read.js";
import { isSolution, problemOf } from "./solution.js";
import { readTable } from "./table/read.js";

export interface ReadOptions {
  /** For messages. The content decides how a file is read. */
  readonly fileName?: string;
  /** What a table holds, where its header does not say. */
  readonly sizes?: "radius" | "diameter";
  /** Replaces the file's container. If the type is the same, the file's other parameters stay. */
  readonly container?: ContainerSpec;
  readonly dimension?: number;
  /** Replaces `clearance.pair`. */
  readonly clearance?: number;
  /** Replaces `clearance.wall`. */
  readonly wallClearance?: number;
  /** Hears of whatever was assumed or left out, such as a column. Show these to the user. */
  readonly onNote?: (message: string) => void;
}

/** A problem before it is checked. */
type Draft = Partial<Record<keyof Problem, unknown>>;

const smallestProblem: Draft = { dimension: 2, container: { type: "" }, spheres: [{ radius: 1 }] };

function withOverrides(draft: Draft, { container, dimension, clearance, wallClearance }: ReadOptions): Draft {
  // The spheres stay last, for whoever reads the problem in a solution file.
  const { spheres, ...changed }: Draft = draft;
  if (dimension !== undefined) changed.dimension = dimension;
  if (container) {
    const own = isRecord(draft.container) && draft.container.type === container.type ? draft.container : {};
    changed.container = { ...own, ...container };
  }
  for (const [key, gap] of Object.entries({ pair: clearance, wall: wallClearance })) {
    const { clearance: own = {} } = changed;
    if (gap !== undefined && isRecord(own)) changed.clearance = { ...own, [key]: gap };
  }
  return { ...changed, spheres };
}

function readDraft(text: string, options: ReadOptions): Draft {
  const kind = kindOf(text, options.fileName);
  if (kind === "table") return readTable(text, options.sizes, options.onNote);
  if (options.sizes) options.onNote?.("--sizes was not used: it is for tables, and this file says what its sizes are.");
  if (kind === "pac") return readPac(text).arrangement.problem;
  const { value } = parseJson(text);
  if (isSolution(value)) return problemOf(value);
  // A misspelt key comes before the complaint that the right one is missing.
  parseProblem({ ...value, ...smallestProblem, clearance: undefined });
  return value;
}

function refuseIncomplete(draft: Draft): void {
  const examples = { container: "--container ball", dimension: "--dimension 3" };
  const missing = (["container", "dimension"] as const).filter((key) => draft[key] === undefined);
  if (missing.length === 0) return;
  const flags = missing.map((key) => examples[key]).join(" ");
  throw new InputError(`No ${missing.join(" or ")} is given; add, for example, ${flags}.`, missing[0]);
}

function noteOwnClearances({ clearance, spheres }: Problem, options: ReadOptions): void {
  if (options.clearance !== undefined && clearance?.pairs?.length) {
    options.onNote?.("The pairs in clearance.pairs keep their own clearance.");
  }
  if (options.wallClearance !== undefined && spheres.some((row) => row.wallClearance !== undefined)) {
    options.onNote?.("Spheres with a wallClearance of their own keep it.");
  }
}

/**
 * Reads a JSON problem, a table of sizes, or the problem of a solution or .pac file, and returns it valid and with its
 * distributions drawn. Throws an `InputError` that names the line or field at fault.
 */
export function readProblem(input: Uint8Array | string, options: ReadOptions = {}): Problem {
  // A fault in the options is not the file's.
  parseProblem(withOverrides(smallestProblem, options));
  return within(options.fileName, () => {
    const draft = withOverrides(readDraft(decode(input, options.onNote), options), options);
    refuseIncomplete(draft);
    const problem = expandDistributions(draft, options.onNote);
    noteOwnClearances(problem, options);
    return problem;
  });
}
