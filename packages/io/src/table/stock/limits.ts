import { stockRules } from "@phipack/core/internal";
import { lineError } from "../../messages.js";
import { scaled } from "../../units.js";
import { filledCell } from "../cells/lengths.js";
import { massHeadingOf } from "../cells/masses.js";
import { type ReadNumber, readDecimal } from "../cells/numbers.js";
import type { Row } from "../cells/rows.js";
import type { Column } from "../columns/column.js";
import { type Offer, pickColumn, sortOut } from "../columns/pick.js";
import { says, saysOnly } from "../headings/heading.js";
import { ofStock } from "./shape.js";

/** A bare "Weight" is the container's own, and a gross weight includes that. A "Capacity" may be a volume. */
export function chooseMaxMass(offer: Offer): Column | undefined {
  const found = offer.free.filter((column) => {
    if (!column.values.some((value) => /\d/.test(value)) || says(column, "volume", "price", "filled")) return false;
    const hasMass = says(column, "mass") || massHeadingOf(column).mass !== undefined;
    const isLoad = says(column, "load") && saysOnly(column, "load", "most", "allowed");
    return says(column, "payload") || isLoad || (hasMass && says(column, "most", "allowed", "load"));
  });
  const candidates = sortOut(found, (column) => {
    const heading = massHeadingOf(column);
    if (!heading.mass && !says(column, "mass", "payload", "most")) return false;
    return saysOnly(heading, "payload", "load", "mass", "most", "allowed", "net", ...ofStock);
  });
  return pickColumn(offer, "maxMass", "most mass that one may hold", candidates);
}

export function chooseMaxFill(offer: Offer): Column | undefined {
  const found = offer.free.filter((column) => says(column, "filled") && column.role !== "gauge" && column.hasNumbers);
  const candidates = sortOut(found, (column) =>
    saysOnly(column, "filled", "most", "allowed", "share", "ratio", ...ofStock),
  );
  return pickColumn(offer, "maxFill", "greatest share that may be filled", candidates);
}

/** "40%", 0.4, or 40 where that can only be a percentage. */
export function readFill(row: Row, column: Column | undefined, read: ReadNumber): number | undefined {
  const cell = filledCell(row, column);
  if (!cell || !column) return undefined;
  const text = cell.text.replace(/\s?%$/, "");
  const figure = Number(read({ ...cell, text }));
  if (text === cell.text && figure <= 1 && says(column, "share") && /%|cent|pct/i.test(column.text)) {
    const { line } = cell;
    throw lineError(
      "ambiguous",
      line,
      `The fill on line ${line} may mean ${text}% or ${scaled(figure, 100)}%; write it with a % sign.`,
    );
  }
  const share = text !== cell.text || figure > 1 ? scaled(figure, 0.01) : figure;
  return Number(readDecimal(cell, "limit on fill", stockRules.maxFill, () => String(share)));
}
