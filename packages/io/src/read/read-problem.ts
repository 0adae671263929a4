import { type AnyProblem, type Problem, parseAnyProblem } from "@phipack/core";
import { fault, option, phrase, plural } from "@phipack/core/internal";
import { drawDistributions } from "../distribution/expand.js";
import { parseJson } from "../json/parse.js";
import { lineError, noting, within } from "../messages.js";
import { readPac } from "../pac/read.js";
import { dimensionOf } from "../particles/read.js";
import { isSolution, problemOf } from "../solution.js";
import type { Spheres } from "../table/entry.js";
import type { SieveTable } from "../table/sieve/read.js";
import { centerIn, readContents } from "./contents.js";
import { inUnitOfDrawing, statedUnit } from "./convert.js";
import { notePeriodic } from "./frame.js";
import type { Reading, ReadOptions } from "./options.js";
import { type Draft, noteOverrides, objectiveNamed, withOverrides } from "./overrides.js";

const smallestProblem: Draft = { dimension: 2, container: { type: "" }, spheres: [{ radius: 1 }] };

/** Coordinates pin a sphere if the file marks it so, or if it marks none and the user asks. */
function draftOf({ unit, entries, cell, axes }: Spheres, { pin, note, ...options }: Reading): Draft {
  const particles = entries.flatMap(({ particle }) => particle ?? []);
  if (pin && particles.length === 0)
    throw fault("missing", phrase`${option("pin")} needs coordinates, in columns x and y.`, "pin");
  const dimension =
    options.dimension ?? options.drawing?.dimension ?? (particles.length > 0 ? dimensionOf(particles, note) : axes);
  if (options.periodic === undefined) notePeriodic(cell, dimension ?? 3, "pack", note);
  const pinsAll = pin && particles.every(({ isPinned }) => isPinned === undefined);
  const spheres = entries.map(({ row, particle, line }) => {
    if (!particle || !(pinsAll || particle.isPinned)) return row;
    if (row.count !== undefined)
      throw lineError("conflict", line ?? 0, `The count on line ${line} must be 1, as its coordinates pin one sphere.`);
    return { ...row, center: centerIn(particle, dimension as number).map(Number) };
  });
  const pins = spheres.filter(({ center }) => center).length;
  if (pins > 0) note("read", `Pinned ${plural(pins, "sphere")} where the file has ${pins > 1 ? "them" : "it"}.`);
  return { ...(unit && { unit }), ...(dimension && { dimension }), spheres };
}

/** Without a count, a sieve analysis fills a container of known size. */
function sieveDraft({ unit, measure, curve }: SieveTable, { count, size, drawing, container }: Reading): Draft {
  if ((count ?? size ?? drawing) === undefined && container) {
    const advice = phrase`use ${option("count")} to say how many, or ${option("size")} to fill a container`;
    throw fault("missing", phrase`A sieve analysis does not say how many spheres there are; ${advice}.`, "count");
  }
  return { ...(unit && { unit }), spheres: [{ [measure]: curve, count: "any" }] };
}

export function readDraft(input: Uint8Array | string, options: Reading): Draft {
  const { goal, count, density, pin } = options;
  const mayLeaveOut =
    goal === undefined && density === undefined
      ? count === "any" || undefined
      : objectiveNamed(goal)?.mayLeaveOut === true;
  const contents = readContents(input, { mayLeaveOut, centers: pin }, options);
  if ("curve" in contents) return sieveDraft(contents, options);
  if ("entries" in contents) return draftOf(contents, options);
  if (pin) {
    const message = phrase`${option("pin")} is for tables and particle files; in JSON, give a row a "center".`;
    throw fault("conflict", message, "pin");
  }
  if (contents.kind === "pac") return readPac(contents.text).arrangement.problem;
  const { value } = parseJson(contents.text);
  if (isSolution(value)) return problemOf(value);
  // A misspelt key comes before the complaint that the right one is missing.
  parseAnyProblem({ ...value, ...smallestProblem, clearance: undefined, periodic: undefined });
  return value;
}

/** Lengths in the options are in the unit that they state, and otherwise in that of any drawing. */
function withOptions(own: Draft, options: Reading): Draft {
  const converted = (draft: Draft): Draft => (options.drawing ? inUnitOfDrawing(draft, options) : draft);
  if (options.unit === undefined) return withOverrides(converted(own), options);
  return converted(withOverrides({ ...own, unit: statedUnit(own.unit, options.unit) }, options));
}

function refuseIncomplete(draft: Draft): void {
  const examples = { container: { type: "ball" }, dimension: 3 };
  const missing = (["container", "dimension"] as const).filter((key) => draft[key] === undefined);
  if (missing.length === 0) return;
  const example = missing.flatMap((key) => [" ", option(key, examples[key])]);
  throw fault("missing", phrase`No ${missing.join(" or ")} is given; use, for example,${example}.`, missing[0]);
}

/**
 * Reads a JSON problem, a table of sizes, a workbook, a particle file, or the problem of a solution or .pac file, and
 * returns it valid and with its distributions drawn. Throws an `InputError` that names the line or field at fault.
 */
export function readAnyProblem(input: Uint8Array | string, given: ReadOptions = {}): AnyProblem {
  const options = noting(given);
  // A fault in the options is not the file's.
  parseAnyProblem(withOverrides(smallestProblem, { ...options, periodic: undefined }));
  return within(options.fileName, () => {
    const draft = withOptions(readDraft(input, options), options);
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
