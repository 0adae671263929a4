// A table of the best values that are known for some counts, such as one of Packomania's.
import { fault, is, quote } from "@phipack/core/internal";
import { decode } from "../decode.js";
import { type Listeners, lineError, noting, within } from "../messages.js";
import { isNumeric, numberReader, readDecimal } from "../table/cells/numbers.js";
import { cellOf, cellsOf, headRows, type Row, refuseLongLines, splitRows } from "../table/cells/rows.js";

export interface KnownValue {
  readonly count: number;
  readonly value: number;
  /** How far it may be from the true value, for its rounding. */
  readonly doubt?: number;
}

export interface KnownOptions extends Listeners {
  /** What the values are: a container's size, or the scale of the spheres. Default "size". */
  readonly measure?: "size" | "scale";
  readonly fileName?: string;
}

/** The first that a table has is taken. Packomania's radius is that of the circles, and its ratio that of the container. */
const headings = {
  count: ["count", "n"],
  size: ["size", "ratio", "side", "height", "radius"],
  scale: ["scale", "radius"],
} as const;

type Measure = "size" | "scale";

interface Table {
  readonly delimiter: string;
  /** From the header on, if there is one. */
  readonly rows: readonly Row[];
  readonly countAt: number;
  readonly valueAt: number;
}

const delimiters = ["\t", ";", ",", " "];

function columnOf({ cells }: Row, names: readonly string[]): number {
  const own = cells.map((cell) => cell.toLowerCase());
  return names.map((name) => own.indexOf(name)).find((at) => at >= 0) ?? -1;
}

/** The columns are found by their headings, which may stand under a title. Two columns need none. */
function findTable(text: string, measure: Measure): Table {
  refuseLongLines(text);
  const plain = text.replace(/^(sep=.|#(?!\s*(n|count)\b).*)$|^#/gim, "");
  for (const delimiter of delimiters) {
    for (const [at, row] of splitRows(plain, delimiter, headRows).entries()) {
      const [countAt, valueAt] = [columnOf(row, headings.count), columnOf(row, headings[measure])];
      if (countAt >= 0 && valueAt >= 0)
        return { delimiter, rows: splitRows(plain, delimiter).slice(at), countAt, valueAt };
    }
  }
  const delimiter = delimiters.find((one) => splitRows(plain, one, 1)[0]?.cells.length > 1);
  if (!delimiter) throw fault("missing", `A table of known values needs two columns, such as count,${measure}.`);
  const rows = splitRows(plain, delimiter);
  const [{ cells, line }] = rows;
  const countAt = Math.max(0, columnOf(rows[0], headings.count));
  if (cells.length === 2) return { delimiter, rows, countAt, valueAt: 1 - countAt };
  throw lineError(
    "missing",
    line,
    `Line ${line} must head the columns, with one named count and one named ${measure}.`,
  );
}

/** One in the last place of a decimal. A whole number is taken to be exact. */
function doubtIn(decimal: string): number {
  const [, places = "", exponent = "0"] = /^[^.e]*(?:\.(\d*))?(?:e(.*))?$/i.exec(decimal) ?? [];
  return places === "" ? 0 : Number(`1e${Number(exponent) - places.length}`);
}

/** More spheres need a larger container, or must be smaller. A table that runs the other way is of the other measure. */
function refuseReversed(known: readonly KnownValue[], measure: Measure): void {
  const rise = known[known.length - 1].value - known[0].value;
  if (measure === "size" ? rise >= 0 : rise <= 0) return;
  const [way, kind] = rise > 0 ? ["rise", "sizes of a container"] : ["fall", "radii in a given container"];
  throw fault("mismatch", `The values ${way} as the count grows, like ${kind}, but this sweep finds a ${measure}.`);
}

/** Reads a table of counts and values, by rising count. Throws an `InputError` that names the line at fault. */
export function readKnownValues(input: Uint8Array | string, given: KnownOptions = {}): KnownValue[] {
  const { note, measure = "size", fileName } = noting(given);
  return within(fileName, () => {
    const { rows, delimiter, countAt, valueAt } = findTable(decode(input, note), measure);
    const hasHeader = !isNumeric(rows[0].cells[countAt]);
    const body = rows.slice(Number(hasHeader)).filter((row) => cellOf(row, valueAt));
    if (body.length === 0) throw fault("missing", "The table has no values.");
    if (hasHeader) note("read", `Read the known ${measure}s from the column ${quote(rows[0].cells[valueAt])}.`);
    const read = numberReader(cellsOf(body, valueAt), [], delimiter);
    const known = new Map<number, KnownValue>();
    for (const { line, cells } of body) {
      const count = Number(readDecimal({ line, text: cells[countAt] ?? "" }, "count", is.whole(1), read));
      const decimal = readDecimal({ line, text: cells[valueAt] }, measure, is.length, read);
      if ((known.get(count)?.value ?? Number(decimal)) !== Number(decimal))
        throw lineError("conflict", line, `Line ${line} gives another value for the count ${count}.`);
      known.set(count, { count, value: Number(decimal), doubt: doubtIn(decimal) });
    }
    const sorted = [...known.values()].sort((a, b) => a.count - b.count);
    refuseReversed(sorted, measure);
    return sorted;
  });
}
