import { is, quote, type Rule } from "@phipack/core/internal";
import { lineError } from "../../messages.js";
import { scaled, unitRatio } from "../../units.js";
import type { Column } from "../columns/column.js";
import { checkFractions } from "../unit.js";
import { type ReadNumber, readDecimal, splitUnit } from "./numbers.js";
import { type Cell, cellOf, type Row } from "./rows.js";

/** A row's cell in a column, unless it is empty or says that there is nothing. */
export function filledCell(row: Row, column: Column | undefined): Cell | undefined {
  const cell = cellOf(row, column?.at);
  return cell && /^([-–—]+|n\/?a|none|solid)$/i.test(cell.text) ? undefined : cell;
}

/** The unit of length in a column's heading, or else the first in its cells. */
export function unitOf(column: Column): string | undefined {
  return column.unit ?? splitUnit(column.values.find((value) => splitUnit(value).unit) ?? "").unit;
}

/** The length in a cell, in the unit `to`. `from` is the unit of a cell that names none. */
export function readLength(
  cell: Cell,
  what: string,
  { from, to }: { readonly from?: string; readonly to?: string },
  read: ReadNumber,
  rule: Rule = is.length,
): number {
  const own = splitUnit(cell.text).unit ?? from ?? to;
  if (own) checkFractions([cell], own);
  const ratio = own && to ? unitRatio(own, to) : 1;
  if (ratio) return scaled(Number(readDecimal(cell, what, rule, read)), ratio);
  throw lineError("conflict", cell.line, `${quote(cell.text)} on line ${cell.line} cannot be converted to ${to}.`);
}
