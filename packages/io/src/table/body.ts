import { InputError } from "@phipack/core";
import { lineError, type OnNote, quote } from "../messages.js";
import { unitNamed } from "../units.js";
import { sizeRoles } from "./headings.js";
import type { Layout } from "./layout.js";
import { isNumeric } from "./numbers.js";
import type { Row } from "./rows.js";

/** "#N/A" and "#DIV/0!" are a spreadsheet's failed formulas, "####" is a column too narrow, and "#8" may be a label. */
function isComment({ cells }: Row, sizeColumn: number): boolean {
  if (!cells[0]?.startsWith("#") || /^#(N\/?[AV]|[A-Z/0]+[!?]|##+)$/.test(cells[0])) return false;
  return !isNumeric(cells[sizeColumn] ?? "") || /^#\s/.test(cells[0]);
}

/** A rule of dashes, such as the one under a Markdown header. A lone dash is a missing value. */
function isRule({ cells }: Row): boolean {
  return /^[-=:–—]{2,}$/.test(cells.join(""));
}

function checkShape({ line, cells, isBroken }: Row, { headings, delimiter }: Layout): void {
  if (isBroken) throw lineError(line, `A quotation mark on line ${line} is not closed at the end of its cell.`);
  // Where spaces part the cells, a missing one moves the rest into the wrong columns.
  if (cells.length === headings.length || (cells.length < headings.length && delimiter !== " ")) return;
  const advice = delimiter === "," ? "; a cell with a comma in it, such as a decimal comma, needs quotes" : "";
  throw lineError(
    line,
    `There are ${cells.length} cells on line ${line}, but the header has ${headings.length}${advice}.`,
  );
}

/** The layout with nothing but spheres in its body: no row of units, comment, repeated header or closing total. */
export function withCleanBody(layout: Layout, onNote?: OnNote): Layout {
  const sizeColumn = Math.max(
    0,
    layout.headings.findIndex(({ role }) => sizeRoles.includes(role)),
  );
  const skipped = [...layout.titles];
  let { headings } = layout;
  const body = layout.body.filter((row, at) => {
    const { cells } = row;
    const hasSize = isNumeric(cells[sizeColumn] ?? "");
    if (!hasSize && at === 0 && !cells.some(isNumeric) && unitIn(cells[sizeColumn])) {
      headings = headings.map((heading, k) => ({ ...heading, unit: unitIn(cells[k]) ?? heading.unit }));
      return false;
    }
    const total =
      at === layout.body.length - 1 && cells.find((cell) => /^(grand )?(totals?|sum|summe|gesamt):?$/i.test(cell));
    if (total && hasSize) {
      throw lineError(row.line, `${quote(total)} on line ${row.line} looks like a sum; remove that row or rename it.`);
    }
    const isHeader = cells.length === headings.length && headings.every(({ text }, k) => text === cells[k]);
    if (!row.isBroken && (total || isHeader || isRule(row) || isComment(row, sizeColumn))) {
      skipped.push(row);
      return false;
    }
    checkShape(row, layout);
    return true;
  });
  if (body.length === 0) throw new InputError("The table has a header, but no sizes below it.", "spheres");
  if (skipped.length > 0) {
    const listed = skipped.slice(0, 3).map(({ line, cells }) => `line ${line} (${quote(cells.join(" "))})`);
    onNote?.(`Skipped ${listed.join(", ")}${skipped.length > 3 ? ` and ${skipped.length - 3} more` : ""}.`);
  }
  return { ...layout, headings, body };
}

function unitIn(cell: string = ""): string | undefined {
  return unitNamed(cell.replace(/^[([]|[)\]]$/g, ""));
}
