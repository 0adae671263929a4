// The options that limit a container's load, and those that keep classes apart.
import type { Order } from "@phipack/core";
import { ClassGaps, fault, isRecord, option, phrase, quote } from "@phipack/core/internal";
import { listed } from "../messages.js";
import { isSameHeading } from "../table/headings/heading.js";
import { massRatio, scaled } from "../units.js";
import type { Draft, Reading } from "./options.js";

export const recordsIn = (rows: unknown): Record<string, unknown>[] =>
  Array.isArray(rows) ? rows.filter(isRecord) : [];

/** Masses keep the unit of the parts, and each limit is converted to it. */
export function withLimits(draft: Draft, { maxMass, massUnit: stated, maxFill, maxBins, stock }: Reading): Draft {
  const hasMass = recordsIn(draft.spheres).some(({ mass }) => mass !== undefined);
  const unit = draft.massUnit ?? stated ?? stock?.massUnit;
  const converted = (limit: number, from: string | undefined): number => {
    const ratio = from && typeof unit === "string" ? massRatio(from, unit) : 1;
    if (ratio) return scaled(limit, ratio);
    const message = `The limit is in ${quote(String(from))} and the masses are in ${quote(String(unit))}, which cannot be converted`;
    throw fault("conflict", `${message}; give both in one unit.`, "maxMass");
  };
  const rows = stock?.stock.map((row) =>
    row.maxMass === undefined ? row : { ...row, maxMass: converted(row.maxMass, stock.massUnit) },
  );
  return {
    ...draft,
    ...(rows && { stock: rows }),
    ...(maxMass !== undefined && { maxMass: converted(maxMass, stated) }),
    ...(maxFill !== undefined && { maxFill }),
    ...(maxBins !== undefined && { maxBins }),
    ...(unit !== undefined && (hasMass || stock?.massUnit) && { massUnit: unit }),
  };
}

/** A class may be named in any letter case. Its clearance replaces the file's for the same two. */
export function withClassClearances(draft: Draft, { classClearances = [] }: Reading): Draft {
  const { clearance = {} } = draft;
  if (classClearances.length === 0 || !isRecord(clearance)) return draft;
  const known = [...new Set(recordsIn(draft.spheres).flatMap((row) => row.class ?? []))];
  const spelled = (name: string | number): unknown =>
    known.includes(name) ? name : (known.find((own) => isSameHeading(String(name), String(own))) ?? name);
  const given = classClearances.map(([a, b, gap]) => [spelled(a), spelled(b), gap]);
  const isGiven = (own: unknown): boolean =>
    Array.isArray(own) && given.some(([a, b]) => (own[0] === a && own[1] === b) || (own[0] === b && own[1] === a));
  const kept = Array.isArray(clearance.classes) ? clearance.classes.filter((own) => !isGiven(own)) : [];
  return { ...draft, clearance: { ...clearance, classes: [...kept, ...given] } };
}

/** Says in which unit a limit on mass is taken. `own` is the unit that the file gives its masses. */
function noteMassLimit(
  { spheres, maxMass, massUnit }: Order,
  own: unknown,
  { note, stock, ...options }: Reading,
): void {
  if (options.maxMass === undefined && !stock?.stock.some((row) => row.maxMass !== undefined)) return;
  const limit = options.maxMass === undefined ? "The stock's limits on mass are" : `The limit of ${maxMass} is`;
  const masses = own ? "as the masses are" : "and so are the masses, which name no unit";
  if (spheres.every(({ mass }) => mass === undefined))
    note("ignored", "The stock's limits on mass have no effect, as no row has a mass.", "maxMass");
  else
    note("assumed", `${limit} taken in ${massUnit ? `${massUnit}, ${masses}` : "the unit of the masses"}.`, "maxMass");
}

/** Refuses an option that would do nothing, since the user would trust in it, and notes one that does less than it seems. */
export function checkOrderOptions(order: Order, own: Draft, options: Reading): void {
  const { spheres, stock = [], clearance } = order;
  const { note } = options;
  const lacks = (key: "mass" | "group" | "innerDiameter"): boolean => spheres.every((row) => row[key] === undefined);
  const idle = (name: string, what: string): Error =>
    fault("missing", phrase`${option(name)} was given, but no row has ${what}.`, name);
  if (options.maxMass !== undefined && lacks("mass")) throw idle("maxMass", "a mass");
  if (options.groupBy?.length && lacks("group")) throw idle("groupBy", "a group");
  if (options.nest && lacks("innerDiameter"))
    note("ignored", phrase`${option("nest")} has no effect, as no row is a ring.`, "nest");
  for (const key of ["maxMass", "maxFill"] as const) {
    if (options[key] !== undefined && stock.some((row) => row[key] !== undefined))
      note("ignored", phrase`Stock with a limit of its own keeps it, in place of ${option(key)}.`, key);
  }
  noteMassLimit(order, own.massUnit, options);
  if (!options.classClearances?.length) return;
  const gaps = new ClassGaps(clearance);
  const others = [...new Set(spheres.flatMap((row) => row.class ?? []))].filter((name) => !gaps.names(name));
  const names = listed(others, (name) => quote(String(name)));
  if (others.length > 0) note("read", `Only the usual clearance holds for ${names}.`, "classClearances");
}
