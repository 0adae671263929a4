import { withCleanBody } from "./body.js";
import { chooseColumns, type Wanted } from "./columns/choose.js";
import { type Column, columnsOf, findAllNamed, type Named } from "./columns/column.js";
import { sizeRoles } from "./headings/heading.js";
import type { Layout } from "./layout.js";
import { type ColumnRole, columnRoles, type TableOptions, type TableView } from "./options.js";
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

/** What is known of a table so far. */
interface Seen {
  layout: Layout;
  places: Named;
}

function viewOf({ layout: { headings, body }, places }: Seen): TableView {
  return {
    headings: headings.map(({ text }) => text),
    rows: body.slice(0, 8).map(({ cells }) => cells),
    rowCount: body.length,
    roles: headings.map((_, at) => columnRoles.find((role) => places[role] === at)),
  };
}

function read(seen: Seen, wanted: Wanted, options: TableOptions): SphereTable | SieveTable {
  const whole = seen.layout;
  const named = findAllNamed(whole.headings, options);
  seen.places = named;
  const counts = whole.headings.flatMap(({ role }, at) => (role === "count" ? at : []));
  const countPlace = named.count ?? (named.count === undefined && counts.length === 1 ? counts[0] : -1);
  const layout = withCleanBody(whole, sizePlaces(whole, named), countPlace, options.onNote);
  seen.layout = layout;
  const columns = columnsOf(layout);
  if (wanted.placed && named.x === undefined && !columns.some(({ axis }) => axis === 0)) return { entries: [] };
  const shares = findShares(layout, columns, named);
  if (shares) {
    const table = readSieveTable(layout, columns, named, shares, options);
    seen.places = { [table.measure]: table.openings, [shares.role]: shares.column.at };
    return table;
  }
  const axes = new Set(columns.flatMap(({ axis }) => axis ?? [])).size;
  const chosen = chooseColumns(columns, named, wanted, options);
  const [x, y, z] = chosen.center;
  const taken: Partial<Record<ColumnRole, Column>> = { ...chosen, x, y, z };
  seen.places = Object.fromEntries(columnRoles.map((role) => [role, taken[role]?.at]));
  return { ...readEntries(layout, chosen, options.onNote), ...(axes > 1 && { axes }) };
}

/** Reads a table of sizes or a sieve analysis, as a spreadsheet saves it or a person types it. */
export function readTable(layout: Layout, wanted: Wanted, options: TableOptions): SphereTable | SieveTable {
  const seen: Seen = { layout, places: {} };
  try {
    return read(seen, wanted, options);
  } finally {
    options.onTable?.(viewOf(seen));
  }
}
