import type { StockRow } from "@phipack/core";
import { fault, plural } from "@phipack/core/internal";
import { lineError, type Note, type Noting } from "../../messages.js";
import { unitNamed } from "../../units.js";
import { withCleanBody } from "../body.js";
import { filledCell, unitOf } from "../cells/lengths.js";
import { massReader } from "../cells/masses.js";
import { numberReader, splitUnit } from "../cells/numbers.js";
import { splitBasis } from "../cells/rates.js";
import { noteUnused } from "../columns/choose.js";
import { type Column, columnsOf, findAllNamed } from "../columns/column.js";
import { refuseBulk } from "../columns/quantity.js";
import type { Grid } from "../grid.js";
import type { StockRole, TableOptions } from "../options.js";
import { joinGroup } from "../order/groups.js";
import { amountsIn } from "../order/read.js";
import { unitInRemarks } from "../unit.js";
import { chooseStockColumns, type StockColumns } from "./columns.js";
import { readFill } from "./limits.js";
import { priceReader } from "./price.js";
import { lengthsIn, maySize, refuseThirdSide, shapeColumns, shapeReader } from "./shape.js";
import { readSupply } from "./supply.js";

/** Containers on offer, as `readStock` gives them and `readOrder` takes them. */
export interface StockList {
  readonly stock: readonly StockRow[];
  /** Absent if the containers do not say, as round ones do not. */
  readonly dimension?: number;
  readonly unit?: string;
  readonly massUnit?: string;
}

export interface StockOptions extends Omit<TableOptions, "sizes" | "columns" | "onTable"> {
  /** For messages. */
  readonly fileName?: string;
  /** The heading, or the number from 1, of the column that has each role. "none" means that no column has it. */
  readonly columns?: Readonly<Partial<Record<StockRole, string>>>;
  /** As for `readOrder`. A row with cells under these headings serves only the parts that have the same. */
  readonly groupBy?: readonly string[];
  /** The order's, where it is known. With 2, a third side is refused. */
  readonly dimension?: number;
}

function describe({ shape, ...chosen }: StockColumns, { stock, dimension }: StockList, note: Note): void {
  const { sides, joined, round, isRadius, wall } = shape;
  const sideColumns = joined ? [joined] : sides.map(([, column]) => column);
  const prices = [chosen.price ?? [], chosen.terms].flat().map(({ name }) => name);
  const parts = [
    sideColumns.length > 0 && `${dimension} sides from ${sideColumns.map(({ name }) => name).join(" and ")}`,
    round && `inside ${isRadius ? "radii" : "diameters"} from ${round.name}${wall ? ` less ${wall.name}` : ""}`,
    chosen.price ? `prices from ${prices.join(" and ")} (the first costs ${stock[0].cost})` : "no prices",
    chosen.count ? `counts from ${chosen.count.name}` : "any number of each",
    chosen.maxMass && `limits on mass from ${chosen.maxMass.name}`,
    chosen.maxFill && `limits on fill from ${chosen.maxFill.name}`,
    chosen.name && `names from ${chosen.name.name}`,
  ];
  note("read", `Read ${plural(stock.length, "row")} of stock: ${parts.filter(Boolean).join(", ")}.`);
}

/** The column after the quantities, if it says that they are areas or weights. */
function unitsAfter({ at }: Column, columns: readonly Column[]): Column | undefined {
  const isBulk = (text: string): boolean => /^(area|mass)$/.test(splitBasis(`/${text}`).basis?.kind ?? "");
  return columns[at + 1]?.role === "unit" && columns[at + 1].values.some(isBulk) ? columns[at + 1] : undefined;
}

export function readStockTable(whole: Grid, options: Noting<StockOptions>): StockList {
  const { note } = options;
  const named = findAllNamed(whole.headings, options.columns);
  const places = whole.headings.flatMap((heading, at) => (maySize(heading) ? at : []));
  const countPlace = named.count ?? whole.headings.findIndex(({ role }) => role === "count");
  const grid = withCleanBody(whole, places, countPlace, note);
  const { body, delimiter } = grid;
  const columns = columnsOf(grid);
  const chosen = chooseStockColumns(columns, named, options.groupBy ?? []);
  const { shape, price, count, maxMass, maxFill, name, groups, terms } = chosen;
  const sizes = shapeColumns(shape);
  refuseThirdSide(shape, options.dimension);
  if (count && named.count === undefined) refuseBulk(count, unitsAfter(count, columns), sizes[0], columns);
  noteUnused(columns, [...Object.values(chosen), ...sizes, ...groups, ...terms], note);

  const lengths = lengthsIn(body, shape);
  const read = numberReader(lengths, amountsIn(body, [price, count, maxMass, maxFill]), delimiter);
  const unit =
    sizes.map(unitOf).find(Boolean) ??
    lengths.map(({ text }) => splitUnit(text).unit).find(Boolean) ??
    unitNamed(chosen.unit?.values[0] ?? "") ??
    unitInRemarks(grid, note);
  const shapeOf = shapeReader(shape, { unit, dimension: options.dimension, read });
  const isSection = !shape.joined && shape.sides.every(([side]) => side !== "length");
  const priceOf = price && priceReader(price, { unit, isSection, terms, read });
  const masses = maxMass && massReader(maxMass, "limit on mass", read, columns[maxMass.at + 1]);
  let dimension: number | undefined;
  const stock = body.flatMap((row): StockRow[] => {
    const supply = readSupply(row, chosen, read);
    if (supply === 0) return [];
    const own = shapeOf(row, unitNamed(row.cells[chosen.unit?.at ?? -1] ?? ""));
    const { length } = (own.container.sides ?? []) as readonly number[];
    dimension ??= length || undefined;
    const { line } = row;
    if (length && length !== dimension)
      throw lineError("conflict", line, `Line ${line} has ${length} sides, but the rows above have ${dimension}.`);
    const keys = {
      name: filledCell(row, name)?.text,
      ...own,
      count: supply === "any" ? undefined : supply,
      cost: priceOf?.(row, own),
      maxMass: masses?.of(row),
      maxFill: readFill(row, maxFill, read),
      group: joinGroup(groups.map((column) => row.cells[column?.at ?? -1] ?? "")),
    };
    return [Object.fromEntries(Object.entries(keys).filter(([, value]) => value !== undefined)) as typeof keys];
  });
  if (stock.length === 0) throw fault("missing", "Every count is 0, so there is no stock.", "stock");
  const list = {
    stock,
    ...(dimension && { dimension }),
    ...(unit && { unit }),
    ...(masses?.unit && { massUnit: masses.unit }),
  };
  describe(chosen, list, note);
  return list;
}
