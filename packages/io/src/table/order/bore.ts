// The hole of a ring, or the inside of a conduit: from its bore, or from its wall.
import { Rational } from "@phipack/core";
import { is, phrase } from "@phipack/core/internal";
import { decimalText } from "../../decimal.js";
import { either, lineError } from "../../messages.js";
import { filledCell, readLength, unitOf } from "../cells/lengths.js";
import { type ReadNumber, roughValue } from "../cells/numbers.js";
import type { Row } from "../cells/rows.js";
import { assign, type Column, numbersRows } from "../columns/column.js";
import { type Candidates, type Offer, pickColumn, sortOut } from "../columns/pick.js";
import { says, saysOnly } from "../headings/heading.js";
import type { Meaning } from "../headings/vocabulary.js";

export type BoreColumns = Partial<Record<"innerDiameter" | "innerRadius" | "wall", Column>>;

/** Beside an outer diameter, "ID" is the inner one if its figures are a little smaller. */
export function isBore(column: Column, size: Column): boolean {
  if (column.words[0]?.text !== "id" || !says(size, "outer") || numbersRows(column)) return false;
  return column.cells.every((cell, row) => {
    const ratio = roughValue(cell) / roughValue(size.cells[row]);
    return ratio > 0.1 && ratio < 1;
  });
}

const neutral: Meaning[] = ["filler", "thing", "noun", "either", "carrier"];

/** An "ID" with no unit may be a name, and a "Hole" may be for a bolt. */
export function boreColumns(columns: readonly Column[], size: Column | undefined): Required<Candidates> {
  const isId = (column: Column): boolean => column.role === "title" && says(column, "bore");
  const mayBe = (column: Column): boolean => {
    if (isId(column)) return column.words.length === 1 && column.hasNumbers && !numbersRows(column);
    if (column.role === "gauge" || says(column, "other", "mass", "part", "covering", "count")) return false;
    const isHole =
      column.words.some(({ text }) => /^(hole|loch)$/.test(text)) && (column.unit || column.role === "diameter");
    return column.hasNumbers && Boolean(says(column, "inner", "bore") || isHole);
  };
  return sortOut(columns.filter(mayBe), (column) => {
    if (isId(column))
      return size !== undefined && (isBore(column, size) || (says(size, "outer") && column.at === size.at + 1));
    const isPlain = saysOnly(column, "inner", "bore", "diameter", "radius", "least", ...neutral);
    return says(column, "inner", "bore") && isPlain && !says(column, "nominal");
  });
}

/** A "Thickness" alone is a plate's. "WT" is a wall if it is in a small unit of length, and may be a weight if in none. */
export function wallColumns(columns: readonly Column[]): Required<Candidates> {
  const isWt = ({ text, unit }: Column): boolean =>
    /^w\.?t\b(?!.*(\/|per|kg|lb))/i.test(text) && !/^(k?m|ft)$/.test(unit ?? "");
  const found = columns.filter((column) => column.hasNumbers && (says(column, "wall") || isWt(column)));
  return sortOut(found, (column) =>
    isWt(column) ? column.unit !== undefined : saysOnly(column, "wall", "thickness", ...neutral),
  );
}

/** A row with no bore may have a wall, so both are read. */
export function chooseBore(offer: Offer, size: Column): BoreColumns {
  const { free, named } = offer;
  const isNamed = [named.innerDiameter, named.innerRadius, named.wall].some((at) => typeof at === "number");
  const [bores, walls] = isNamed ? [] : [boreColumns(free, size), wallColumns(free)];
  const isSure = Boolean(bores?.sure.length || walls?.sure.length);
  const pick = (role: keyof BoreColumns, what: string, found: Required<Candidates> | undefined): Column | undefined => {
    const own = (some: readonly Column[] = []): Column[] =>
      some.filter((column) => says(column, "radius") === (role === "innerRadius"));
    return pickColumn(
      offer,
      role,
      what,
      { sure: own(found?.sure), unsure: isSure ? [] : own(found?.unsure) },
      size.unit,
    );
  };
  const innerDiameter = pick("innerDiameter", "bore", bores);
  const innerRadius = innerDiameter ? undefined : pick("innerRadius", "inner radius", bores);
  return { innerDiameter, innerRadius, wall: pick("wall", "wall thickness", walls) };
}

/** The diameter inside two walls, with no rounding error. */
export function insideWalls(outside: number, wall: number): number {
  return Number(decimalText(Rational.of(outside).minus(Rational.of(2 * wall))));
}

/** Gives a row's inner diameter in this unit, or 0 if it is solid. */
export function boreReader(
  { innerDiameter, innerRadius, wall }: BoreColumns,
  to: string | undefined,
  read: ReadNumber,
): (row: Row, outside: number) => number {
  const inner = innerDiameter ?? innerRadius;
  const [boreOf, wallOf] = [inner, wall].map((column) => {
    const units = { from: column && unitOf(column), to };
    return (row: Row, what: string): number | undefined => {
      const cell = filledCell(row, column);
      return cell && readLength(cell, what, units, read, is.gap);
    };
  });
  return (row, outside) => {
    const { line } = row;
    const [given, thickness] = [boreOf(row, "bore"), wallOf(row, "wall thickness")];
    const bore = given && given * (innerDiameter ? 1 : 2);
    if (bore && bore >= outside) {
      throw lineError(
        "conflict",
        line,
        `The bore on line ${line}, ${bore}, must be less than its outside, ${outside}.`,
      );
    }
    if (!thickness) return bore ?? 0;
    const inside = insideWalls(outside, thickness);
    if (inside < 0) {
      throw lineError(
        "conflict",
        line,
        `The wall on line ${line}, ${thickness}, is more than half its outside, ${outside}.`,
      );
    }
    // Tables round their bores. One that is wider than that explains is a nominal size.
    if (!bore || bore <= inside + outside / 100) return bore ?? inside;
    const advice = either([assign("wall", wall), assign(innerDiameter ? "innerDiameter" : "innerRadius", inner)]);
    throw lineError(
      "conflict",
      line,
      phrase`The bore on line ${line} is ${bore}, but its wall leaves ${inside}; use ${advice}.`,
    );
  };
}
