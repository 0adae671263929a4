import { type AnyProblem, type GoalName, goals, InputError, limits } from "@phipack/core";
import { isRecord } from "@phipack/core/internal";
import type { ReadOptions } from "./options.js";
import { periodicAxes } from "./periodic.js";

/** A problem before it is checked. */
export type Draft = Partial<Record<keyof AnyProblem, unknown>>;

function withContainer(draft: Draft, { container, drawing, dimension, size, onNote }: ReadOptions): Draft {
  if (!drawing) {
    const own = isRecord(draft.container) && draft.container.type === container?.type ? draft.container : {};
    return {
      ...draft,
      ...(dimension !== undefined && { dimension }),
      ...(container && { container: { ...own, ...container } }),
    };
  }
  if (dimension !== undefined && dimension !== drawing.dimension) {
    throw new InputError(`The drawing has ${drawing.dimension} dimensions; leave out --dimension.`, "dimension");
  }
  // The size of another container is no scale factor for this one.
  const { size: ownSize, ...rest } = draft;
  if (ownSize !== undefined && ownSize !== 1 && size === undefined) {
    onNote?.("The file's size was left out, as the drawing is taken as drawn.");
  }
  return { ...rest, dimension: drawing.dimension, container: drawing.container };
}

function withClearances(draft: Draft, { clearance, wallClearance }: ReadOptions): Draft {
  const given = Object.entries({ pair: clearance, wall: wallClearance }).filter(([, gap]) => gap !== undefined);
  const { clearance: own = {} } = draft;
  return given.length > 0 && isRecord(own) ? { ...draft, clearance: { ...own, ...Object.fromEntries(given) } } : draft;
}

function withCount(rows: unknown, { count }: ReadOptions): unknown {
  if (count === undefined || !Array.isArray(rows) || !rows.every(isRecord)) return rows;
  const free = rows.filter((row) => row.center === undefined);
  if (free.length !== 1 && (count !== "any" || free.some((row) => row.count !== undefined))) {
    const why = count === "any" ? "give counts of their own" : "could each have that many, or share them";
    throw new InputError(`--count was given, but the file's ${free.length} rows ${why}; leave it out.`, "count");
  }
  return rows.map((row) => (row.center === undefined ? { ...row, count } : row));
}

/** The goal may be anything, as it has not been checked yet. */
const seeksSize = (goal: unknown): boolean => typeof goal === "string" && goals[goal as GoalName]?.aim === "size";

/** An option also displaces a key of the file that would contradict it. */
function withGoal(draft: Draft, rows: unknown, { goal, size, density }: ReadOptions): Draft {
  const kept = { ...draft };
  const hasAny = Array.isArray(rows) && rows.some((row) => row?.count === "any");
  if (size !== undefined && !hasAny) delete kept.density;
  if ((density !== undefined && !hasAny) || seeksSize(goal)) delete kept.size;
  if (goal !== undefined && goal !== "fit") delete kept.density;
  if ((size !== undefined && seeksSize(kept.goal)) || density !== undefined) delete kept.goal;
  const given = Object.entries({ goal, size, density }).filter(([, value]) => value !== undefined);
  return { ...kept, ...Object.fromEntries(given) };
}

function withBed(draft: Draft, { periodic, structure }: ReadOptions): Draft {
  const bed = { ...draft, ...(structure !== undefined && { structure }) };
  const dimension = Number(draft.dimension);
  // A dimension that is missing or unsound is refused later.
  if (periodic === undefined || !Number.isInteger(dimension) || dimension < 1 || dimension > limits.dimension)
    return bed;
  const { periodic: _, ...open } = bed;
  const axes = periodicAxes(periodic, dimension);
  return axes ? { ...open, periodic: axes } : open;
}

export function withOverrides({ spheres, ...rest }: Draft, options: ReadOptions): Draft {
  const rows = withCount(spheres, options);
  const frame = withBed(withClearances(withContainer(rest, options), options), options);
  // The spheres stay last, for whoever reads the problem in a solution file.
  return { ...withGoal(frame, rows, options), spheres: rows };
}

export function noteOverrides({ clearance, spheres }: AnyProblem, options: ReadOptions): void {
  if (options.clearance !== undefined && clearance?.pairs?.length) {
    options.onNote?.("The pairs in clearance.pairs keep their own clearance.");
  }
  if (options.wallClearance !== undefined && spheres.some((row) => row.wallClearance !== undefined)) {
    options.onNote?.("Spheres with a wallClearance of their own keep it.");
  }
  if (seeksSize(options.goal) && options.size !== undefined) {
    options.onNote?.(`--size was not used: the goal ${options.goal} looks for the size.`);
  }
}
