import { fault, quote } from "@phipack/core/internal";
import { lineError, type Note } from "../messages.js";
import { unitNamed } from "../units.js";
import { isFraction, splitUnit } from "./cells/numbers.js";
import { type Cell, cellsOf, headRows, type Row } from "./cells/rows.js";
import type { Column } from "./columns/column.js";
import { pieces } from "./columns/quantity.js";
import type { Grid } from "./grid.js";

/** The one unit that the headings, the lengths and any column of units name. Nothing is converted. */
export function findUnit(
  body: readonly Row[],
  columns: readonly Column[],
  units: Column | undefined,
): string | undefined {
  let found: { unit: string; place: string } | undefined;
  const see = (unit: string | undefined, place: string): void => {
    if (unit) found ??= { unit, place };
    if (!unit || !found || found.unit === unit) return;
    throw fault("conflict", `The table has ${found.unit} ${found.place} but ${unit} ${place}; use one unit.`, "unit");
  };
  for (const { unit } of columns) see(unit, "in the header");
  for (const { at } of columns) {
    for (const { text, line } of cellsOf(body, at))
      if (!/^[\d.-]+$/.test(text)) see(splitUnit(text).unit, `on line ${line}`);
  }
  for (const { text, line } of cellsOf(body, units?.at)) {
    if (!pieces.test(text)) see(unitNamed(text) ?? text, `on line ${line}`);
  }
  return found?.unit;
}

/** Fractions are inches. In another unit, or alone among plain numbers, "1/2" may be two sizes or a date. */
export function checkFractions(lengths: readonly Cell[], unit: string | undefined): void {
  const fractions = unit === "in" ? [] : lengths.filter(({ text }) => isFraction(text));
  const stray = fractions.find(({ text }) => /^\d+\/\d+/.test(text) && (unit || fractions.length === 1));
  if (!stray) return;
  const advice = "if it is a fraction of an inch, give the unit as in, and otherwise write a decimal";
  const message = `${quote(stray.text)} on line ${stray.line} is not a plain number; ${advice}.`;
  throw lineError("ambiguous", stray.line, message);
}

/** The unit that a title or a footnote such as "All dimensions in mm" gives. */
export function unitInRemarks({ titles }: Grid, note: Note): string | undefined {
  const remark =
    /(?:(?:dimensions|measurements|maße|masse|abmessungen|cotes|medidas|размеры) (?:are )?(?:in|en|em|в) |(?:units?|单位|単位) ?[:：] ?)(\p{L}+)/iu;
  for (const { line, cells } of titles.slice(0, headRows)) {
    const unit = unitNamed(remark.exec(cells.join(" "))?.[1] ?? "");
    if (unit) note("assumed", `The unit ${unit} was taken from line ${line}.`, "unit");
    if (unit) return unit;
  }
  return undefined;
}
