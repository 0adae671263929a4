import { phrase, stockRules } from "@phipack/core/internal";
import { badCell, lineError } from "../../messages.js";
import { scaled, unitNamed, unitRatio } from "../../units.js";
import { filledCell } from "../cells/lengths.js";
import { type ReadNumber, readDecimal } from "../cells/numbers.js";
import { type Basis, splitAmount, splitBasis } from "../cells/rates.js";
import type { Row } from "../cells/rows.js";
import { assign, type Column, doubt } from "../columns/column.js";
import { type Offer, pickColumn, sortOut } from "../columns/pick.js";
import { readHeading, says, saysOnly } from "../headings/heading.js";
import { ofStock, type Shape } from "./shape.js";

const currency =
  /(?:\b\p{Lu}{1,2})?\p{Sc}|(?<!\p{L})(?:eur(?:os?)?|usd|gbp|chf|cad|aud|nzd|jpy|cny|rmb|inr|idr|krw|sek|nok|dkk|pln|czk|huf|ron|try|rub|uah|brl|mxn|zar|aed|sgd|kr|zł|kč|fr|rs|руб|грн|元|円|원)(?!\p{L})\.?/giu;

const withoutCurrency = (text: string): string => text.replace(currency, " ");

/** What a cell such as "m²", "€/kg" or "per sheet" says that a price is for. */
const basisIn = (text: string): Basis | undefined => splitBasis(text).basis ?? splitBasis(`/${text}`).basis;

/** A column such as "Currency" or "Price unit". */
function isTerms({ values }: Column): boolean {
  const isTerm = (text: string): boolean =>
    !/^\d/.test(text) && (basisIn(text) !== undefined || withoutCurrency(text).trim() === "");
  return (
    values.some(isTerm) &&
    values.every((text) => isTerm(text) || saysOnly(readHeading(splitBasis(text).rest), "each", ...ofStock))
  );
}

/** A column of units may be the sizes', or a weight's. It is the price's if it says so or follows it, or has areas. */
export function priceTerms({ all, free }: Offer, price: Column): Column[] {
  return free.filter((column) => {
    if (!isTerms(column) || !(says(column, "price", "unit") || /curr|währ|devise|moneda|^per$/i.test(column.text)))
      return false;
    const isLength = column.values.some((text) => unitNamed(text));
    if (says(column, "price") || column.at === price.at + 1)
      return !isLength || column.values.some((text) => /^(m|ft)$/.test(text));
    return !isLength && !says(all[column.at - 1] ?? column, "mass", "payload", "load") && !says(column, "mass");
  });
}

/** A price for one comes before a price for each square metre. A total is the worth of the whole row. */
export function choosePrice(offer: Offer): Column | undefined {
  const found = offer.free.filter(
    (column) => (says(column, "price") || withoutCurrency(column.text) !== column.text) && !isTerms(column),
  );
  const { sure, unsure } = sortOut(found, ({ text }) => {
    const heading = readHeading(withoutCurrency(splitBasis(text).rest));
    const isBulk = /pack|bundle/i.test(text) || heading.unit !== undefined;
    return !isBulk && saysOnly(heading, "price", "each", "net", ...ofStock);
  });
  const each = sure.filter(({ text }) => (splitBasis(text).basis?.kind ?? "piece") === "piece");
  return pickColumn(offer, "price", "price of one", { sure: each.length > 0 ? each : sure, unsure });
}

interface Context {
  readonly unit: string | undefined;
  /** Whether the containers are cross-sections, such as conduits, so that a price per length ranks them rightly. */
  readonly isSection: boolean;
  readonly terms: readonly Column[];
  readonly read: ReadNumber;
}

const advice = phrase`or use ${assign("price")} to use the least stock`;

/** A row's price as it is written, with its currency and what it is for. */
function readPrice(
  row: Row,
  column: Column,
  { terms, read }: Context,
): { price: number; money?: string; basis: Basis } {
  const { line } = row;
  const cell = filledCell(row, column);
  const message = phrase`There is no price on line ${line}; give one, 0 if it is free, ${advice}.`;
  if (!cell) throw lineError("missing", line, message);
  const { digits, words } = splitAmount(cell.text);
  const own = splitBasis(words);
  if (!saysOnly(readHeading(withoutCurrency(own.rest)), "each", "stock")) throw badCell("price", cell, "a number");
  const price = Number(readDecimal({ ...cell, text: digits }, "price", stockRules.cost, (one) => read(one, true)));
  const beside = terms.map(({ at }) => row.cells[at] ?? "");
  const basis = own.basis ?? beside.map(basisIn).find(Boolean) ?? splitBasis(column.text).basis;
  return {
    price,
    money: [words, ...beside].join(" ").match(currency)?.[0],
    basis: basis ?? { kind: "piece", times: 1 },
  };
}

/** Gives the price of one container. */
export function priceReader(column: Column, context: Context): (row: Row, shape: Shape) => number {
  const { unit, isSection } = context;
  const firsts = new Map<string, string>();
  function refuseChange(what: string, own: string | undefined, line: number): void {
    if (own && !firsts.has(what)) firsts.set(what, own);
    if (!own || own === firsts.get(what)) return;
    const message = `The price on line ${line} is ${own}, but one above is ${firsts.get(what)}; use one ${what}.`;
    throw lineError("conflict", line, message);
  }
  return (row, { container, size }) => {
    const { price, money, basis } = readPrice(row, column, context);
    const { kind, unit: per = "", times } = basis;
    if (price === 0) return 0;
    refuseChange("currency", money && `in ${money}`, row.line);
    refuseChange("basis", kind === "length" ? `for ${times} ${per}` : "not by length", row.line);
    if (kind === "piece") return scaled(price, 1 / times);
    if (kind === "length" && isSection) return price;
    const sides = (container.sides ?? []) as readonly number[];
    const ratio = unit && unitRatio(unit, per);
    if (kind === "area" && ratio && sides.length < 3) {
      const area = size ? Math.PI * size * size : sides[0] * sides[1];
      return scaled(price, scaled(area, ratio * ratio) / times);
    }
    const what =
      kind === "area" && !unit ? `per ${per}², and the sizes have no unit` : `by ${kind}, not for one container`;
    throw doubt(phrase`The price on line ${row.line} is ${what}; give the price of one, ${advice}.`);
  };
}
