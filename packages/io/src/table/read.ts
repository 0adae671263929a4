import { withCleanBody } from "./body.js";
import { chooseColumns, type Wanted } from "./columns/choose.js";
import { columnsOf, findAllNamed, type Named } from "./columns/column.js";
import { sizeRoles } from "./headings/heading.js";
import type { Layout } from "./layout.js";
import type { TableOptions } from "./options.js";
import { findShares, readSieveTable, type SieveTable } from "./sieve.js";
import { type Entry, readEntries } from "./spheres.js";

export interface SphereTable {
  readonly unit?: string;
  readonly entries: readonly Entry[];
  readonly axes?: number;
}

/** Where sizes may stand. Which rows are spheres must be settled before the columns can be. */
function sizePlaces({ headings }: Layout, { radius, diameter }: Named): number[] {
  const places = (isSize: (role?: string, text?: string) => boolean): number[] =>
    headings.flatMap(({ role, text }, at) => (isSize(role, text) ? at : []));
  const choices = [
    [radius, diameter].filter((at) => typeof at === "number"),
    places((role) => (sizeRoles as readonly unknown[]).includes(role)),
    places((role, text) => text !== "" && (!role || role === "other" || role === "gauge" || role === "value")),
  ];
  return choices.find((some) => some.length > 0) ?? [0];
}

/** Reads a table of sizes or a sieve analysis, as a spreadsheet saves it or a person types it. */
export function readTable(whole: Layout, wanted: Wanted, options: TableOptions): SphereTable | SieveTable {
  const named = findAllNamed(whole.headings, options);
  const counts = whole.headings.flatMap(({ role }, at) => (role === "count" ? at : []));
  const countPlace = named.count ?? (named.count === undefined && counts.length === 1 ? counts[0] : -1);
  const layout = withCleanBody(whole, sizePlaces(whole, named), countPlace, options.onNote);
  const columns = columnsOf(layout);
  if (wanted.placed && named.x === undefined && !columns.some(({ axis }) => axis === 0)) return { entries: [] };
  const shares = findShares(layout, columns, named);
  if (shares) return readSieveTable(layout, columns, named, shares, options);
  const axes = new Set(columns.flatMap(({ axis }) => axis ?? [])).size;
  const table = readEntries(layout, chooseColumns(columns, named, wanted, options), options.onNote);
  return { ...table, ...(axes > 1 && { axes }) };
}
