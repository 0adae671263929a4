import { InputError, isInputError, limits, type SphereRow } from "@phipack/core";
import { assumedEncoding, decode, encodingExamples, isGarbled, kindOf } from "../decode.js";
import { jsonPieces } from "../json/pieces.js";
import { type OnNote, quote, tooLarge } from "../messages.js";
import type { Cell, Particle } from "../particles/particle.js";
import { readParticles } from "../particles/read.js";
import type { Wanted } from "../table/columns/choose.js";
import { namedHeadings } from "../table/columns/column.js";
import { layoutOfRows, layoutOfText } from "../table/layout.js";
import type { TableView } from "../table/options.js";
import { readTable } from "../table/read.js";
import type { SieveTable } from "../table/sieve/read.js";
import { isArchive, openWorkbook } from "../workbook/read.js";
import { uncalculated } from "../workbook/sheet.js";
import type { ReadOptions } from "./options.js";

/** What a table or a particle file holds. */
export interface Spheres {
  readonly unit?: string;
  readonly entries: readonly { readonly row: SphereRow; readonly particle?: Particle; readonly line?: number }[];
  readonly cell?: Cell;
  /** How many columns of coordinates a table has, even if they were not read. */
  readonly axes?: number;
}

export type Contents =
  | { readonly kind: "json"; readonly text: string | Iterable<string> }
  | { readonly kind: "pac"; readonly text: string }
  | Spheres
  | SieveTable;

/** Runs `read`, and changes the message of any `InputError` that it throws. */
function rewording<Result>(change: (message: string) => string, read: () => Result): Result {
  try {
    return read();
  } catch (error) {
    throw isInputError(error) ? new InputError(change(error.message), error.field) : error;
  }
}

/** A workbook has rows where a text has lines. The user's own words, which are in quotes, stay as they are. */
function inRows(message: string): string {
  const advice = message.includes(uncalculated)
    ? " Open the workbook in a spreadsheet and save it, to store the values."
    : "";
  return message.replace(/"(?:[^"\\]|\\.)*"|\bline(?= \d)/g, (found) => (found === "line" ? "row" : found)) + advice;
}

function readFromWorkbook(bytes: Uint8Array, wanted: Wanted, options: ReadOptions): Contents {
  if (bytes.length > limits.fileBytes) throw tooLarge("The input");
  const onNote: OnNote = (note) => options.onNote?.(inRows(note));
  const headings = namedHeadings(options);
  const workbook = openWorkbook(bytes);
  let view: TableView = { headings: [], rows: [], rowCount: 0, roles: [] };
  const onTable = (seen: Partial<TableView>): void => {
    view = { ...view, ...seen };
  };
  try {
    return rewording(inRows, () => {
      const { name, rows } = workbook.read(headings, options.sheet, onNote);
      onTable({ sheet: name });
      const table = readTable(layoutOfRows(rows, headings), wanted, { ...options, onNote, onTable });
      const unnamed = "entries" in table && table.entries.find(({ row }) => row.label === uncalculated);
      if (unnamed)
        throw new InputError(`The label on line ${unnamed.line} is a ${uncalculated}.`, `line ${unnamed.line}`);
      return table;
    });
  } finally {
    options.onTable?.({ ...view, sheets: workbook.sheets });
  }
}

/** The encoding of a table matters only where its headings cannot be understood, or its labels would be garbled. */
function readFromText(text: string, isGuessed: boolean, wanted: Wanted, options: ReadOptions): Contents {
  const isSuspect = isGuessed && isGarbled(text.slice(0, 100_000));
  const table = rewording(
    (message) => (isSuspect ? `${message} The file may be in another code page: ${encodingExamples}.` : message),
    () => readTable(layoutOfText(text, namedHeadings(options)), wanted, options),
  );
  const label =
    isGuessed && "entries" in table && table.entries.find(({ row }) => isGarbled(row.label ?? ""))?.row.label;
  if (!label) return table;
  const advice = `${encodingExamples}, or --encoding windows-1252 if it is right`;
  throw new InputError(
    `The file is not UTF-8, and in Windows-1252 a label reads ${quote(label)}; ${advice}.`,
    "encoding",
  );
}

function noteIdle(options: ReadOptions, keys: readonly ("sizes" | "columns" | "sheet")[]): void {
  const flags = { sizes: "--sizes", columns: "--column", sheet: "--sheet" };
  for (const key of keys) {
    if (options[key])
      options.onNote?.(`${flags[key]} was not used: it is for ${key === "sheet" ? "workbooks" : "tables"}.`);
  }
}

/** Finds what kind of file this is. Tables and particle files are read, and the others are left as text. */
export function readContents(input: Uint8Array | string, wanted: Wanted, options: ReadOptions): Contents {
  if (isArchive(input)) return readFromWorkbook(input, wanted, options);
  let isGuessed = false;
  const onNote: OnNote = (note) => {
    isGuessed ||= note === assumedEncoding;
    options.onNote?.(note);
  };
  const pieces = options.encoding ? undefined : jsonPieces(input);
  if (pieces) {
    noteIdle(options, ["sizes", "columns", "sheet"]);
    return { kind: "json", text: pieces };
  }
  const text = decode(input, onNote, options.encoding);
  const kind = kindOf(text, options.fileName);
  if (kind !== "table") {
    noteIdle(options, ["sizes", "columns", "sheet"]);
    return { kind, text };
  }
  if (/^\s*<(\?xml|!doctype|html|table|svg)/i.test(text.slice(0, 1000))) {
    throw new InputError(
      "This is XML or HTML, as some .xls files are. Save a table as .xlsx or CSV; give a drawing as --container.",
    );
  }
  const file = readParticles(text, wanted.placed === true, options);
  noteIdle(options, file ? ["columns", "sheet"] : ["sheet"]);
  if (!file) return readFromText(text, isGuessed, wanted, options);
  const [{ measure }] = file.particles;
  if (options.sizes && options.sizes !== measure) {
    throw new InputError(
      `--sizes ${options.sizes} contradicts the file, which gives the ${measure}; leave it out.`,
      "sizes",
    );
  }
  return {
    cell: file.cell,
    entries: file.particles.map((particle) => ({ row: { [measure]: Number(particle.size) }, particle })),
  };
}

/** A particle's centre in this dimension. Circles may have a z of 0. */
export function centerIn({ center }: Particle, dimension: number): readonly string[] {
  if (center.length === dimension) return center;
  if (center.length === 3 && dimension === 2 && Number(center[2]) === 0) return center.slice(0, 2);
  throw new InputError(
    `The centres have ${center.length} coordinates, but the dimension is ${dimension}.`,
    "dimension",
  );
}
