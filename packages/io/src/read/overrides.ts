import { type GoalName, limits, type Order } from "@phipack/core";
import { fault, isRecord, type Objective, objectives, option, phrase } from "@phipack/core/internal";
import { contradiction } from "../messages.js";
import { impliedDimension, pluginOf, rectangleSides, typeOf } from "./container-type.js";
import { withClassClearances, withLimits } from "./limits.js";
import type { Draft, Reading } from "./options.js";
import { periodicAxes } from "./periodic.js";

/** The dimension that the options state, or that their container or stock has. */
export function givenDimension({
  dimension,
  container,
  drawing,
  stock,
  plugins,
}: Omit<Reading, "note">): number | undefined {
  const sides = rectangleSides(container ?? stock?.stock[0].container, plugins)?.length;
  if (sides === 1) throw fault("bad-value", "A rectangle needs two sides or more, as in 1250x2500.", "container.sides");
  const own = drawing?.dimension ?? stock?.dimension ?? sides;
  if (dimension === undefined || own === undefined || dimension === own) return dimension ?? own;
  const what = drawing ? "drawing" : stock ? "stock" : "container";
  throw contradiction("dimension", dimension, `the ${what}, which has ${own} dimensions`);
}

/** The file's problem without what a container or stock in the options takes the place of. */
export function withoutDisplaced(draft: Draft, { container, drawing, stock, size, plugins, note }: Reading): Draft {
  if (!container && !drawing && !stock) return draft;
  const kept = { ...draft };
  delete kept.stock;
  if (stock) {
    for (const key of ["container", "size", "density", "goal"] as const) delete kept[key];
    return kept;
  }
  if (objectiveNamed(kept.goal)?.takesStock) delete kept.goal;
  if (!drawing && typeOf(draft.container) === typeOf(container)) return kept;
  delete kept.container;
  // The size of another container is no scale factor for one that is taken as drawn, and a scale factor is no length.
  const hasFactor = (one: unknown): unknown => rectangleSides(one, plugins) ?? pluginOf(one, plugins)?.scalesAsWhole;
  if (!drawing && !hasFactor(container) && !hasFactor(draft.container)) return kept;
  delete kept.size;
  if (draft.size !== undefined && draft.size !== 1 && size === undefined) {
    note(
      "ignored",
      `The file's size was left out, as ${drawing ? "the drawing is taken as drawn" : "it is for another container"}.`,
      "size",
    );
  }
  return kept;
}

function withContainer(draft: Draft, options: Reading): Draft {
  const { drawing, container, stock, nest } = options;
  const own = isRecord(draft.container) && draft.container.type === container?.type ? draft.container : {};
  const implied = nest || stock ? 2 : impliedDimension(container, options.plugins);
  const dimension = givenDimension(options) ?? draft.dimension ?? implied;
  return {
    ...draft,
    ...(dimension !== undefined && { dimension }),
    ...((drawing ?? container) && { container: drawing?.container ?? { ...own, ...container } }),
  };
}

function withClearances(draft: Draft, { clearance, wallClearance }: Reading): Draft {
  const given = Object.entries({ pair: clearance, wall: wallClearance }).filter(([, gap]) => gap !== undefined);
  const { clearance: own = {} } = draft;
  return given.length > 0 && isRecord(own) ? { ...draft, clearance: { ...own, ...Object.fromEntries(given) } } : draft;
}

function withCount(rows: unknown, { count }: Reading): unknown {
  if (count === undefined || !Array.isArray(rows) || !rows.every(isRecord)) return rows;
  const free = rows.filter((row) => row.center === undefined);
  if (free.length !== 1 && (count !== "any" || free.some((row) => row.count !== undefined))) {
    const why = count === "any" ? "give counts of their own" : "could each have that many, or share them";
    const message = phrase`${option("count")} was given, but the file's ${free.length} rows ${why}; leave it out.`;
    throw fault("conflict", message, "count");
  }
  return rows.map((row) => (row.center === undefined ? { ...row, count } : row));
}

/** The objective of a goal, which may be anything, as it has not been checked yet. */
export const objectiveNamed = (goal: unknown): Objective | undefined =>
  typeof goal === "string" && Object.hasOwn(objectives, goal) ? objectives[goal as GoalName] : undefined;

const seeksSize = (goal: unknown): boolean => objectiveNamed(goal)?.isSizeFree === true;

/** A density fixes the size or a count, so it suits only an objective that chooses neither, and has one bin. */
const takesDensity = ({ isSizeFree, scalesItems, mayLeaveOut, supply }: Objective): boolean =>
  !isSizeFree && !scalesItems && !mayLeaveOut && supply === 1;

/** An option also displaces a key of the file that would contradict it. */
function withGoal(draft: Draft, rows: unknown, { goal, size, density }: Reading): Draft {
  const kept = { ...draft };
  const hasAny = Array.isArray(rows) && rows.some((row) => row?.count === "any");
  if (size !== undefined && !hasAny) delete kept.density;
  if ((density !== undefined && !hasAny) || seeksSize(goal)) delete kept.size;
  const objective = objectiveNamed(goal);
  if (objective && !takesDensity(objective)) delete kept.density;
  if ((size !== undefined && seeksSize(kept.goal)) || density !== undefined) delete kept.goal;
  const given = Object.entries({ goal, size, density }).filter(([, value]) => value !== undefined);
  return { ...kept, ...Object.fromEntries(given) };
}

function withBed(draft: Draft, { periodic, structure }: Reading): Draft {
  const bed = { ...draft, ...(structure !== undefined && { structure }) };
  const dimension = Number(draft.dimension);
  // A dimension that is missing or unsound is refused later.
  if (periodic === undefined || !Number.isInteger(dimension) || dimension < 1 || dimension > limits.dimension)
    return bed;
  const { periodic: _, ...open } = bed;
  const axes = periodicAxes(periodic, dimension);
  return axes ? { ...open, periodic: axes } : open;
}

export function withOverrides({ spheres, ...rest }: Draft, options: Reading): Draft {
  const rows = withCount(spheres, options);
  const frame = withBed(withClearances(withContainer(rest, options), options), options);
  const { spheres: _, ...order } = withClassClearances(withLimits({ ...frame, spheres }, options), options);
  // The spheres stay last, for whoever reads the problem in a solution file.
  return { ...withGoal(order, rows, options), spheres: rows };
}

export function noteOverrides({ clearance, spheres }: Order, options: Reading): void {
  if (options.clearance !== undefined && clearance?.pairs?.length) {
    options.note("ignored", "The pairs in clearance.pairs keep their own clearance.", "clearance");
  }
  if (options.wallClearance !== undefined && spheres.some((row) => row.wallClearance !== undefined)) {
    options.note("ignored", "Spheres with a wallClearance of their own keep it.", "wallClearance");
  }
  if (seeksSize(options.goal) && options.size !== undefined) {
    const message = phrase`${option("size")} was not used: the goal ${String(options.goal)} looks for the size.`;
    options.note("ignored", message, "size");
  }
}
