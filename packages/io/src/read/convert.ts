import { fault, isRecord, option, phrase, quote } from "@phipack/core/internal";
import { contradiction } from "../messages.js";
import { scaled, unitNamed, unitRatio } from "../units.js";
import type { Reading } from "./options.js";
import type { Draft } from "./overrides.js";

/** The keys of a problem that hold lengths, or lists or objects with lengths in them. */
const lengthKeys = new Set([
  ...["spheres", "radius", "diameter", "wallClearance", "center"],
  ...["clearance", "pair", "wall", "lid"],
  ...["min", "max", "mean", "sd", "median", "sizes"],
]);

/** A draft is not checked yet, so whatever is not as expected stays as it is, to be refused later. */
function convert(value: unknown, ratio: number): unknown {
  if (typeof value === "number") return scaled(value, ratio);
  if (Array.isArray(value)) return value.map((item) => convert(item, ratio));
  if (!isRecord(value)) return value;
  const pair = (entry: unknown): unknown =>
    Array.isArray(entry) && entry.length === 3 ? entry.with(2, convert(entry[2], ratio)) : entry;
  const member = (key: string, item: unknown): unknown => {
    if (key === "pairs" && Array.isArray(item)) return item.map(pair);
    return lengthKeys.has(key) ? convert(item, ratio) : item;
  };
  return Object.fromEntries(Object.entries(value).map(([key, item]) => [key, member(key, item)]));
}

/** The unit that the user has stated, which the file's own must not contradict. */
export function statedUnit<Own>(own: Own, stated: string | undefined): Own | string {
  if (stated === undefined) return own;
  if (typeof own !== "string" || unitRatio(own, stated) === 1) return own ?? unitNamed(stated) ?? stated;
  throw contradiction("unit", stated, `the file, which is in ${quote(own)}`);
}

/** The problem in the unit of the drawing that is to hold it, which keeps its own coordinates. */
export function inUnitOfDrawing(draft: Draft, { drawing, unit: stated, note }: Reading): Draft {
  const unit = drawing?.unit;
  const { unit: own } = draft;
  if (own === undefined) {
    if (unit) note("assumed", `The sizes have no unit, so they are taken in the container's, ${unit}.`, "unit");
    return unit ? { unit, ...draft } : draft;
  }
  if (typeof own !== "string") return draft;
  if (!unit) {
    const advice = phrase`${option("drawing.unit")} names another`;
    note("assumed", phrase`The drawing has no unit, so it is taken in that of the sizes, ${own}; ${advice}.`, "unit");
    return draft;
  }
  const ratio = unitRatio(own, unit);
  if (ratio === undefined) {
    const units = `The sizes are in ${quote(own)} and the container is in ${quote(unit)}`;
    throw fault("conflict", `${units}, which cannot be converted; give both in one unit.`, "unit");
  }
  if (ratio === 1) return { ...draft, unit };
  const others = stated ? "the results" : "the results and of lengths in options";
  const message = `The sizes were converted from ${own} to the drawing's ${unit}, which is the unit of ${others}.`;
  note("converted", message, "unit", { from: own, to: unit });
  return { ...(convert(draft, ratio) as Draft), unit };
}
