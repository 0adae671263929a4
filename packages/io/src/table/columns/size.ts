import { InputError, suggest } from "@phipack/core";
import { listed, type OnNote, quote } from "../../messages.js";
import { unitRatio } from "../../units.js";
import { roughValue, splitUnit } from "../cells/numbers.js";
import { nounsOf, readHeading, says } from "../headings/heading.js";
import type { Measure } from "../options.js";
import { type Column, doubt, flag, numbersRows, rivalry } from "./column.js";

/** There is a radius, a diameter, or both. */
export type SizeColumns = Partial<Record<Measure, Column>>;

const measureOf = ({ role }: Column): Measure => (role === "radius" ? "radius" : "diameter");

/** The size of something inside the thing, or its least size. */
function isLesser(column: Column): boolean {
  return says(column, "least", "bare") || (says(column, "part") && !says(column, "covering"));
}

/** How strongly a heading claims to be the outermost and largest size. */
function rank(column: Column): number {
  const claims = 2 * Number(says(column, "outer")) + Number(says(column, "covering")) + Number(says(column, "most"));
  return claims - 4 * Number(isLesser(column)) - Number(!column.isClear) - Number(says(column, "either")) / 2;
}

/** A column's size over another's, in each row that has both. */
function ratios(column: Column, other: Column): number[] {
  const [unit, otherUnit] = [column, other].map((one) => one.unit ?? splitUnit(one.values[0] ?? "").unit);
  const ratio = (unit && otherUnit && unitRatio(unit, otherUnit)) || 1;
  const all = column.cells.map((cell, row) => (ratio * roughValue(cell)) / roughValue(other.cells[row]));
  return all.filter(Number.isFinite);
}

/** Whether one size is the one to pack, rather than the other: its heading allows it, and its figures bear that out. */
function encloses(column: Column, other: Column): boolean {
  const compared = ratios(column, other);
  // The same sizes in two units differ by their rounding.
  const slack = column.unit === other.unit ? 0 : 0.03;
  // A nominal size is a name, which may be a little over the true one.
  const isNamed =
    says(other, "nominal") && !says(other, "outer", "covering") && says(column, "outer") && column.isClear;
  if (compared.some((ratio) => ratio < 1 - (isNamed ? 0.1 : slack))) return false;
  const [own, rival] = [rank(column), rank(other)];
  if (compared.length > 0 && compared.every((ratio) => ratio <= 1 + slack)) {
    return own > rival || (own === rival && column.at < other.at);
  }
  if (own > rival) return true;
  const layers = (one: Column): string =>
    one.words.flatMap((word) => (says({ words: [word] }, "covering") ? word.text : [])).join();
  return compared.length > 0 && column.isClear && own >= 0 && layers(column) !== layers(other);
}

/** A tray's schedule multiplies each diameter by its count, under a heading such as "Total OD". */
function isProduct(column: Column, sizes: readonly Column[]): boolean {
  const isMultiple = (ratio: number): boolean => ratio > 0.99 && Math.abs(ratio - Math.round(ratio)) < 0.01;
  const isOf = (other: Column): boolean => {
    const compared = says(other, "total") ? [] : ratios(column, other);
    return compared.length > 0 && compared.every(isMultiple);
  };
  return says(column, "total") && sizes.slice(0, 12).some(isOf);
}

function outermost(columns: readonly Column[], measure: Measure): Column | undefined {
  const headed = columns.filter(({ role }) => role === measure);
  const filled = headed.filter(({ values }) => values.length > 0);
  // A drum or a gland has a diameter too.
  const own = filled.filter(
    (column) => (!says(column, "carrier") || says(column, "over")) && !isProduct(column, filled),
  );
  const candidates = own.length > 0 ? own : filled;
  if (candidates.length === 0) return headed.find(({ isClear }) => isClear);
  const found = candidates
    .slice(0, 12)
    .find((column) => candidates.every((other) => other === column || encloses(column, other)));
  if (found) return found;
  const likely = candidates.filter((column) => !isLesser(column));
  throw rivalry(likely.length > 1 ? likely : candidates, measure, measureOf);
}

/** Whether a heading says enough. "Marble diameter" does beside a column "Marble", and "Core diameter" does not. */
function isCertain(column: Column, columns: readonly Column[]): boolean {
  if (isLesser(column)) return false;
  const names = columns.filter(({ hasNumbers }) => !hasNumbers).flatMap(({ words }) => words.map(({ text }) => text));
  return column.isClear || column.words.every(({ text, meanings }) => meanings.length > 0 || names.includes(text));
}

