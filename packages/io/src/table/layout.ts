import { InputError } from "@phipack/core";
import { lineError, quote } from "../messages.js";
import { type Heading, readHeading, sizeRoles } from "./headings.js";
import { isNumeric } from "./numbers.js";
import { headRows, type Row, refuseLongLines, splitRows } from "./rows.js";

/** How a table's text divides into titles, header and body. */
export interface Layout {
  readonly delimiter: string;
  readonly titles: readonly Row[];
  readonly headings: readonly Heading[];
  readonly body: readonly Row[];
}

interface Header {
  readonly delimiter: string;
  readonly at: number;
  readonly score: number;
}

/** The first wins a tie. So under a lone heading, "1,5" is one cell. */
const delimiters = ["\t", ";", "|", ",", " "];

const advice = "add a header such as radius,count or diameter,count";

/** The row above the data that names the most columns. A size counts for more than all the others. */
function findHeader(text: string, delimiter: string): Header {
  let best = { delimiter, at: 0, score: 0 };
  let sizeColumn = -1;
  for (const [at, { cells }] of splitRows(text, delimiter, headRows).entries()) {
    if (isNumeric(cells[sizeColumn] ?? "") || (at > 0 && cells.every(isNumeric))) break;
    if (cells.some(isNumeric)) continue;
    const roles = cells.map((cell) => readHeading(cell).role);
    // Any title splits into words, so spaces part the columns only if each word is a heading, and not the whole.
    if (delimiter === " " && (roles.includes(undefined) || (cells.length > 1 && readHeading(cells.join(" ")).role)))
      continue;
    const column = roles.findIndex((role) => sizeRoles.includes(role));
    const score = (column < 0 ? 0 : 1000) + new Set(roles.filter(Boolean)).size;
    if (score < Math.max(best.score, 1)) continue;
    [best, sizeColumn] = [{ delimiter, at, score }, column];
  }
  return best;
}

/** One size on a line, perhaps under a title. */
function plainList(text: string): Layout {
  const rows = splitRows(text.replace(/(?<![,; \t])[,; \t]+$/gm, ""), "\t");
  const isData = ({ cells }: Row): boolean => /^([-+−.,]?\d|-?(nan|inf|infinity|null|#?n\/?a)$)/i.test(cells[0]);
  const start = rows.findIndex((row) => row.cells.some(isNumeric) || isData(row));
  if (start < 0) throw new InputError(`No sizes were found; give one on each line, or ${advice}.`);
  const body = rows.slice(start);
  const isWide = ({ cells }: Row): boolean =>
    cells.length > 1 || /^[^#]*\d([;|]|,? +[\d.]|\.\d+,|,\d+[.,]|,\s*\p{L})/u.test(cells[0]);
  const wide = body.find(isWide);
  if (wide) throw lineError(wide.line, `No header says what the values on line ${wide.line} are; ${advice}.`);
  if (body.every(({ cells }) => /^[1-9]\d*,[1-9]\d*$|^#/.test(cells[0]))) {
    const [{ line, cells }] = body;
    const doubt = `${quote(cells[0])} on line ${line} may be one size, or a size and a count`;
    throw lineError(line, `${doubt}; add a header, such as "radius" or "radius,count".`);
  }
  const heading = readHeading(rows[start - 1]?.cells.join(" ") ?? "");
  return { delimiter: "\t", titles: rows.slice(0, start), headings: [{ ...heading, role: "size" }], body };
}

export function findLayout(whole: string): Layout {
  refuseLongLines(whole);
  // Excel takes the separator from a first line such as "sep=;".
  const declared = /^"?sep=([\t;|, :])"?[\t;,]*$/im.exec(whole.slice(0, whole.indexOf("\n")));
  const text = declared?.index === 0 ? whole.slice(declared[0].length) : whole;
  const headers = (declared ? [declared[1]] : delimiters).map((delimiter) => findHeader(text, delimiter));
  const { delimiter, at, score } = headers.reduce((best, header) => (header.score > best.score ? header : best));
  if (score === 0) return plainList(text);
  const rows = splitRows(text, delimiter);
  const headings = rows[at].cells.map(readHeading);
  if (headings.length === 1 && headings[0].role === "title") return plainList(text);
  return { delimiter, titles: rows.slice(0, at), headings, body: rows.slice(at + 1) };
}
