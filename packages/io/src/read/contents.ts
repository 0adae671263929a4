import { limits } from "@phipack/core";
import { fault, option, type Parts, phrase, plural, quote, sentence, type Wording } from "@phipack/core/internal";
import { decode, encodingAdvice, isGarbled, kindOf } from "../decode.js";
import { jsonPieces } from "../json/pieces.js";
import { contradiction, lineError, type Note, rewording, tooLarge } from "../messages.js";
import type { Particle } from "../particles/particle.js";
import { readParticles } from "../particles/read.js";
import type { Wanted } from "../table/columns/choose.js";
import { namedHeadings } from "../table/columns/column.js";
import type { Spheres } from "../table/entry.js";
import { gridOfRows, gridOfText } from "../table/grid.js";
import type { TableView } from "../table/options.js";
import { readTable } from "../table/read.js";
import type { SieveTable } from "../table/sieve/read.js";
import { isArchive, openWorkbook } from "../workbook/read.js";
import { uncalculated } from "../workbook/sheet.js";
import type { Reading } from "./options.js";

export type Contents =
  | { readonly kind: "json"; readonly text: string | Iterable<string> }
  | { readonly kind: "pac"; readonly text: string }
  | Spheres
  | SieveTable;

/** A workbook has rows where a text has lines. The user's own words, which are in quotes, stay as they are. */
function inRows(wording: Wording): Parts {
  const parts = [wording].flat();
  const rename = (text: string): string =>
    text.replace(/"(?:[^"\\]|\\.)*"|\bline(?= \d)/g, (found) => (found === "line" ? "row" : found));
  const advice = sentence(parts).includes(uncalculated)
    ? " Open the workbook in a spreadsheet and save it, to store the values."
    : "";
  return phrase`${parts.map((part) => (typeof part === "string" ? rename(part) : part))}${advice}`;
}

function readFromWorkbook(bytes: Uint8Array, wanted: Wanted, options: Reading): Contents {
  const note: Note = (code, wording, ...rest) => options.note(code, inRows(wording), ...rest);
  const headings = namedHeadings(options);
  const workbook = openWorkbook(bytes);
  let view: TableView = { headings: [], rows: [], rowCount: 0, roles: [] };
  const onTable = (seen: Partial<TableView>): void => {
    view = { ...view, ...seen };
  };
  try {
    return rewording(inRows, () => {
      const { name, rows } = workbook.read(headings, options.sheet, note);
      onTable({ sheet: name });
      const table = readTable(gridOfRows(rows, headings), wanted, { ...options, note, onTable });
      const unnamed = "entries" in table && table.entries.find(({ row }) => row.label === uncalculated);
      if (!unnamed) return table;
      throw lineError("missing", unnamed.line ?? 0, `The label on line ${unnamed.line} is a ${uncalculated}.`);
    });
  } finally {
    options.onTable?.({ ...view, sheets: workbook.sheets });
  }
}

/** The encoding of a table matters only where its headings cannot be understood, or its labels would be garbled. */
function readFromText(text: string, isGuessed: boolean, wanted: Wanted, options: Reading): Contents {
  const isSuspect = isGuessed && isGarbled(text.slice(0, 100_000));
  const table = rewording(
    (parts) => (isSuspect ? phrase`${parts} The file may be in another code page: ${encodingAdvice}.` : parts),
    () => readTable(gridOfText(text, namedHeadings(options)), wanted, options),
  );
  const label =
    isGuessed && "entries" in table && table.entries.find(({ row }) => isGarbled(row.label ?? ""))?.row.label;
  if (!label) return table;
  const advice = phrase`${encodingAdvice}, or ${option("encoding", "windows-1252")} if it is right`;
  const cause = `The file is not UTF-8, and in Windows-1252 a label reads ${quote(label)}`;
  throw fault("ambiguous", phrase`${cause}; ${advice}.`, "encoding");
}

function noteIdle(options: Reading, keys: readonly ("sizes" | "columns" | "sheet")[]): void {
  for (const key of keys.filter((one) => options[one])) {
    const message = phrase`${option(key)} was not used: it is for ${key === "sheet" ? "workbooks" : "tables"}.`;
    options.note("ignored", message, key);
  }
}

/** Finds what kind of file this is. Tables and particle files are read, and the others are left as text. */
export function readContents(input: Uint8Array | string, wanted: Wanted, options: Reading): Contents {
  if (input.length > limits.fileBytes) throw tooLarge("The input");
  if (isArchive(input)) return readFromWorkbook(input, wanted, options);
  let isGuessed = false;
  const note: Note = (code, ...rest) => {
    isGuessed ||= code === "assumed";
    options.note(code, ...rest);
  };
  const text = (!options.encoding && jsonPieces(input)) || decode(input, note, options.encoding);
  const kind = typeof text === "string" ? kindOf(text, options.fileName) : "json";
  if (typeof text !== "string" || kind !== "table") {
    noteIdle(options, ["sizes", "columns", "sheet"]);
    return { kind, text } as Contents;
  }
  if (/^\s*<(\?xml|!doctype|html|table|svg)/i.test(text.slice(0, 1000))) {
    const advice = phrase`Save a table as .xlsx or CSV; for a drawing, use ${option("drawing")}`;
    throw fault("unsupported", phrase`This is XML or HTML, as some .xls files are. ${advice}.`);
  }
  const file = readParticles(text, wanted.placed === true, options);
  if (file) options.note("read", `Read ${plural(file.particles.length, "sphere")} from ${file.format}.`);
  noteIdle(options, file ? ["columns", "sheet"] : ["sheet"]);
  if (!file) return readFromText(text, isGuessed, wanted, options);
  const [{ measure }] = file.particles;
  if (options.sizes && options.sizes !== measure) {
    throw contradiction("sizes", options.sizes, `the file, which gives the ${measure}`);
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
  const message = `The centres have ${center.length} coordinates, but the dimension is ${dimension}.`;
  throw fault("conflict", message, "dimension");
}
