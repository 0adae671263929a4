import type { Mention } from "@phipack/core";
import { fault, option, phrase, quote } from "@phipack/core/internal";
import { either, listed, type Note, tooMany } from "../messages.js";
import { isNumeric } from "../table/cells/numbers.js";
import type { Row } from "../table/cells/rows.js";
import { findHeader, type Sought, sizeScore } from "../table/headings/header.js";
import { isSameHeading, readHeading } from "../table/headings/heading.js";
import { Archive, damaged } from "./archive.js";
import { mostCells, readSheet, type Shared } from "./sheet.js";
import { readStyles } from "./styles.js";
import { attribute, elements, textOf } from "./xml.js";

interface Sheet {
  readonly name: string;
  readonly number: number;
  readonly isHidden: boolean;
  readonly path: string;
}

const mostSheets = 1000;

export function isArchive(input: Uint8Array | string): input is Uint8Array {
  return typeof input !== "string" && [0x50, 0x4b, 3, 4].every((byte, at) => input[at] === byte);
}

function refuseOtherKinds(archive: Archive): never {
  const kinds = [
    ["content.xml", "an OpenDocument file, such as .ods"],
    ["xl/workbook.bin", "a binary workbook (.xlsb)"],
    ["index/document.iwa", "a Numbers file"],
  ];
  const kind = kinds.find(([member]) => archive.has(member))?.[1];
  if (kind) throw fault("unsupported", `This is ${kind}, which cannot be read; save it as .xlsx or CSV.`);
  throw fault("unsupported", "This is a ZIP archive, but not an .xlsx workbook; unpack it, or save the sheet as CSV.");
}

/** The parts that a part refers to. */
function relations(archive: Archive, part: string): { id?: string; type: string; path: string }[] {
  const folder = part.slice(0, part.lastIndexOf("/") + 1);
  const xml = archive.text(`${folder}_rels/${part.slice(folder.length)}.rels`) ?? "";
  const found = [];
  for (const relation of elements(xml, "Relationship")) {
    const [id, type = "", target = ""] = ["Id", "Type", "Target"].map((name) => attribute(relation, name));
    const path = target.startsWith("/") ? target.slice(1) : folder + target.replace(/^\.\//, "");
    if (found.push({ id, type: type.slice(type.lastIndexOf("/") + 1), path }) > 10 * mostSheets) throw damaged();
  }
  return found;
}

function open(archive: Archive): { sheets: Sheet[]; shared: Shared } {
  const main = relations(archive, "").find(({ type }) => type === "officeDocument")?.path ?? "xl/workbook.xml";
  const xml = /workbook[^/]*\.xml$/i.test(main) ? archive.text(main) : undefined;
  if (xml === undefined) refuseOtherKinds(archive);
  const parts = relations(archive, main);
  const textOfPart = (wanted: string): string =>
    archive.text(parts.find(({ type }) => type === wanted)?.path ?? "") ?? "";
  const sheets: Sheet[] = [];
  let number = 0;
  for (const sheet of elements(xml, "sheet")) {
    if (++number > mostSheets) throw tooMany(undefined, "sheets", mostSheets);
    const [name = "", key, state = ""] = ["name", "id", "state"].map((one) => attribute(sheet, one));
    const part = parts.find(({ id }) => id === key);
    if (!part) throw damaged();
    if (part.type === "worksheet") sheets.push({ name, number, isHidden: /hidden/i.test(state), path: part.path });
  }
  const strings: string[] = [];
  for (const { content } of elements(textOfPart("sharedStrings"), "si")) {
    if (strings.push(textOf(content)) > mostCells) throw damaged();
  }
  return { sheets, shared: { strings, styles: readStyles(textOfPart("styles")), room: mostCells } };
}

function namedSheet(sheets: readonly Sheet[], typed: string): Sheet {
  const found =
    sheets.find(({ name }) => isSameHeading(typed, name)) ?? sheets.find(({ number }) => String(number) === typed);
  if (found) return found;
  const choices = sheets.map(({ name }) => name);
  const message = `There is no sheet ${quote(typed)}; the workbook has ${listed(choices, quote, 8)}.`;
  throw fault("unknown-name", message, "sheet", { given: typed, choices });
}

/** The option that picks a sheet: by its name if that is easy to type, and otherwise by its number. */
const sheetOption = ({ name, number }: Sheet): Mention =>
  option("sheet", /^[^-"$`\\!\p{C}][^"$`\\!\p{C}]{0,30}$/u.test(name) ? name : String(number));

export interface Workbook {
  readonly sheets: readonly string[];
  /** The sheet that the user named, or else the only visible one that has a table of sizes, or a sought heading. */
  read(isSought: Sought, typed: string | undefined, note: Note): { name: string; rows: Row[] };
}

/** With `isSoughtFirst`, a sheet that has a sought heading comes before one that only has sizes. */
export function openWorkbook(bytes: Uint8Array, isSoughtFirst: boolean = false): Workbook {
  const archive = new Archive(bytes);
  const { sheets, shared } = open(archive);
  const read: Workbook["read"] = (isSought, typed, note) => {
    const filled = (typed === undefined ? sheets.filter(({ isHidden }) => !isHidden) : [namedSheet(sheets, typed)])
      .map((sheet) => {
        const xml = archive.text(sheet.path);
        if (xml === undefined) throw damaged();
        return { ...sheet, rows: readSheet(xml, shared) };
      })
      .filter(({ rows }) => rows.length > 0);
    const numeric = filled.filter(({ rows }) => rows.some(({ cells }) => cells.some(isNumeric)));
    const sized = numeric.filter(({ rows }) => findHeader(rows, isSought).score >= sizeScore);
    const sought = isSoughtFirst
      ? sized.filter(({ rows }) => rows[findHeader(rows, isSought).at].cells.map(readHeading).some(isSought))
      : [];
    const candidates = [sought, sized, numeric, filled].find((some) => some.length > 0);
    if (!candidates)
      throw fault("missing", typed === undefined ? "The workbook is empty." : `The sheet ${quote(typed)} is empty.`);
    if (candidates.length > 1) {
      const more = candidates.length > 6 ? `, or one of ${candidates.length - 6} more` : "";
      const advice = either(candidates.slice(0, 6).map(sheetOption));
      throw fault("ambiguous", phrase`Several sheets may hold the sizes; use ${advice}${more}.`, "sheet");
    }
    const [{ name, number, rows }] = candidates;
    const others = sheets.filter((sheet) => sheet.number !== number);
    if (others.length > 0) {
      const names = listed(others, (sheet) => quote(sheet.name) + (sheet.isHidden ? " (hidden)" : ""));
      note("ignored", `The sheet ${quote(name)} was read, and not ${names}.`, "sheet");
    }
    return { name, rows };
  };
  return { sheets: sheets.map(({ name }) => name), read };
}
