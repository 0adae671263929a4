// The results are in the unit of a drawing or of stock, or else in the option `unit`, or else in the file's. Lengths in
// the options are in `unit`, or else in that of the results.
import type { Plugin } from "@phipack/core";
import { fault, isRecord, option, phrase, quote, scalesAsWhole } from "@phipack/core/internal";
import { contradiction } from "../messages.js";
import { scaled, unitNamed, unitRatio } from "../units.js";
import { pluginOf, typeOf } from "./container-type.js";
import type { Draft, Reading } from "./options.js";

/** The keys of a problem that hold lengths, or lists or objects with lengths in them. */
const lengthKeys = new Set([
  ...["spheres", "radius", "diameter", "innerDiameter", "wallClearance", "center"],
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
    if (/^(pairs|classes|classClearances)$/.test(key) && Array.isArray(item)) return item.map(pair);
    return lengthKeys.has(key) ? convert(item, ratio) : item;
  };
  return Object.fromEntries(Object.entries(value).map(([key, item]) => [key, member(key, item)]));
}

/** The `container` and `size` of a problem or of a row of stock. A size that is a scale factor stays. */
function convertFrame(frame: unknown, ratio: number, plugins: readonly Plugin[] | undefined): unknown {
  if (!isRecord(frame)) return frame;
  const { container, size } = frame;
  const plugin = pluginOf(container, plugins);
  const isDrawn = /^(outline|mesh)$/.test(typeOf(container));
  if (isRecord(container) && (!plugin || (scalesAsWhole(plugin) && !isDrawn))) {
    const advice = plugin ? "give both in one unit" : phrase`if it is a plugin's, load that with ${option("plugins")}`;
    throw fault(
      "unsupported",
      phrase`The lengths of the container ${quote(typeOf(container))} cannot be converted; ${advice}.`,
      "unit",
    );
  }
  const keys = plugin?.drawn
    ? ["points", "holes", "vertices"]
    : plugin?.parameters.flatMap(({ kind, name }) => (kind === "length" ? name : []));
  const lengths = Object.entries(Object(container)).flatMap(([key, value]) =>
    keys?.includes(key) ? [[key, convert(value, ratio)]] : [],
  );
  return {
    ...frame,
    ...(isRecord(container) && { container: { ...container, ...Object.fromEntries(lengths) } }),
    ...(size !== undefined && !plugin?.rescale && !plugin?.drawn && { size: convert(size, ratio) }),
  };
}

/** The unit that the user has stated for a packing. Its own must agree, as converting would change the digits to verify. */
export function statedUnit<Own>(own: Own, stated: string | undefined): Own | string {
  if (stated === undefined) return own;
  if (typeof own !== "string" || unitRatio(own, stated) === 1) return own ?? unitNamed(stated) ?? stated;
  throw contradiction("unit", stated, `the file, which is in ${quote(own)}`);
}

function ratioOf(from: string, to: string): number {
  const ratio = unitRatio(from, to);
  if (ratio !== undefined) return ratio;
  throw fault(
    "conflict",
    `Lengths in ${quote(from)} cannot be converted to ${quote(to)}; give all in one unit.`,
    "unit",
  );
}

/** Says which unit was assumed, where only the sizes or only their containers have one. */
function noteAssumed(own: string | undefined, { drawing, stock, unit: stated, note }: Reading): void {
  const theirs = (drawing ?? stock)?.unit;
  if (theirs && !own)
    note("assumed", `The sizes have no unit, so they are taken in the container's, ${theirs}.`, "unit");
  if (theirs || !own || !(drawing ?? stock)) return;
  const advice = phrase`${option(drawing ? "drawing.unit" : "unit")} names another`;
  const what = `The ${drawing ? "drawing" : "stock"} has no unit, so it is taken in`;
  note(
    "assumed",
    stated && stock ? `${what} ${stated}.` : phrase`${what} ${stated ?? `that of the sizes, ${own}`}; ${advice}.`,
    "unit",
  );
}

/** The file's problem and the options, both in the unit of the results. */
export function inOneUnit(draft: Draft, options: Reading): [Draft, Reading] {
  const { drawing, stock, plugins, note } = options;
  const stated = options.unit && (unitNamed(options.unit) ?? options.unit);
  const { unit: own = stated } = draft;
  if (own !== undefined && typeof own !== "string") return [draft, options];
  noteAssumed(own, options);
  const theirs = (drawing ?? stock)?.unit;
  const unit = theirs ?? stated ?? own;
  if (!unit) return [draft, options];
  const { clearance, wallClearance, classClearances } = options;
  const gaps = convert({ clearance, wallClearance, classClearances }, ratioOf(stated ?? unit, unit));
  const given = { ...options, ...(gaps as object) };
  const ratio = ratioOf(own ?? unit, unit);
  if (ratio === 1) return [{ unit, ...draft, ...(theirs && { unit }) }, given];
  const whose = theirs ? `the ${drawing ? "drawing" : "stock"}'s ` : "";
  const others = theirs && stated ? "the results" : "the results and of lengths in options";
  const message = `The sizes were converted from ${own} to ${whose}${unit}, which is the unit of ${others}.`;
  note("converted", message, "unit", { from: own, to: unit });
  const converted = convertFrame(convert(draft, ratio), ratio, plugins) as Draft;
  const rows = Array.isArray(draft.stock) && draft.stock.map((row) => convertFrame(row, ratio, plugins));
  return [{ ...converted, ...(rows && { stock: rows }), unit }, given];
}
