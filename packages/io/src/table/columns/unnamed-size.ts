import type { InputError } from "@phipack/core";
import { fault, likelySpelling, phrase, quote } from "@phipack/core/internal";
import { eitherMeasure, listed } from "../../messages.js";
import { splitUnit } from "../cells/numbers.js";
import { nounsOf, readHeading, says } from "../headings/heading.js";
import type { Measure } from "../options.js";
import { assign, type Column, doubt, numbersRows, type SizeColumns } from "./column.js";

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

function noSizes(columns: readonly Column[], numeric: readonly Column[]): InputError {
  const candidates = numeric.filter((column) => !numbersRows(column));
  const trade = columns.find(
    (column) => column.values.length > 0 && column.role !== "title" && column.role !== "label" && isTradeSize(column),
  );
  if (trade) {
    const what = trade.role === "inner" ? "an inner size" : "a gauge, a cross-section or a trade size";
    const advice = "add a column of outer diameters, such as from the maker's data sheet";
    return fault("missing", `The table has no outer diameter: ${trade.name} is ${what}; ${advice}.`, "spheres");
  }
  const header = `The header has ${listed(columns, ({ text }) => quote(text), 8)}; name one column radius or diameter`;
  if (candidates.length === 0) return fault("missing", `${header}.`, "spheres");
  const likely =
    candidates.find(({ unit }) => unit) ?? candidates.find(({ values }) => /\d[.,]\d/.test(values.join(" ")));
  return doubt(phrase`${header}, or say which it is, as in ${assign("diameter", likely ?? candidates[0])}.`);
}

/** The column of sizes in a table with no heading that says radius or diameter. */
export function unnamedSizes(columns: readonly Column[], sizes: Measure | undefined): SizeColumns {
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
    throw noSizes(columns, candidates);
  }
  const [column] = candidates;
  if (sizes) return { [sizes]: column };
  const spelling = likelySpelling(column.text, ["radius", "diameter"]);
  const guess = spelling ? `, or mend ${column.name}: did you mean "${spelling}"?` : ".";
  const what = column.text ? `the sizes in ${column.name}` : "its sizes";
  const message = `The table does not say whether ${what} are radii or diameters`;
  throw fault("ambiguous", phrase`${message}; use ${eitherMeasure}${guess}`, "sizes");
}
