// The rows of a sieve analysis: an opening, a standard sieve's number, a class of sizes, or the pan.

import { fault } from "@phipack/core/internal";
import { badCell, lineError, type Note } from "../../messages.js";
import { scaled, unitNamed, unitRatio } from "../../units.js";
import { isNumeric, numberReader, splitUnit } from "../cells/numbers.js";
import { type Cell, cellOf, type Row } from "../cells/rows.js";
import { type Column, type Named, rivalry, type Shares } from "../columns/column.js";
import type { Grid } from "../grid.js";
import { says, sizeRoles } from "../headings/heading.js";
import { fold } from "../headings/words.js";

/** One row. The pan has a size of 0. */
export interface Sieve {
  readonly line: number;
  readonly size: number;
  readonly amount: number;
}

const panWord =
  /^(?:(?:bottom )?pan|bottom|receiver|base|fines|(?:sieb)?boden|(?:auffang)?schale|fond|fondo|fundo|bandeja|поддон|дно|筛底|底盘|底|受け?皿)(?![a-z])/;

export const isPan = ({ cells }: Row): boolean => cells.some((cell) => cell.length < 40 && panWord.test(fold(cell)));

/** The opening in mm of each numbered sieve of ASTM E11. */
// biome-ignore format: a table
const standardSieves: Readonly<Record<string, number>> = {
  4: 4.75, 5: 4, 6: 3.35, 7: 2.8, 8: 2.36, 10: 2, 12: 1.7, 14: 1.4, 16: 1.18, 18: 1, 20: 0.85, 25: 0.71, 30: 0.6, 35: 0.5,
  40: 0.425, 45: 0.355, 50: 0.3, 60: 0.25, 70: 0.212, 80: 0.18, 100: 0.15, 120: 0.125, 140: 0.106, 170: 0.09, 200: 0.075,
  230: 0.063, 270: 0.053, 325: 0.045, 400: 0.038, 450: 0.032, 500: 0.025, 635: 0.02,
};
/** The mesh numbers that only Tyler's series has. */
const tylerMeshes = [28, 48, 65, 150];

/** The sizes that a row stands for. A sieve has no `high`, and the pan no `low`. */
interface Span {
  readonly low?: Cell;
  readonly high?: Cell;
  readonly isStandard?: boolean;
}

const decimal = String.raw`(\d{1,9}(?:[.,]\d{1,9})?)`;
const classOfSizes = new RegExp(
  String.raw`^[-−+<>]? ?${decimal} ?(\p{L}{2})? ?(?:[-–—−~+/]|to|bis|\.\.\.?) ?${decimal} ?(\p{L}{2})?$`,
  "u",
);

export const hasClasses = ({ values }: Column): boolean =>
  values.filter((text) => !isNumeric(text) && classOfSizes.test(text)).length > Math.max(0, values.length - 3) / 2;

/** Whether bare numbers in it are those of standard sieves, as under "Sieve No.". */
function isNumbered(column: Column): boolean {
  return !column.unit && says(column, "sieve") && says(column, "number") && !/tyler|mesh|\bbs\b/i.test(column.text);
}

