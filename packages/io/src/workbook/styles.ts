import { massUnitNamed, unitNamed } from "../units.js";
import { attribute, elements, first } from "./xml.js";

/** Turns a stored number into what its cell means. */
export type Show = (value: number) => string;

const percentage: Show = (value) => `${Number((100 * value).toPrecision(15))}%`;

/** A spreadsheet makes a date of "3/8" or "1.5", and stores that as a large number, which must not pass for a size. */
const date: Show = (days) => `date ${new Date(Date.UTC(1899, 11, 30) + 864e5 * days).toJSON()?.slice(0, 10) ?? days}`;

function showOf(id: number, code: string | undefined): Show {
  if (code === undefined) {
    if (id === 9 || id === 10) return percentage;
    const isDate = [
      [14, 22],
      [27, 36],
      [45, 47],
      [50, 58],
    ].some(([least, most]) => id >= least && id <= most);
    return isDate ? date : String;
  }
  const [positive] = code.slice(0, 255).split(";");
  const literal = /"[^"]*"|\\./g;
  const bare = positive.replace(literal, "").replace(/\[[^\]]*\]|[_*].|general/gi, "");
  if (/[ymdhs]/i.test(bare) && !/[#?]|^0/.test(bare)) return date;
  if (bare.includes("%")) return percentage;
  // A format such as 0.0 "mm" shows a unit after the number.
  const shown = (positive.match(literal) ?? [])
    .map((part) => (part[0] === '"' ? part.slice(1, -1) : part[1]))
    .join("")
    .trim();
  const isUnit =
    unitNamed(shown) || massUnitNamed(shown) || /^(mm[²2]|awg)$|\/ ?(k?m|ft|(m|ft)[²2]|kg|t|lb)$/i.test(shown);
  return isUnit ? (value) => `${value} ${shown}` : String;
}

/** How each of a workbook's cell styles shows a number. */
export function readStyles(xml: string): Show[] {
  const codes = new Map<string | undefined, string | undefined>();
  for (const format of elements(first(xml, "numFmts")?.content ?? "", "numFmt")) {
    codes.set(attribute(format, "numFmtId"), attribute(format, "formatCode"));
  }
  const shows: Show[] = [];
  for (const style of elements(first(xml, "cellXfs")?.content ?? "", "xf")) {
    const id = attribute(style, "numFmtId");
    // Excel allows no more styles than this.
    if (shows.push(showOf(Number(id), codes.get(id))) > 2 ** 16) break;
  }
  return shows;
}
