import { fault, quote } from "@phipack/core/internal";
import { badLine, listed, type Note } from "../messages.js";
import { isNumeric } from "./cells/numbers.js";
import type { Row } from "./cells/rows.js";
import type { Grid } from "./grid.js";
import { fold } from "./headings/words.js";
import { refuseResult, statisticsOf } from "./summary.js";
import { Totals } from "./totals.js";

/** "#N/A" and "#DIV/0!" are a spreadsheet's failed formulas, "####" is a column too narrow, and "#8" may be a label. */
function isComment({ cells }: Row, hasSize: boolean): boolean {
  if (!cells[0]?.startsWith("#") || /^#(N\/?[AV]|[A-ZА-Я/0]+[!?]|##+|\d+)$/.test(cells[0])) return false;
  return !hasSize || /^#\s/.test(cells[0]);
}

/** A rule of dashes, such as the one under a Markdown header. A lone dash is a missing value. */
function isRule({ cells }: Row): boolean {
  return /^[-=:–—]{2,}$/.test(cells.join(""));
}

/** Forms number their columns in a row under the header. It has figures even where the rows below have words. */
function numbersColumns({ headings, body: [first, ...rest] }: Grid): boolean {
  const isNumbered = first.cells.every((cell, k) => cell.replace(/^[([](.*)[)\]]$/, "$1") === String(k + 1));
  if (!isNumbered || first.cells.length < Math.max(3, headings.length) || rest.length === 0) return false;
  return (
    first.cells.length > 4 || first.cells.some((_, k) => rest.every(({ cells }) => cells[k] && !isNumeric(cells[k])))
  );
}

/** A section's title or a footnote, alone in a wide table. A lone word or tag may be a row that lacks its size. */
function isRemark({ cells }: Row, { headings }: Grid, sizeColumns: readonly number[]): boolean {
  const filled = cells.filter(Boolean);
  if (filled.length > 1 || headings.length < 2) return false;
  const [text] = filled;
  // Ditto marks under empty cells leave nothing.
  if (text === undefined) return true;
  if (/^(\*|(notes?|source|remarks?|hinweis|remarque|nota)\b|примечани|注)/i.test(text)) return true;
  if (headings.length < 3 || /^[\d.,]/.test(text)) return false;
  if (text.split(/\s+/, 5).length > 4) return true;
  return !sizeColumns.includes(cells.length - 1) && !/\d/.test(text) && /\S\s+\S|:$|^\p{Lu}{4,}$/u.test(text);
}

function checkShape({ line, cells, isBroken }: Row, { headings, delimiter }: Grid, sizeColumn: number): void {
  // An inch mark closes a quotation that was left open some rows before.
  const holdsRow = (cell: string): boolean =>
    cell.includes("\n") &&
    /[\d¼-¾⅛-⅞]$/.test(cell) &&
    cell.split("\n").some((part, at) => {
      const inner = part.split(delimiter);
      return at > 0 && inner.length > 1 && inner.length === headings.length && isNumeric(inner[sizeColumn].trim());
    });
  if (isBroken || (delimiter && cells.some(holdsRow))) {
    throw badLine(line, `A quotation mark on line ${line} is not closed at the end of its cell.`);
  }
  // Where spaces part the cells, a missing one moves the rest into the wrong columns.
  if (cells.length === headings.length || (cells.length < headings.length && delimiter !== " ")) return;
  const advice = delimiter === "," ? "; a cell with a comma in it, such as a decimal comma, needs quotes" : "";
  const counts = `There are ${cells.length} cells on line ${line}, but the header has ${headings.length}`;
  throw badLine(line, `${counts}${advice}.`);
}

const ditto = /^(["〃”“„″]|''|,,|-+ ?(?:["〃”„]|\/\/) ?-+|ditto|dito|dto\.|do\.|-do-|idem|同上|то же)$/i;

function withoutDittos(row: Row, above: Row | undefined): Row {
  if (!above || !row.cells.some((cell) => ditto.test(cell))) return row;
  const copied = row.cells.flatMap((cell, k) => (ditto.test(cell) ? k : []));
  return {
    ...row,
    cells: row.cells.map((cell, k) => (copied.includes(k) ? (above.cells[k] ?? "") : cell)),
    stored: [...(row.stored ?? []), ...copied.filter((k) => above.stored?.includes(k))],
  };
}

/** The second line of a row that is two lines high. Under one merged size, a row with a name of its own is another. */
function isContinuation(
  { cells, merged }: Row,
  sizeColumns: readonly number[],
  countColumn: number,
  name: number,
): boolean {
  if (!merged || !sizeColumns.some((k) => merged.includes(k))) return false;
  const own = countColumn >= 0 ? countColumn : name;
  return merged.includes(own) || cells.every((cell, k) => !cell || merged.includes(k));
}

/** The grid with nothing but spheres in its body: no comment, remark, repeated header or total. */
export function withCleanBody(grid: Grid, sizeColumns: readonly number[], countColumn: number, note: Note): Grid {
  const { headings } = grid;
  const totals = new Totals(sizeColumns, countColumn);
  const name = headings.findIndex(({ role }) => role === "label" || role === "title");
  const statistics = statisticsOf(grid.body, sizeColumns, countColumn);
  const asides = new Set([...statistics, ...grid.body.slice(0, 1).filter(() => numbersColumns(grid))]);
  const last = grid.body.findLast((row) => !asides.has(row) && row.cells.some(isNumeric)) ?? grid.body.at(-1);
  const skipped = [...grid.titles];
  const body: Row[] = [];
  for (const written of grid.body) {
    const row = withoutDittos(written, body.at(-1));
    const { cells } = row;
    const hasSize = sizeColumns.some((k) => isNumeric(cells[k]));
    const isHeader = (): boolean => headings.every(({ text }, k) => fold(text) === fold(cells[k] ?? ""));
    const isAside = (): boolean =>
      asides.has(written) ||
      isComment(row, hasSize) ||
      (!hasSize && (isRule(row) || isHeader() || isRemark(row, grid, sizeColumns))) ||
      isContinuation(row, sizeColumns, countColumn, name) ||
      totals.closes(row, written === last);
    if (!row.isBroken && isAside()) {
      skipped.push(row);
      continue;
    }
    checkShape(row, grid, sizeColumns[0] ?? 0);
    totals.add(row);
    body.push(row);
  }
  if (body.length === 0) throw fault("missing", "The table has a header, but no sizes below it.", "spheres");
  refuseResult(body, countColumn);
  const describe = ({ line, cells }: Row): string => `line ${line} (${quote(cells.filter(Boolean).join(" "))})`;
  if (skipped.length > 0) note("ignored", `Skipped ${listed(skipped, describe)}.`);
  const hidden = body.filter(({ isHidden }) => isHidden);
  if (hidden.length > 0) {
    const message = `Hidden rows hold data, and were read like the rest: ${listed(hidden, ({ line }) => `line ${line}`)}.`;
    note("read", message);
  }
  return { ...grid, titles: skipped, body };
}
