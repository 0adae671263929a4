import { rowRules } from "@phipack/core/internal";
import { badCell } from "../../messages.js";
import { massRatio, massUnitNamed, scaled } from "../../units.js";
import type { Column } from "../columns/column.js";
import { type Heading, readHeading } from "../headings/heading.js";
import { filledCell } from "./lengths.js";
import { type ReadNumber, readDecimal } from "./numbers.js";
import { type Basis, splitAmount, splitBasis } from "./rates.js";
import type { Row } from "./rows.js";

/** A heading, or the words after a number, with the unit of mass taken out. */
export interface MassHeading extends Pick<Heading, "words"> {
  readonly mass?: string;
  readonly basis?: Basis;
}

function readMassHeading(text: string): MassHeading {
  const { basis, rest } = splitBasis(text);
  // "Mass / kg" is in kilograms.
  let mass = basis?.kind === "mass" ? basis.unit : undefined;
  const { words, unit } = readHeading(
    rest.replace(/(?:\b(?:in|en) )?(\p{L}+)/gu, (whole, word) => {
      mass = massUnitNamed(word) ?? mass;
      return massUnitNamed(word) ? " " : whole;
    }),
  );
  const implied = unit ? ({ kind: "length", unit, times: 1 } as const) : undefined;
  return { words, mass, basis: basis && basis.kind !== "mass" ? basis : implied };
}

/** The heading together with the unit after the first number that has one. */
export function massHeadingOf({ text, values }: Column): MassHeading {
  const first = values.slice(0, 100).find((value) => /\d/.test(value) && splitAmount(value).words);
  return readMassHeading(`${text} ${splitAmount(first ?? "").words}`);
}

/** Such as "kg", "kg/m", or "/m" for a mass per metre in no stated unit. */
const symbolOf = ({ mass = "", basis }: MassHeading): string => (basis?.unit ? `${mass}/${basis.unit}` : mass);

export interface Masses {
  readonly unit: string;
  of(row: Row): number | undefined;
}

/** Reads a column's masses in the unit of its first. A unit may be in the heading, in a cell, or in the next cell. */
export function massReader(column: Column, what: string, read: ReadNumber, next: Column | undefined): Masses {
  const isUnit = (text: string): boolean => readMassHeading(text).words.length === 0;
  const isBeside =
    next?.values.length && [...new Set(next.values)].every((text) => isUnit(text) && readMassHeading(text).mass);
  const own = isBeside ? readMassHeading(`${column.text} ${next.values[0]}`) : massHeadingOf(column);
  const unit = symbolOf(own);
  const ratios = new Map<string, number | undefined>();
  const ratioFor = (words: string): number | undefined => {
    const stated = words ? readMassHeading(`${column.text} ${words}`) : own;
    const ratio = isUnit(words) ? massRatio(symbolOf(stated), unit) : undefined;
    return ratio && ratio / (stated.basis?.times ?? 1);
  };
  const of = (row: Row): number | undefined => {
    const cell = filledCell(row, column);
    if (!cell) return undefined;
    const { digits, words: after } = splitAmount(cell.text);
    const words = after || (isBeside && row.cells[next.at]) || "";
    if (!ratios.has(words)) ratios.set(words, ratioFor(words));
    const ratio = ratios.get(words);
    if (!ratio) throw badCell(what, cell, `a number${unit && ` in ${unit}`}`);
    return scaled(Number(readDecimal({ ...cell, text: digits }, what, rowRules.mass, (one) => read(one, true))), ratio);
  };
  return { unit, of };
}
