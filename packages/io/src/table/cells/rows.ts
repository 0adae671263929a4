import { type InputError, limits } from "@phipack/core";
import Papa from "papaparse";
import { tooMany } from "../../messages.js";
import { mendQuotes } from "./quotes.js";

/** A row that is not blank. Its cells are trimmed, and the last is not empty. */
export interface Row {
  readonly line: number;
  readonly cells: readonly string[];
  /** Whether a quotation mark opens a cell and does not close it. */
  readonly isBroken?: boolean;
  /** The columns in which a workbook stores a number. Its decimal mark is a point, whatever the other cells have. */
  readonly stored?: readonly number[];
  /** The columns in which a workbook has merged the cell with the one above, whose text it repeats. */
  readonly merged?: readonly number[];
  readonly isHidden?: boolean;
}

/** A cell that is not empty. */
export interface Cell {
  readonly text: string;
  readonly line: number;
  readonly isStored?: boolean;
}

export function cellOf({ line, cells, stored }: Row, column: number | undefined): Cell | undefined {
  if (column === undefined || !cells[column]) return undefined;
  return { text: cells[column], line, isStored: stored?.includes(column) };
}

export function cellsOf(body: readonly Row[], column: number | undefined): Cell[] {
  return column === undefined ? [] : body.flatMap((row) => cellOf(row, column) ?? []);
}

/** The header must be among this many first rows. */
export const headRows = 200;

export const mostColumns = 1000;

const longestLine = 100_000;

export function tooWide(line: number): InputError {
  return tooMany(`line ${line}`, `cells on line ${line}`, mostColumns);
}

export function refuseLongLines(text: string): void {
  for (let start = 0, line = 1; start < text.length; line++) {
    const end = text.indexOf("\n", start) + 1 || text.length + 1;
    if (end - start > longestLine) {
      throw tooMany(`line ${line}`, `characters on line ${line}`, longestLine);
    }
    start = end;
  }
}

/** In columns lined up by spaces, a unit in brackets belongs to the word before it, and a "#" to the one after. */
function joinWords(words: readonly string[]): string[] {
  const cells: string[] = [];
  for (const word of words.filter(Boolean)) {
    if (cells.length > 0 && (/^[([]/.test(word) || cells.at(-1) === "#")) cells[cells.length - 1] += ` ${word}`;
    else cells.push(word);
  }
  return cells;
}

/** The first `most` rows, or else all of them, provided that they are within the limit. */
export function splitRows(written: string, delimiter: string, most: number = Infinity): Row[] {
  const text = mendQuotes(most === Infinity ? written : written.slice(0, 10 * longestLine), delimiter);
  const rows: Row[] = [];
  let [line, offset] = [1, 0];
  Papa.parse<string[]>(text, {
    delimiter,
    newline: "\n",
    // The fast mode splits the whole text before the first step.
    fastMode: false,
    step({ data, errors, meta }, parser) {
      const trimmed = data.map((cell) => cell.trim());
      const cells = delimiter === " " ? joinWords(trimmed) : trimmed.slice(0, trimmed.findLastIndex(Boolean) + 1);
      if (cells.length > 0 || errors.length > 0) rows.push({ line, cells, isBroken: errors.length > 0 });
      if (cells.length > mostColumns && most === Infinity) throw tooWide(line);
      if (rows.length > limits.count + headRows) throw tooMany(`line ${line}`);
      for (; offset < meta.cursor; offset++) if (text[offset] === "\n") line++;
      if (rows.length === most) parser.abort();
    },
  });
  return rows;
}
