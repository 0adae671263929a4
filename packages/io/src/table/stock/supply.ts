// How many of a row of stock there are.
import { filledCell } from "../cells/lengths.js";
import type { ReadNumber } from "../cells/numbers.js";
import type { Row } from "../cells/rows.js";
import type { Column } from "../columns/column.js";
import { isAny } from "../columns/count.js";
import { type Offer, pickColumn, sortOut } from "../columns/pick.js";
import { readCount, readYes } from "../entry.js";
import { says, saysOnly } from "../headings/heading.js";
import { ofStock } from "./shape.js";

/** "Available", "On hand" or "In stock". */
const isAvailable = ({ words }: Column): boolean =>
  words.length > 0 && saysOnly({ words: words.filter(({ text }) => text !== "in") }, "available");

const isTally = (column: Column): boolean => isAvailable(column) || /^sheets$/i.test(column.text);

export function chooseCount(offer: Offer): Column | undefined {
  const found = offer.free.filter((column) => {
    if (!column.values.some((value) => /^\d/.test(value) || isAny(value))) return false;
    if (says(column, "price") || (says(column, "mass") && says(column, "each"))) return false;
    return column.role === "count" || isTally(column) || /^number$/i.test(column.text);
  });
  const isPlain = (column: Column): boolean =>
    column.role === "count" &&
    saysOnly(
      { words: column.words.filter(({ text }) => text !== "in") },
      "count",
      "number",
      "available",
      "most",
      ...ofStock,
    ) &&
    !/pack|bundle|\//i.test(column.text);
  return pickColumn(
    offer,
    "count",
    "number in stock",
    sortOut(found, (column) => isTally(column) || isPlain(column)),
  );
}

/** A column of yes and no, such as "Enabled" or "In stock". */
export const chooseOffered = ({ free }: Offer): Column | undefined =>
  free.find((column) => column.values.length > 0 && (isAvailable(column) || /^(enabled|active)$/i.test(column.text)));

export function readSupply(
  row: Row,
  { count, offered }: Partial<Record<"count" | "offered", Column>>,
  read: ReadNumber,
): number | "any" {
  const choice = filledCell(row, offered);
  if (choice && !readYes(choice, offered)) return 0;
  return filledCell(row, count) ? readCount(row, count, read) : "any";
}
