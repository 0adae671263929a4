import { phrase } from "@phipack/core/internal";
import { contradiction } from "../../messages.js";
import { nounsOf, says } from "../headings/heading.js";
import { isKnown } from "../headings/vocabulary.js";
import type { Measure } from "../options.js";
import { assign, type Column, doubt, rivalry, type SizeColumns } from "./column.js";
import { isLarger, isLesser, measureOf, outermost, ratios } from "./outermost.js";
import { unnamedSizes } from "./unnamed-size.js";

/** Whether a heading says enough. "Marble diameter" does beside a column "Marble", and "Core diameter" does not. */
function isCertain(column: Column, columns: readonly Column[]): boolean {
  if (isLesser(column)) return false;
  const names = columns.filter(({ hasNumbers }) => !hasNumbers).flatMap(({ words }) => words.map(({ text }) => text));
  return column.isClear || column.words.every((word) => isKnown(word) || names.includes(word.text));
}

/** A pipe's outer diameter is without its lagging, and so is any diameter that has no room for two such layers. */
function refuseCovered(chosen: Column, columns: readonly Column[]): void {
  if (says(chosen, "covering")) return;
  const isPipe = nounsOf(chosen).some(({ text }) => /^(pipe|rohr|tuyau|tuberia)$/.test(text));
  const layer = columns.find((column) => {
    const isThickness = column.words.some(({ text }) =>
      /^(thick|thk|dicke|starke|epaisseur|espesor|spessore)/.test(text),
    );
    if (!isThickness || !says(column, "covering") || Boolean(column.unit) !== Boolean(chosen.unit)) return false;
    return ratios(column, chosen).some((ratio) => ratio > (isPipe ? 0 : 0.5));
  });
  if (!layer) return;
  const advice = phrase`add a column of diameters over that layer, or use ${assign(measureOf(chosen), chosen)} to pack without it`;
  throw doubt(phrase`The layer in ${layer.name} seems to lie outside ${chosen.name}; ${advice}.`);
}

/** A larger column under a heading such as "Over sheath" or "Overall" may be the outer size, though it does not say so. */
function refuseLarger(chosen: Column, columns: readonly Column[]): void {
  const mayBeSize = (column: Column): boolean =>
    (!column.role || column.role === "size") && says(column, "outer", "covering", "most");
  const larger = columns.find((column) => mayBeSize(column) && isLarger(column, chosen));
  if (larger) throw rivalry([larger, chosen], "size", () => measureOf(chosen));
}

/** The columns that give the outermost and largest size of each row. */
export function chooseSizes(columns: readonly Column[], sizes: Measure | undefined): SizeColumns {
  const found = (["radius", "diameter"] as const).flatMap((measure) => outermost(columns, measure) ?? []);
  if (found.length === 0) return unnamedSizes(columns, sizes);
  const certain = found.filter((column) => isCertain(column, columns));
  const chosen = certain.length > 0 ? certain : found.filter(({ role }) => role === sizes);
  if (chosen.length === 0) {
    const column =
      columns.find(
        (one) => one.role === "other" && says(one, "outer") && says(one, "diameter") && isLarger(one, found[0]),
      ) ?? found[0];
    if (columns.some(({ role, isClear }) => role === "size" && isClear) && sizes) return unnamedSizes(columns, sizes);
    const message = `It is not clear that ${column.name} is the outer size of what is to be packed`;
    throw doubt(
      phrase`${message}; if it is, use ${assign(measureOf(column), column)}, and otherwise add a column that is.`,
    );
  }
  if (sizes && chosen.every(({ role }) => role !== sizes)) throw contradiction("sizes", sizes, chosen[0].name);
  refuseLarger(chosen[0], columns);
  refuseCovered(chosen[0], columns);
  return Object.fromEntries(chosen.map((column) => [measureOf(column), column]));
}
