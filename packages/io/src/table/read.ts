import { InputError, limits, type Problem, type SphereGroup } from "@phipack/core";
import { lineError, type OnNote, quote, tooMany } from "../messages.js";
import { unitNamed } from "../units.js";
import { withCleanBody } from "./body.js";
import { type Columns, findColumns, type Measure } from "./columns.js";
import { findLayout, type Layout } from "./layout.js";
import { type Cell, numberReader, splitUnit } from "./numbers.js";
import type { Row } from "./rows.js";

type ReadNumber = ReturnType<typeof numberReader>;

const lengthKeys = ["radius", "diameter", "wallClearance"] as const;

function cellOf({ line, cells }: Row, column: number | undefined): Cell | undefined {
  const text = column === undefined ? undefined : cells[column];
  return text ? { text, line } : undefined;
}

function cellsOf(body: readonly Row[], column: number | undefined): Cell[] {
  return column === undefined ? [] : body.flatMap((row) => cellOf(row, column) ?? []);
}

/** The one unit that the headings, the lengths and any column of units name. Nothing is converted. */
function findUnit({ headings, body }: Layout, columns: Columns, lengths: readonly Cell[]): string | undefined {
  let found: { unit: string; place: string } | undefined;
  const see = (unit: string | undefined, place: string): void => {
    if (unit) found ??= { unit, place };
    if (!unit || !found || found.unit === unit) return;
    throw new InputError(`The table has ${found.unit} ${found.place} but ${unit} ${place}; use one unit.`, "unit");
  };
  for (const key of lengthKeys) see(headings[columns[key] ?? -1]?.unit, "in the header");
  for (const { text, line } of lengths) see(splitUnit(text).unit, `on line ${line}`);
  for (const { text, line } of cellsOf(body, columns.unit)) {
    // In a parts list, this column may be about the count.
    if (!/^(pcs?|pieces?|ea|each|stk?|stück)\.?$/i.test(text)) see(unitNamed(text) ?? text, `on line ${line}`);
  }
  return found?.unit;
}

function readCount(cell: Cell | undefined, read: ReadNumber): number {
  if (!cell) return 1;
  const { text, line } = cell;
  const count = splitUnit(text).unit ? Number.NaN : read(cell, true);
  if (Number.isInteger(count) && count >= 0 && count <= limits.count) return count;
  const wanted = count > limits.count ? `within the limit of ${limits.count}` : "a whole number, 0 or more";
  throw lineError(line, `The count on line ${line} must be ${wanted}, not ${quote(text)}.`);
}

function readLength(cell: Cell, key: (typeof lengthKeys)[number], read: ReadNumber): number {
  const { smallestLength: least, largestLength: most } = limits;
  const value = read(cell, false);
  const mayBeZero = key === "wallClearance";
  if ((value >= least && value <= most) || (mayBeZero && value === 0)) return Math.abs(value);
  const wanted =
    value > 0 ? `within the limits of ${least} and ${most}` : `${mayBeZero ? "zero or " : ""}a positive number`;
  throw lineError(cell.line, `The ${key} on line ${cell.line} must be ${wanted}, not ${quote(cell.text)}.`);
}

function readGroup(row: Row, count: number, columns: Columns, read: ReadNumber): SphereGroup {
  const [radius, diameter, wallClearance] = lengthKeys.map((key) => {
    const cell = cellOf(row, columns[key]);
    return cell && readLength(cell, key, read);
  });
  const { line } = row;
  if (!radius && !diameter)
    throw lineError(line, `There is no size on line ${line} (${quote(row.cells.join(" ").trim())}).`);
  if (radius && diameter && Math.abs(diameter / radius - 2) > 1e-9) {
    throw lineError(line, `The diameter on line ${line} is not twice the radius; remove one of the two columns.`);
  }
  // The apostrophe is how a spreadsheet, and the .csv writer, keep such a label from being a formula.
  const label = cellOf(row, columns.label)?.text.replace(/^'(?=[=+\-@])/, "");
  return {
    ...(radius ? { radius } : { diameter }),
    ...(count !== 1 && { count }),
    ...(label && { label }),
    ...(wallClearance !== undefined && { wallClearance }),
  };
}

/** Reads a table of sizes as a spreadsheet saves it or a person types it. */
export function readTable(text: string, sizes?: Measure, onNote?: OnNote): Pick<Problem, "unit" | "spheres"> {
  const layout = withCleanBody(findLayout(text), onNote);
  const columns = findColumns(layout, sizes, onNote);
  const { body, delimiter } = layout;
  const lengths = lengthKeys.flatMap((key) => cellsOf(body, columns[key]));
  const unit = findUnit(layout, columns, lengths);
  const read = numberReader(lengths, cellsOf(body, columns.count), delimiter);
  let total = 0;
  const spheres = body.flatMap((row) => {
    const count = readCount(cellOf(row, columns.count), read);
    total += count;
    if (total > limits.count) throw tooMany(`line ${row.line}`);
    return count === 0 ? [] : readGroup(row, count, columns, read);
  });
  if (total === 0) throw new InputError("Every count is 0, so there is nothing to pack.", "spheres");
  const uncounted = columns.count !== undefined && body.find((row) => !cellOf(row, columns.count));
  if (uncounted) onNote?.(`An empty count, as on line ${uncounted.line}, was read as 1.`);
  return { ...(unit && { unit }), spheres };
}
