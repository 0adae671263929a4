// Which groups of parts each row of stock serves. The two files were typed apart, and the stock may say less.
import type { StockRow } from "@phipack/core";
import { fault, likelySpelling, option, phrase, quote, type Tag } from "@phipack/core/internal";
import { listed } from "../messages.js";
import { roughValue } from "../table/cells/numbers.js";
import { fold } from "../table/headings/words.js";
import { splitGroup } from "../table/order/groups.js";
import { recordsIn } from "./limits.js";
import type { Draft, Reading } from "./options.js";

const named = (group: Tag | undefined): string => quote(String(group));

/** The spellings among these that a cell stands for: its own, or else any in another letter case or number format. */
function spellingsOf(cell: string, known: ReadonlySet<string>): string[] {
  if (known.has(cell)) return [cell];
  return [...known].filter((one) => fold(one) === fold(cell) || roughValue(one) === roughValue(cell));
}

/** One row for each group that it serves. A limited supply cannot be shared so. */
function rowsFor(row: StockRow, served: readonly Tag[], at: number): StockRow[] {
  if (served.length < 2 || typeof row.count !== "number")
    return served.length > 0 ? served.map((group) => ({ ...row, group })) : [row];
  const cause = `The stock ${named(row.name ?? row.group)} has a count, and may serve ${listed(served, named)}`;
  throw fault("ambiguous", `${cause}; give each of those groups a row of its own.`, `stock[${at}].group`);
}

function refuseUnserved(groups: readonly (Tag | undefined)[], stock: readonly StockRow[]): void {
  const served = new Set(stock.map(({ group }) => group));
  const stray = served.has(undefined) ? undefined : groups.find((group) => !served.has(group));
  if (stray === undefined) return;
  const likely = likelySpelling(String(stray), [...served].filter((group) => !groups.includes(group)).map(String));
  const others = likely ? `is ${quote(likely)} meant` : `it is for ${listed([...served], named, 8)}`;
  const advice = phrase`If the stock has no groups, use ${option("stock.columns", { group: "none" })}`;
  throw fault(
    "unknown-name",
    phrase`No stock serves the group ${named(stray)}; ${others}${likely ? "?" : "."} ${advice}.`,
    "stock",
  );
}

export function withStockGroups(draft: Draft, { stock: list, groupBy = [], note }: Reading): Draft {
  if (!list) return draft;
  const stock = draft.stock as readonly StockRow[];
  const open: StockRow[] = stock.map(({ group: _, ...row }) => row);
  const groups = [...new Set(recordsIn(draft.spheres).map(({ group }) => group as Tag | undefined))];
  if (groups.every((group) => group === undefined)) {
    const message = phrase`The stock's groups were not used, as the parts have none; ${option("groupBy")} reads theirs.`;
    if (stock.some(({ group }) => group !== undefined)) note("ignored", message, "groupBy");
    return { ...draft, stock: open };
  }
  const cellsOf = (group: Tag = ""): string[] => (groupBy.length > 1 ? splitGroup(String(group)) : [String(group)]);
  const [parts, written] = [groups.map(cellsOf), stock.map(({ group }) => cellsOf(group))];
  const known = (k: number): Set<string> => new Set(parts.map((cells) => cells[k] ?? ""));
  // For each cell, the parts' cells that it suits. An empty one suits all.
  const suited = written.map((cells) => cells.map((cell, k) => (cell ? spellingsOf(cell, known(k)) : undefined)));
  // A column that names the stock and none of the groups, as "Conduit" may, shares their heading by chance.
  const isNames = groupBy.map((_, k) =>
    stock.every(({ name = "" }, row) => (written[row][k] ?? "") === name && !suited[row][k]?.length),
  );
  const rows = stock.flatMap((row, at) => {
    const suits = (cells: readonly string[]): boolean =>
      suited[at].every((own, k) => !own || isNames[k] || own.includes(cells[k]));
    const served = groups.filter((_, g) => suits(parts[g]));
    return served.length === groups.length ? open[at] : rowsFor(row, served as Tag[], at);
  });
  refuseUnserved(groups, rows);
  const isGrouped = rows.some(({ group }) => group !== undefined);
  note("read", isGrouped ? "Stock that names a group serves only that one." : "All of the stock serves every group.");
  return { ...draft, stock: rows };
}
