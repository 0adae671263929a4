import type { AnyArrangement } from "@phipack/core";
import { objectiveOf, pinnedFlags, writable } from "@phipack/core/internal";
import Papa from "papaparse";
import { each, textFormat } from "./format.js";

/** Quoted, and with an apostrophe before anything that a spreadsheet would take for a formula. */
function textCell(text: string | undefined): string {
  return text ? Papa.unparse([[writable(text)]], { quotes: true, escapeFormulae: /^\s*[=+\-@＝＋－＠]|^[\t\r]/ }) : "";
}

/** The columns that goals add, by their headings. */
function goalColumns(solution: AnyArrangement): [string, readonly unknown[]][] {
  const { problem, spheres } = solution;
  const pins = pinnedFlags(solution);
  const columns: [string, readonly unknown[]][] = [];
  if (spheres[0]?.row !== undefined) columns.push(["row", spheres.map(({ row }) => row)]);
  if (objectiveOf(problem).supply > 1) columns.push(["bin", spheres.map(({ bin = 0 }) => bin)]);
  if (pins.includes(true)) columns.push(["pinned", pins]);
  return columns;
}

export const csv = textFormat({
  extension: ".csv",
  summary: "A table of centres and sizes, for spreadsheets",
  *lines(solution) {
    const { spheres } = solution;
    const { dimension, unit } = solution.problem;
    const extras = goalColumns(solution);
    const axes = Array.from({ length: dimension }, (_, k) => (dimension > 3 ? `x${k + 1}` : "xyz"[k]));
    const unitCell = unit ? `${textCell(unit)},` : "";
    const isForeign = (text: string = ""): boolean => /\P{ASCII}/u.test(writable(text));
    // Excel takes a file for UTF-8 only if it has a byte-order mark.
    const mark = isForeign(unit) || spheres.some(({ label }) => isForeign(label)) ? "\ufeff" : "";
    const headings = ["index", ...axes, "radius", "diameter", ...(unit ? ["unit"] : []), "label"];
    yield mark + [...headings, ...extras.map(([heading]) => heading)].join(",");
    yield* each(spheres, ({ radius, center, label }, i) => {
      const more = extras.map(([, values]) => `,${values[i]}`).join("");
      return `${i},${center.join(",")},${radius},${2 * radius},${unitCell}${textCell(label)}${more}`;
    });
  },
});
