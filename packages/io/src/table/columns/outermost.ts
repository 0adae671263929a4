import { unitRatio } from "../../units.js";
import { roughValue, splitUnit } from "../cells/numbers.js";
import { says } from "../headings/heading.js";
import type { Measure } from "../options.js";
import { type Column, rivalry } from "./column.js";

export const measureOf = ({ role }: Column): Measure => (role === "radius" ? "radius" : "diameter");

/** The size of something inside the thing, or its least size. */
export function isLesser(column: Column): boolean {
  return says(column, "least", "bare") || (says(column, "part") && !says(column, "covering"));
}

/** How strongly a heading claims to be the outermost and largest size. */
function rank(column: Column): number {
  const claims = 2 * Number(says(column, "outer")) + Number(says(column, "covering")) + Number(says(column, "most"));
  return claims - 4 * Number(isLesser(column)) - Number(!column.isClear) - Number(says(column, "either")) / 2;
}

/** A column's size over another's, in each row that has both. */
export function ratios(column: Column, other: Column): number[] {
  const [unit, otherUnit] = [column, other].map((one) => one.unit ?? splitUnit(one.values[0] ?? "").unit);
  const ratio = (unit && otherUnit && unitRatio(unit, otherUnit)) || 1;
  const all = column.cells.map((cell, row) => (ratio * roughValue(cell)) / roughValue(other.cells[row]));
  return all.filter(Number.isFinite);
}

/** Whether one size is the one to pack, rather than the other: its heading allows it, and its figures bear that out. */
function encloses(column: Column, other: Column): boolean {
  const compared = ratios(column, other);
  // The same sizes in two units differ by their rounding.
  const slack = column.unit === other.unit ? 0 : 0.03;
  // A nominal size is a name, which may be a little over the true one.
  const isNamed =
    says(other, "nominal") && !says(other, "outer", "covering") && says(column, "outer") && column.isClear;
  if (compared.some((ratio) => ratio < 1 - (isNamed ? 0.1 : slack))) return false;
  const [own, rival] = [rank(column), rank(other)];
  if (compared.length > 0 && compared.every((ratio) => ratio <= 1 + slack)) {
    return own > rival || (own === rival && column.at < other.at);
  }
  if (own > rival) return true;
  const layers = (one: Column): string =>
    one.words.flatMap((word) => (says({ words: [word] }, "covering") ? word.text : [])).join();
  return compared.length > 0 && column.isClear && own >= 0 && layers(column) !== layers(other);
}

/** A tray's schedule multiplies each diameter by its count, under a heading such as "Total OD". */
function isProduct(column: Column, sizes: readonly Column[]): boolean {
  const isMultiple = (ratio: number): boolean => ratio > 0.99 && Math.abs(ratio - Math.round(ratio)) < 0.01;
  const isOf = (other: Column): boolean => {
    const compared = says(other, "total") ? [] : ratios(column, other);
    return compared.length > 0 && compared.every(isMultiple);
  };
  return says(column, "total") && sizes.slice(0, 12).some(isOf);
}

export function outermost(columns: readonly Column[], measure: Measure): Column | undefined {
  const headed = columns.filter(({ role }) => role === measure);
  const filled = headed.filter(({ values }) => values.length > 0);
  // A drum or a gland has a diameter too.
  const own = filled.filter(
    (column) => (!says(column, "carrier") || says(column, "over")) && !isProduct(column, filled),
  );
  const candidates = own.length > 0 ? own : filled;
  if (candidates.length === 0) return headed.find(({ isClear }) => isClear);
  const found = candidates
    .slice(0, 12)
    .find((column) => candidates.every((other) => other === column || encloses(column, other)));
  if (found) return found;
  const likely = candidates.filter((column) => !isLesser(column));
  throw rivalry(likely.length > 1 ? likely : candidates, measure, measureOf);
}

export function isLarger(column: Column, other: Column): boolean {
  const compared = ratios(column, other);
  return compared.some((ratio) => ratio > 1) && compared.every((ratio) => ratio >= 1 && ratio < 20);
}
