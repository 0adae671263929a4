import { limits, type SphereRow } from "@phipack/core";
import { lineError, quote } from "../messages.js";
import type { Particle } from "../particles/particle.js";
import { type ReadNumber, splitUnit } from "./cells/numbers.js";
import { type Cell, cellOf, type Row } from "./cells/rows.js";
import type { Chosen } from "./columns/choose.js";
import { type Column, doubt, flag } from "./columns/column.js";
import { isAny } from "./columns/count.js";
import { pieces } from "./columns/quantity.js";
import { fold } from "./headings/words.js";

export const lengthKeys = ["radius", "diameter", "wallClearance"] as const;

/** A row of a table: as a problem holds it, and with every digit if it has coordinates. */
export interface Entry {
  readonly line: number;
  readonly row: SphereRow;
  readonly particle?: Particle;
}

/** A count such as "3 pcs" or "3x", as its number alone. */
function bareCount(cell: Cell): Cell {
  const [, before, digits, after] =
    /^([x×]?) ?([\d０-９][\d０-９.,' ]{0,20}?) ?(\p{L}{0,8}\.?|×)$/u.exec(cell.text) ?? [];
  return before || (after && pieces.test(after)) ? { ...cell, text: digits } : cell;
}

export function readCount(row: Row, column: Column | undefined, read: ReadNumber): number | "any" {
  const cell = cellOf(row, column?.at);
  if (!cell || !column) return 1;
  const { text, line } = cell;
  if (row.merged?.includes(column.at)) {
    const message = `The count on line ${line} is merged with the one above, so it may be for each row or for all`;
    throw lineError(line, `${message}; give each row its own.`);
  }
  if (isAny(text)) return "any";
  const exact = splitUnit(text).unit ? Number.NaN : Number(read(bareCount(cell), true));
  // A formula may leave a rounding error, which a spreadsheet does not show.
  const count = cell.isStored ? Number(exact.toPrecision(15)) : exact;
  if (Number.isInteger(count) && count >= 0 && count <= limits.count) return count;
  const wanted = count > limits.count ? `within the limit of ${limits.count}` : "a whole number, 0 or more";
  const advice = count > 0 && count <= limits.count ? `; if ${column.name} is no count, add ${flag("count")}` : "";
  throw lineError(line, `The count on line ${line} must be ${wanted}, not ${quote(text)}${advice}.`);
}

function readLength(cell: Cell, key: (typeof lengthKeys)[number], read: ReadNumber): string {
  const { smallestLength: least, largestLength: most } = limits;
  const decimal = read(cell) ?? "NaN";
  const value = Number(decimal);
  const mayBeZero = key === "wallClearance";
  if (mayBeZero && value === 0) return "0";
  if (value >= least && value <= most) return decimal;
  const wanted =
    value > 0 ? `within the limits of ${least} and ${most}` : `${mayBeZero ? "zero or " : ""}a positive number`;
  throw lineError(cell.line, `The ${key} on line ${cell.line} must be ${wanted}, not ${quote(cell.text)}.`);
}

function readYes(cell: Cell | undefined, column: Column | undefined): boolean {
  const word = fold(cell?.text ?? "");
  if (/^(y|yes|true|1|x|✓|✔|ja|j|wahr|oui|vrai|si|sim|да|是|required|pinned)$/.test(word)) return true;
  if (!cell || /^(n|no|false|0|-|nein|falsch|non|faux|nao|нет|否|optional)$/.test(word)) return false;
  throw lineError(cell.line, `On line ${cell.line}, ${column?.name} must say yes or no, not ${quote(cell.text)}.`);
}

function readAmount(cell: Cell, what: string, least: number, read: ReadNumber): string {
  const decimal = read(cell, what === "value");
  if (decimal && Number(decimal) >= least && Number(decimal) <= limits.largestLength) return decimal;
  const wanted = `a number from ${least} to ${limits.largestLength}`;
  throw lineError(cell.line, `The ${what} on line ${cell.line} must be ${wanted}, not ${quote(cell.text)}.`);
}

function readCenter(row: Row, columns: readonly Column[], read: ReadNumber): string[] | undefined {
  const cells = columns.flatMap(({ at }) => cellOf(row, at) ?? []);
  if (cells.length === 0) return undefined;
  if (cells.length < columns.length) throw lineError(row.line, `A coordinate is missing on line ${row.line}.`);
  return cells.map((cell) => readAmount(cell, "coordinate", -limits.largestLength, read));
}

export function readEntry(written: Row, count: number | "any", chosen: Chosen, read: ReadNumber): Entry {
  const cell = (key: Exclude<keyof Chosen, "center">): Cell | undefined => cellOf(written, chosen[key]?.at);
  const [radius, diameter, wallClearance] = lengthKeys.map((key) => {
    const own = cell(key);
    return own && readLength(own, key, read);
  });
  const { line } = written;
  const size = radius ?? diameter;
  if (!size) throw lineError(line, `There is no size on line ${line} (${quote(written.cells.join(" ").trim())}).`);
  if (radius && diameter && Math.abs(Number(diameter) / Number(radius) - 2) > 1e-9) {
    const flags = `${flag("radius", chosen.radius)} or ${flag("diameter", chosen.diameter)}`;
    throw doubt(`The diameter on line ${line} is not twice the radius; add ${flags}.`);
  }
  const measure = radius ? "radius" : "diameter";
  // The apostrophe is how a spreadsheet, and the .csv writer, keep such a label from being a formula.
  const label = cell("label")?.text.replace(/^'(?=[=+\-@])/, "");
  const [value, bin] = (["value", "bin"] as const).map((key) => {
    const own = cell(key);
    return own && Number(readAmount(own, key, 0, read));
  });
  const row = {
    [measure]: Number(size),
    ...(count !== 1 && { count }),
    ...(label && { label }),
    ...(wallClearance && { wallClearance: Number(wallClearance) }),
    ...(value !== undefined && { value }),
    ...(readYes(cell("required"), chosen.required) && { required: true }),
  };
  const center = readCenter(written, chosen.center, read);
  const isPinned = chosen.pinned && readYes(cell("pinned"), chosen.pinned);
  if (isPinned && !center) throw lineError(line, `The sphere on line ${line} is pinned, but has no coordinates.`);
  return { line, row, particle: center && { measure, size, center, isPinned, bin } };
}
