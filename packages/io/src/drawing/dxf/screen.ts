import { fault, quote } from "@phipack/core/internal";
import { boundaryLimits } from "@phipack/geometry/internal";
import { Lines } from "../../lines.js";
import { badLine } from "../../messages.js";
import { drawingLimits, overLimit } from "../limits.js";
import { readNumber } from "../numbers.js";

const structure = ["SECTION", "ENDSEC", "TABLE", "ENDTAB", "LAYER", "BLOCK", "ENDBLK", "EOF"];
const textCodes = new Set([0, 1, 2, 8, 9]);
const isNumberCode = (code: number): boolean => (code >= 10 && code <= 75) || (code >= 210 && code <= 230);
/** The code of a comment. One after each entity's type holds the number of its line. */
export const lineCode = 999;

type Group = readonly [code: number, value: string, line: number];

function* groupsOf(text: string): Generator<Group> {
  let code: number | undefined;
  for (const [value, line] of new Lines(text.trimStart() === text ? text : text.replace(/^\s*\n/, ""))) {
    if (code !== undefined) yield [code, value, line];
    else if (!/^-?\d{1,4}$/.test(value)) {
      const cause = `line ${line} has ${quote(value)} for a group code`;
      throw badLine(line, `This is not a DXF file, or it is damaged: ${cause}.`);
    }
    code = code === undefined ? Number(value) : undefined;
  }
}

/**
 * A DXF file's text with only its structure, these types of entity and the groups that tell their shape. The parser
 * names no line for a fault, takes a damaged number for NaN, prints unknown groups to standard output and never returns
 * from a damaged table of layers. So all that is refused or left out here.
 */
export function screen(text: string, entityTypes: readonly string[]): string {
  const wanted = new Set([...structure, ...entityTypes]);
  const kept: string[] = [];
  let [type, lastKept, records, points] = ["", "", 0, 0];
  let needsName = false;
  for (const [code, value, line] of groupsOf(text)) {
    const isStray = lastKept === "LAYER" && code === 0 && wanted.has(value) && value !== "LAYER" && value !== "ENDTAB";
    if (
      isStray ||
      (needsName && (code === 0 || (code === 2 ? value === "" : type === "SECTION" && code !== lineCode)))
    ) {
      throw badLine(line, `The DXF file is damaged: the ${lastKept} before line ${line} is not complete.`);
    }
    if (code === 0) type = value;
    if (code === 0 || code === 2) needsName = code === 0 && (type === "SECTION" || type === "BLOCK");
    if (!wanted.has(type) || !(textCodes.has(code) || isNumberCode(code))) continue;
    // Of the header, only the unit is read, and CAD programs put numbers such as 1e99 in the rest.
    if (type === "SECTION" && isNumberCode(code) && code !== 70) continue;
    const number = isNumberCode(code) ? readNumber(value, line) : undefined;
    // The parser takes a layer that is frozen only in new viewports for frozen.
    kept.push(`${code}\n${type === "LAYER" && code === 70 ? Number(value) & 1 : (number ?? value)}`);
    if (code === 10 || code === 11) points++;
    if (points > boundaryLimits.points) throw overLimit("points", boundaryLimits.points);
    if (code !== 0) continue;
    points = 0;
    if (type === "EOF") return kept.join("\n");
    if (++records > drawingLimits.items) throw overLimit("entities", drawingLimits.items);
    if (!structure.includes(type)) kept.push(`${lineCode}\n${line}`);
    lastKept = type;
  }
  if (lastKept === "ENDSEC" && kept.includes("2\nENTITIES")) return `${kept.join("\n")}\n0\nEOF`;
  throw fault("bad-syntax", "The DXF file is cut short: it has no EOF.", "container");
}