/** "Cable size" is a gauge or a cross-section, and "Pipe size" a nominal bore, unless there is a unit of length. */
function isTradeSize(column: Column): boolean {
  if (column.role === "gauge" || column.role === "inner") return true;
  const [first = ""] = column.values;
  if (
    first.length < 40 &&
    (says(readHeading(first.replace(/[\d.,/]+(?!$)/g, " ")), "gauge") ||
      /^(M|DN|#|No\.) ?\d|\d ?[x×G] ?\d|\/0$/.test(first))
  ) {
    return true;
  }
  const isTrade = nounsOf(column).some(({ text }) => /^(cable|wire|conductor|core|pipe|conduit|bolt)$/.test(text));
  return column.role === "size" && isTrade && (says(column, "nominal") || !(column.unit ?? splitUnit(first).unit));
}

function noSizes(columns: readonly Column[], candidates: readonly Column[]): InputError {
  const trade = columns.find(
    (column) => column.values.length > 0 && column.role !== "title" && column.role !== "label" && isTradeSize(column),
  );
  if (trade) {
    const what = trade.role === "inner" ? "an inner size" : "a gauge, a cross-section or a trade size";
    const advice = "add a column of outer diameters, such as from the maker's data sheet";
    return new InputError(`The table has no outer diameter: ${trade.name} is ${what}; ${advice}.`, "spheres");
  }
  const header = `The header has ${listed(columns, ({ text }) => quote(text), 8)}; name one column radius or diameter`;
  if (candidates.length === 0) return new InputError(`${header}.`, "spheres");
  const likely =
    candidates.find(({ unit }) => unit) ?? candidates.find(({ values }) => /\d[.,]\d/.test(values.join(" ")));
  return doubt(`${header}, or say which it is, as in ${flag("diameter", likely ?? candidates[0])}.`);
}

/** The column of sizes in a table with no heading that says radius or diameter. */
function unnamedSizes(columns: readonly Column[], sizes: Measure | undefined): SizeColumns {
  const headed = columns.filter((column) => column.role === "size" && column.values.length > 0 && !isTradeSize(column));
  const clear = headed.filter(({ isClear }) => isClear);
  const mayBeSize = (column: Column): boolean =>
    (!column.role || column.role === "value" || /^(width|length|height)\b/i.test(column.text)) &&
    column.text !== "" &&
    column.hasNumbers;
  const candidates = [clear, headed, columns.filter(mayBeSize)].find((some) => some.length > 0) ?? [];
  // Beside a gauge, a column with no known heading is more likely a length or a rating than the diameter.
  const hasGauge = headed.length === 0 && columns.some(({ role, hasNumbers }) => role === "gauge" && hasNumbers);
  if (candidates.length !== 1 || (hasGauge && !says(candidates[0], "outer"))) {
    throw noSizes(
      columns,
      candidates.filter((column) => !numbersRows(column)),
    );
  }
  const [column] = candidates;
  if (sizes) return { [sizes]: column };
  const spelling = suggest(column.text, ["radius", "diameter"]);
  const guess = spelling.endsWith("?") ? `, or mend ${column.name}: ${spelling}` : ".";
  const what = column.text ? `the sizes in ${column.name}` : "its sizes";
  const message = `The table does not say whether ${what} are radii or diameters`;
  throw new InputError(`${message}; add --sizes radius or --sizes diameter${guess}`, "sizes");
}

function isLarger(column: Column, other: Column): boolean {
  const compared = ratios(column, other);
  return compared.some((ratio) => ratio > 1) && compared.every((ratio) => ratio >= 1 && ratio < 20);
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
  const advice = `add a column of diameters over that layer, or ${flag(measureOf(chosen), chosen)} to pack without it`;
  throw doubt(`The layer in ${layer.name} seems to lie outside ${chosen.name}; ${advice}.`);
}

/** A larger column under a heading such as "Over sheath" or "Overall" may be the outer size, though it does not say so. */
function refuseLarger(chosen: Column, columns: readonly Column[]): void {
  const mayBeSize = (column: Column): boolean =>
    (!column.role || column.role === "size") && says(column, "outer", "covering", "most");
  const larger = columns.find((column) => mayBeSize(column) && isLarger(column, chosen));
  if (larger) throw rivalry([larger, chosen], "size", () => measureOf(chosen));
}

export function noteNamedSize(column: Column, onNote?: OnNote): void {
  if (column.role === "gauge")
    onNote?.(`As asked, ${column.name} gives the sizes, though it reads as a gauge or a cross-section.`);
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
    throw doubt(`${message}; if it is, add ${flag(measureOf(column), column)}, and otherwise add a column that is.`);
  }
  if (sizes && chosen.every(({ role }) => role !== sizes)) {
    throw new InputError(`--sizes ${sizes} contradicts ${chosen[0].name}; leave it out, or mend the header.`, "sizes");
  }
  refuseLarger(chosen[0], columns);
  refuseCovered(chosen[0], columns);
  return Object.fromEntries(chosen.map((column) => [measureOf(column), column]));
}
