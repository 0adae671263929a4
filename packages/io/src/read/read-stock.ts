import { check, fault, is, isRecord, type Parts, problemRules } from "@phipack/core/internal";
import { parseJsonValue } from "../json/parse.js";
import { noting, rewording, within } from "../messages.js";
import { namedHeadings } from "../table/columns/column.js";
import type { Sought } from "../table/headings/header.js";
import { stockRoles } from "../table/options.js";
import { readStockTable, type StockList, type StockOptions } from "../table/stock/read.js";
import { isOfStock } from "../table/stock/shape.js";
import { readStockContents } from "./contents.js";

const listRule = is.object(
  { stock: problemRules.stock, dimension: problemRules.dimension, unit: is.text, massUnit: is.text },
  ["stock"],
  true,
);

/** A list of rows, an object that has one as `stock`, such as a problem, or the solution of such a problem. */
export function checkStock(value: unknown): StockList {
  const list = Array.isArray(value)
    ? { stock: value }
    : isRecord(value) && isRecord(value.problem)
      ? value.problem
      : value;
  if (!isRecord(list)) throw fault("bad-value", 'Stock must be a list of rows, or an object with "stock".', "stock");
  check(listRule, list, "");
  const { stock, dimension, unit, massUnit } = list as unknown as StockList;
  return { stock, ...(dimension && { dimension }), ...(unit && { unit }), ...(massUnit && { massUnit }) };
}

/** The parts have options of the same names, so a message says that these are the stock's. */
const ofStock = (parts: Parts): Parts =>
  parts.map((part) =>
    typeof part === "object" && /^(columns|sheet)$/.test(part.option)
      ? { ...part, option: `stock.${part.option}` }
      : part,
  );

/**
 * Reads containers on offer from a table, a workbook or JSON, for the option `stock` of `readOrder`. Throws an
 * `InputError` that names the line or field at fault.
 */
export function readStock(input: Uint8Array | string, given: StockOptions = {}): StockList {
  const { note } = noting(given);
  const options: Parameters<typeof readStockTable>[1] = {
    ...given,
    note: (code, wording, ...rest) =>
      note(code, ofStock([given.fileName ? `${given.fileName}: ` : "", wording].flat()), ...rest),
  };
  const read = (): StockList => {
    const isNamed = namedHeadings(options.columns, stockRoles);
    const isSought: Sought = (heading) => isNamed(heading) || isOfStock(heading);
    const contents = readStockContents(
      input,
      { isSought, isSoughtFirst: true, read: (grid, note) => readStockTable(grid, { ...options, note }) },
      options,
    );
    return "stock" in contents ? contents : checkStock(parseJsonValue(contents.text).value);
  };
  return within(given.fileName, () => rewording(ofStock, read));
}
