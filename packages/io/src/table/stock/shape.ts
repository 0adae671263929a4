// The container of a row of stock: a rectangle or cuboid by its sides, or a ball by its inside diameter.
import type { StockRow } from "@phipack/core";
import { fault, phrase, quote } from "@phipack/core/internal";
import { badCell, either, lineError, listed } from "../../messages.js";
import { filledCell, readLength, unitOf } from "../cells/lengths.js";
import { isNumeric, type ReadNumber, splitUnit } from "../cells/numbers.js";
import { type Cell, cellsOf, type Row } from "../cells/rows.js";
import { assign, type Column, doubt } from "../columns/column.js";
import { type Offer, pickColumn, sortOut } from "../columns/pick.js";
import { type Heading, says, saysOnly } from "../headings/heading.js";
import type { Meaning } from "../headings/vocabulary.js";
import { boreColumns, insideWalls, wallColumns } from "../order/bore.js";

/** Each side, with the letters that stand for it. */
const sideLetters = { width: /^[wbx]$/, length: /^[ly]$/, depth: /^$/, height: /^[hz]$/ } as const;
type Side = keyof typeof sideLetters;
const sideNames = Object.keys(sideLetters) as Side[];

export const ofStock: Meaning[] = ["filler", "stock", "carrier", "thing", "noun", "either"];

function sideOf({ words }: Heading): Side | undefined {
  const [word, ...more] = words.filter(
    (one) => !says({ words: [one] }, ...ofStock, "inner", "outer", "allowed", "load", "size"),
  );
  if (!word || more.length > 0) return undefined;
  return sideNames.find((side) => word.meanings.includes(side) || sideLetters[side].test(word.text));
}

/** Whether a heading marks a table as one of stock, and not of parts. A length does not, as pipes have one. */
export const isOfStock = (heading: Heading): boolean =>
  heading.role !== undefined && (sideOf(heading) === "width" || (says(heading, "price") && heading.words.length === 1));

/** Whether a column may hold a container's size. */
export const maySize = (heading: Heading): boolean =>
  sideOf(heading) !== undefined || says(heading, "inner", "bore", "diameter", "radius");

/** The parts of "1250 x 2500 mm", each with any unit. */
function splitSides(text: string): string[] | undefined {
  const parts = text.split(/\s*[x×*х]\s*/i);
  const { unit } = splitUnit(parts[parts.length - 1]);
  if (parts.length < 2 || parts.length > 3 || !parts.every(isNumeric)) return undefined;
  return parts.map((part) => (unit && !splitUnit(part).unit ? `${part} ${unit}` : part));
}

export interface ShapeColumns {
  /** In the table's order, but with a height last. */
  readonly sides: readonly (readonly [Side, Column])[];
  readonly joined?: Column;
  readonly round?: Column;
  readonly isRadius: boolean;
  /** If there is one, `round` is the outside. */
  readonly wall?: Column;
}

export const shapeColumns = ({ sides, joined, round, wall }: ShapeColumns): Column[] =>
  [...sides.map(([, column]) => column), joined, round, wall].filter((column) => column !== undefined);

function chooseSides(offer: Offer): ShapeColumns["sides"] {
  const sides = sideNames.flatMap((side) => {
    const found = offer.free.filter((column) => column.hasNumbers && sideOf(column) === side);
    const inner = found.filter((column) => says(column, "inner", "allowed", "load"));
    const candidates = sortOut(inner.length > 0 ? inner : found, (column) => !says(column, "outer"));
    const column = pickColumn(offer, side, `inside ${side}`, candidates);
    return column ? [[side, column] as const] : [];
  });
  const place = ([side, { at }]: (typeof sides)[number]): number => (side === "height" ? Infinity : at);
  return sides.length < 2 ? [] : sides.sort((a, b) => place(a) - place(b));
}

/** A bore comes first. An outside or nominal diameter is not the room inside, unless a wall is taken from it. */
function chooseRound(offer: Offer): Pick<ShapeColumns, "round" | "isRadius" | "wall"> {
  const { all, free, named } = offer;
  const given = all[named.diameter ?? named.radius ?? -1];
  if (given || named.diameter === null) return { round: given, isRadius: given !== all[named.diameter ?? -1] };
  const sizes = free.filter(({ role, hasNumbers }) => (role === "diameter" || role === "radius") && hasNumbers);
  const bores = boreColumns(free, sizes[0]);
  const [wall] = bores.sure.length > 0 ? [] : wallColumns(free).sure;
  const isPlain = (column: Column): boolean =>
    wall ? column.isClear : saysOnly(column, "diameter", "radius", ...ofStock) && !says(column, "outer", "nominal");
  const { sure, unsure } = sortOut(sizes, isPlain);
  const doubtful = [...bores.unsure.filter(({ role }) => role !== "title" || sizes.length > 0), ...unsure];
  const round = pickColumn(
    offer,
    "diameter",
    "inside diameter",
    bores.sure.length > 0 ? bores : { sure, unsure: doubtful },
  );
  return { round, isRadius: round !== undefined && says(round, "radius"), wall: round && wall };
}

