// The cells of a .csv file.
import { writable } from "@phipack/core/internal";
import Papa from "papaparse";

/** Text is quoted, with an apostrophe before anything that a spreadsheet would take for a formula. */
export function cell(value: string | number | boolean | undefined = ""): string {
  if (typeof value !== "string" || value === "") return String(value);
  return Papa.unparse([[writable(value)]], { quotes: true, escapeFormulae: /^\s*[=+\-@＝＋－＠]|^[\t\r]/ });
}

/** What a file with these texts starts with. Excel takes it for UTF-8 only if it has a byte-order mark. */
export const markFor = (texts: readonly unknown[]): string =>
  texts.some((text) => typeof text === "string" && /\P{ASCII}/u.test(writable(text))) ? "\ufeff" : "";