function spanOf(cell: Cell, column: Column): Span {
  const { text } = cell;
  const as = (digits: string, isStored = false): Cell => ({ ...cell, text: digits, isStored });
  if (text.length > 60) return { low: cell };
  // "No. 4 (4.75 mm)" and "9.5 mm (3/8 in)" give their metric opening.
  const metric = /[([]/.test(text) && /(?<![\d.,])\d[\d.,]* ?(mm|[µμu]m)\b/i.exec(text);
  if (metric) return { low: as(metric[0]) };
  const [, mark, number] = /^(no\.?|nr\.?|n[°º]|#|№)? ?(\d+)$/i.exec(text) ?? [];
  if ((mark || isNumbered(column)) && standardSieves[number]) {
    return { low: as(`${standardSieves[number]} mm`, true), isStandard: true };
  }
  const [, first, own, second, unit = own] = (!isNumeric(text) && classOfSizes.exec(text)) || [];
  if (first) {
    const ends = [`${first} ${own ?? unit ?? ""}`, `${second} ${unit ?? ""}`].map((end) => as(end.trim()));
    return Number(first.replace(",", ".")) === 0 ? { high: ends[1] } : { low: ends[0], high: ends[1] };
  }
  if (/^[-−<＜≤] ?[\d.]|^0+([.,]0+)?$/.test(text)) return {};
  return { low: /^[>＞≥]/.test(text) ? as(text.slice(1).trim()) : cell };
}

export function findOpenings(columns: readonly Column[], named: Named): Column {
  const own = named.diameter ?? named.radius;
  if (typeof own === "number") return columns[own];
  const sizes = columns.filter(
    (column) => (sizeRoles.includes(column.role) || isNumbered(column)) && column.values.length > 0,
  );
  const readable = (column: Column): number =>
    column.values.filter((text) => isNumeric(spanOf({ text, line: 0 }, column).low?.text)).length;
  const merit = (column: Column): number =>
    4 * readable(column) + (column.unit ? 2 + Number(column.unit !== "in") : Number(!isNumbered(column)));
  const best = Math.max(...sizes.map(merit));
  const found = sizes.filter((column) => merit(column) === best);
  if (found.length > 1 && new Set(found.map(({ unit }) => unit)).size < found.length)
    throw rivalry(found, "sieve openings", () => "diameter");
  // Mesh numbers are whole, and rise down the table as the sieves get finer.
  const isMesh = (column: Column): boolean => {
    const numbers = column.values.filter((value) => /^\d+$/.test(value)).map(Number);
    if (isNumbered(column)) return numbers.some((one) => !standardSieves[one]);
    return (
      !column.unit &&
      says(column, "sieve") &&
      numbers.length > 2 &&
      numbers.every((one, k) => (standardSieves[one] || tylerMeshes.includes(one)) && !(one < numbers[k - 1])) &&
      !column.values.some((value) => /\d[.,]\d/.test(value))
    );
  };
  if (found.length > 0 && !isMesh(found[0])) return found[0];
  const mesh = found[0] ?? columns.find(({ role }) => role === "gauge");
  const cause = mesh ? `: ${mesh.name} reads as mesh numbers` : "";
  throw fault("missing", `The sieve analysis has no openings${cause}; add a column such as "Opening (mm)".`, "spheres");
}

/** Reads the sieves, and sorts them from the coarsest down. */
export function readSieves(
  { body, delimiter }: Grid,
  openings: Column,
  shares: Shares,
  units: Column | undefined,
  note: Note,
): { unit?: string; sieves: Sieve[] } {
  const isPassing = shares.role === "passing";
  const rows = body.flatMap((row) => {
    const [size = { text: "", line: row.line }, share] = [cellOf(row, openings.at), cellOf(row, shares.column.at)];
    // A form lists sieves that were not used.
    if (!share || /^[-–—]+$/.test(share.text)) return [];
    const span = spanOf(size, openings);
    const amount = { ...share, text: share.text.replace(/ ?([%％]|k?g)$/, "") };
    return { row, amount, ...(!isNumeric(span.low?.text) && isPan(row) ? {} : span) };
  });
  const ends = rows.flatMap(({ low, high }) => [low ?? [], high ?? []].flat());
  const amounts = rows.map(({ amount }) => amount);
  const read = numberReader(ends, amounts, delimiter);
  const isStandard = rows.some((row) => row.isStandard);
  if (isStandard) note("assumed", "Numbered sieves were given the openings of ASTM E11, such as 4.75 mm for No. 4.");
  let unit = isStandard ? "mm" : openings.unit;
  const lengthOf = (opening: Cell, { cells }: Row): number => {
    // Beside numbered sieves, the coarse ones are in fractions of an inch.
    const implied = isStandard && opening.text.includes("/") ? "in" : undefined;
    const own = splitUnit(opening.text).unit ?? unitNamed(cells[units?.at ?? -1] ?? "") ?? openings.unit ?? implied;
    unit ??= own;
    const ratio = own && unit ? unitRatio(own, unit) : unit ? undefined : 1;
    const size = scaled(Number(read(opening)), ratio ?? Number.NaN);
    if (size > 0 && size < 1e30) return size;
    const wanted = "a length such as 4.75 mm, or a standard sieve such as No. 4";
    throw badCell("sieve opening", opening, wanted);
  };
  const tops: Sieve[] = [];
  const sieves = rows.map(({ row, low, high, amount }) => {
    const { line } = row;
    const value = Number(read(amount));
    if (!(value >= 0 && value < 1e30)) throw badCell("share", amount, "a number, 0 or more");
    const [from, to = from] = [low ? lengthOf(low, row) : 0, high && lengthOf(high, row)];
    if (high && !isPassing) tops.push({ line, size: Math.max(from, to), amount: 0 });
    return { line, size: (isPassing ? Math.max : Math.min)(from, to), amount: value };
  });
  // A class lies between two sieves, and the upper one holds nothing unless it has a class of its own.
  const known = new Set(sieves.map(({ size }) => size));
  for (const top of tops) if (!known.has(top.size)) sieves.push(top);
  sieves.sort((a, b) => b.size - a.size);
  const twice = sieves.find(({ size }, k) => size === sieves[k - 1]?.size);
  if (twice) throw lineError("conflict", twice.line, `The sieve on line ${twice.line} is listed twice.`);
  if (sieves.filter(({ size }) => size > 0).length < 2)
    throw fault("missing", "A sieve analysis needs two sieves or more.", "spheres");
  return { unit, sieves };
}
