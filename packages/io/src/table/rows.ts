import { limits } from "@phipack/core";
import Papa from "papaparse";
import { lineError, tooMany } from "../messages.js";

/** A row that is not blank. Its cells are trimmed, and the last is not empty. */
export interface Row {
  readonly line: number;
  readonly cells: readonly string[];
  /** Whether a quotation mark opens a cell and does not close it. */
  readonly isBroken: boolean;
}

/** The header must be among this many first rows. */
export const headRows = 200;

const longestLine = 100_000;

export function refuseLongLines(text: string): void {
  for (let start = 0, line = 1; start < text.length; line++) {
    const end = text.indexOf("\n", start) + 1 || text.length + 1;
    if (end - start > longestLine) {
      throw lineError(line, `The table's line ${line} is longer than the limit of ${longestLine} characters.`);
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
export function splitRows(text: string, delimiter: string, most: number = Infinity): Row[] {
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
      if (rows.length > limits.count + headRows) throw tooMany(`line ${line}`);
      for (; offset < meta.cursor; offset++) if (text[offset] === "\n") line++;
      if (rows.length === most) parser.abort();
    },
  });
  return rows;
}