export function chooseShape(offer: Offer): ShapeColumns {
  const sides = chooseSides(offer);
  const mayJoin = sides.length > 0 ? [] : offer.free.filter(({ values }) => values.some(splitSides));
  const inner = mayJoin.filter((column) => says(column, "inner"));
  const joins = sortOut(inner.length > 0 ? inner : mayJoin, (column) => !says(column, "outer"));
  const joined = pickColumn(offer, "sides", "inside size", joins);
  const shape = { sides, joined, ...chooseRound(offer) };
  if (sides.length > 0 || joined || shape.round) return shape;
  const header = listed(offer.all, ({ text }) => quote(text), 8);
  const size = offer.free.find(({ role, hasNumbers }) => role === "size" && hasNumbers);
  const advice = size
    ? phrase`; if ${size.name} is the inside diameter, use ${assign("diameter", size)}`
    : phrase`; name a column with, for example, ${assign("width", { key: "HEADING" })}`;
  const needs = "Stock needs a width and a length, a size such as 1250x2500, or a bore";
  throw fault("missing", phrase`${needs}, but the header has ${header}${advice}.`, "stock");
}

/** Three sides make a cuboid. Where they may be a cross-section and its run, the user must say which two count. */
export function refuseThirdSide({ sides }: ShapeColumns, dimension: number | undefined): void {
  const isMixed = new Set(sides.map(([, column]) => unitOf(column))).size > 1;
  if (sides.length <= (dimension ?? (isMixed ? 2 : 3))) return;
  const advice = either(sides.map(([side]) => assign(side)));
  const cause = dimension ? `there are ${dimension} dimensions` : "they may not all be sides";
  const more = dimension || sides.length > 3 ? "" : ", or give the dimension as 3";
  throw doubt(
    phrase`The stock has ${listed(sides, ([, { name }]) => name, 4)}, but ${cause}; leave one out with ${advice}${more}.`,
  );
}

/** Every length in these columns, with a cell such as "1250x2500" as two. */
export function lengthsIn(body: readonly Row[], shape: ShapeColumns): Cell[] {
  const cells = shapeColumns(shape).flatMap(({ at }) => cellsOf(body, at));
  return cells.flatMap((cell) => splitSides(cell.text)?.map((text) => ({ ...cell, text })) ?? cell);
}

export type Shape = Pick<StockRow, "container" | "size">;

interface Context {
  readonly unit: string | undefined;
  readonly dimension: number | undefined;
  readonly read: ReadNumber;
}

/** The reader takes a row, and the unit that the row gives for its own numbers, if any. */
export function shapeReader(
  shape: ShapeColumns,
  { unit: to, dimension, read }: Context,
): (row: Row, unit: string | undefined) => Shape {
  const units = new Map(shapeColumns(shape).map((one): [Column | undefined, string | undefined] => [one, unitOf(one)]));
  return (row, own): Shape => {
    const { line } = row;
    const lengthIn = (column: Column | undefined, what: string, cell = filledCell(row, column)): number | undefined => {
      // A side of "1,250" is no surprise, so the table's decimal mark decides it.
      const number: ReadNumber = (one) => read(one, what === "side" && /^\d+[.,]\d\d0\b/.test(one.text));
      return cell && readLength(cell, what, { from: column?.unit ?? own ?? units.get(column), to }, number);
    };
    const whole = filledCell(row, shape.joined);
    const parts = whole && splitSides(whole.text);
    if (whole && !parts) throw badCell("size", whole, "two or three sides, such as 1250x2500");
    const given =
      whole && parts
        ? withoutThickness(
            parts.map((text) => lengthIn(shape.joined, "side", { ...whole, text }) as number),
            dimension,
          )
        : shape.sides.map(([, column]) => lengthIn(column, "side"));
    const sides = given.filter((side) => side !== undefined);
    const [round, wall] = [lengthIn(shape.round, "diameter"), lengthIn(shape.wall, "wall thickness")];
    if (round && sides.length > 1) {
      const advice = either([assign("diameter"), assign(shape.sides[0]?.[0] ?? "sides")]);
      throw lineError("ambiguous", line, phrase`Line ${line} has both sides and a diameter; use ${advice}.`);
    }
    if (round) {
      if (shape.wall && !wall) throw lineError("missing", line, `There is no wall thickness on line ${line}.`);
      const size = insideWalls(round * (shape.isRadius ? 2 : 1), wall ?? 0) / 2;
      if (size > 0) return { container: { type: "ball" }, size };
      throw lineError("conflict", line, `The wall on line ${line} leaves no room inside.`);
    }
    if (sides.length > 1 && sides.length === given.length) return { container: { type: "rectangle", sides } };
    throw lineError("missing", line, `A size is missing on line ${line} (${quote(row.cells.join(" ").trim())}).`);
  };
}

/** In "2500x1250x3" the 3 is the sheet's thickness, unless cuboids are asked for. */
function withoutThickness(sides: readonly number[], dimension: number | undefined): readonly number[] {
  const [least, middle] = sides.toSorted((a, b) => a - b);
  return sides.length === 3 && dimension !== 3 && 10 * least < middle ? sides.filter((side) => side !== least) : sides;
}
