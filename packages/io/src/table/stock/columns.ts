import { unitNamed } from "../../units.js";
import { type Column, type Named, withoutUnit } from "../columns/column.js";
import { type Offer, pickColumn } from "../columns/pick.js";
import { isSameHeading, says, saysOnly } from "../headings/heading.js";
import { chooseMaxFill, chooseMaxMass } from "./limits.js";
import { choosePrice, priceTerms } from "./price.js";
import { chooseShape, ofStock, type ShapeColumns, shapeColumns } from "./shape.js";
import { chooseCount, chooseOffered } from "./supply.js";

export interface StockColumns
  extends Partial<Record<"name" | "unit" | "price" | "count" | "offered" | "maxMass" | "maxFill", Column>> {
  readonly shape: ShapeColumns;
  /** Those that give the currency of a price, or what it is for. */
  readonly terms: readonly Column[];
  /** One column of whole names, or one for each heading that the parts are grouped by, if the stock has it. */
  readonly groups: readonly (Column | undefined)[];
}

function chooseGroups({ all, named }: Offer, groupBy: readonly string[]): StockColumns["groups"] {
  if (named.group !== undefined) return [all[named.group ?? -1]];
  const columns = groupBy.map(
    (typed) =>
      all.find(({ text }) => isSameHeading(typed, text)) ??
      all.find(({ text }) => text && isSameHeading(withoutUnit(typed), withoutUnit(text))),
  );
  return columns.some(Boolean) ? columns : [all.find((column) => says(column, "group") && column.words.length === 1)];
}

/** A column headed as names, or else the first. A material is shared by many rows, and names none. */
function chooseName({ all, free, named }: Offer): Column | undefined {
  if (named.name !== undefined) return all[named.name ?? -1];
  const open = free.filter((column) => column.values.length > 0 && !says(column, "material", "group", "thickness"));
  const isTitle = (column: Column): boolean =>
    column.role === "title" || saysOnly(column, ...ofStock, "number", "title");
  return (
    open.find(({ role }) => role === "label") ??
    open.find((column) => column.words.length > 0 && isTitle(column)) ??
    open.find(({ at, role, hasNumbers }) => at === 0 && (!hasNumbers || role === "gauge" || role === "size"))
  );
}

export function chooseStockColumns(
  all: readonly Column[],
  named: Named<string>,
  groupBy: readonly string[],
): StockColumns {
  let free = all.filter(({ at }) => !Object.values(named).includes(at));
  /** Each role is chosen among the columns that those before it have left. */
  function take<Taken extends Column | ShapeColumns | undefined>(choose: (offer: Offer) => Taken): Taken {
    const taken = choose({ all, free, named });
    const columns: unknown[] = taken && "sides" in taken ? shapeColumns(taken) : [taken];
    free = free.filter((column) => !columns.includes(column));
    return taken;
  }
  const isUnits = ({ role, values }: Column): boolean =>
    role === "unit" && values.length > 0 && values.every(unitNamed);
  const price = take(choosePrice);
  const terms = price ? priceTerms({ all, free, named }, price) : [];
  free = free.filter((column) => !terms.includes(column));
  return {
    price,
    terms,
    shape: take(chooseShape),
    unit: take((offer) => pickColumn(offer, "unit", "unit", { sure: offer.free.filter(isUnits) })),
    maxFill: take(chooseMaxFill),
    maxMass: take(chooseMaxMass),
    count: take(chooseCount),
    offered: take(chooseOffered),
    name: take(chooseName),
    groups: chooseGroups({ all, free, named }, groupBy),
  };
}
