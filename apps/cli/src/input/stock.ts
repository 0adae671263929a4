import { fault } from "@phipack/core/internal";
import { type OrderOptions, readStock, type StockList, type StockOptions } from "@phipack/io";
import { readInput } from "@phipack/io/node";
import { sayNote } from "../process/terminal.js";

export interface StockFlags extends Pick<OrderOptions, "nest" | "groupBy" | "dimension" | "encoding"> {
  readonly stock?: string;
  readonly stockColumn?: StockOptions["columns"];
  readonly stockSheet?: string;
}

/** What `--stock` gives. `source` is where the problem comes from. */
export async function loadStock(flags: StockFlags, source: string | undefined): Promise<StockList | undefined> {
  const { stock: path, stockColumn: columns, stockSheet: sheet, groupBy, encoding, nest } = flags;
  if (path === undefined) {
    const idle = columns ? "stock-column" : sheet && "stock-sheet";
    if (idle) throw fault("conflict", `--${idle} is for a table that is given as --stock.`, idle);
    return undefined;
  }
  if (path === "-" && source === "-")
    throw fault("conflict", "Standard input cannot be both the problem and the stock.", "stock");
  const { dimension = nest ? 2 : undefined } = flags;
  const fileName = path === "-" ? undefined : path;
  return readStock(await readInput(path), {
    fileName,
    columns,
    sheet,
    groupBy,
    encoding,
    dimension,
    onNotice: sayNote,
  });
}
