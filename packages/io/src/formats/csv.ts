import Papa from "papaparse";
import { textFormat } from "./format.js";

/** Quoted, and with an apostrophe before anything that a spreadsheet would take for a formula. */
function textCell(text: string | undefined): string {
  return text ? Papa.unparse([[text]], { quotes: true, escapeFormulae: /^\s*[=+\-@＝＋－＠]|^[\t\r]/ }) : "";
}

export const csv = textFormat({
  extension: ".csv",
  summary: "A table of centres and sizes, for spreadsheets",
  lines({ problem: { dimension, unit }, spheres }) {
    const axes = Array.from({ length: dimension }, (_, k) => (dimension > 3 ? `x${k + 1}` : "xyz"[k]));
    const unitCell = unit ? `${textCell(unit)},` : "";
    const rows = spheres.map(({ radius, center, label }, i) => {
      return `${i},${center.join(",")},${radius},${2 * radius},${unitCell}${textCell(label)}`;
    });
    // Excel takes a file for UTF-8 only if it has a byte-order mark.
    const mark = [unit, ...spheres.map(({ label }) => label)].some((text) => /\P{ASCII}/u.test(text ?? ""))
      ? "\ufeff"
      : "";
    return [`${mark}index,${axes.join(",")},radius,diameter,${unit ? "unit," : ""}label`, ...rows];
  },
});
