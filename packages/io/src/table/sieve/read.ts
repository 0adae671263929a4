import { contradiction, type Noting } from "../../messages.js";
import { noteUnused } from "../columns/choose.js";
import type { Column, Named, Shares } from "../columns/column.js";
import type { Grid } from "../grid.js";
import { says } from "../headings/heading.js";
import type { Measure, TableOptions } from "../options.js";
import { findOpenings, readSieves } from "./openings.js";
import { toPassing } from "./shares.js";

/** A sieve analysis, as the `radius` or `diameter` of a problem's row. */
export interface SieveTable {
  readonly unit?: string;
  readonly measure: Measure;
  /** The place of the column of openings. */
  readonly openings: number;
  readonly curve: { distribution: "sieve"; by: "mass" | "number"; sizes: number[]; passing: number[] };
}

export function readSieveTable(
  grid: Grid,
  columns: readonly Column[],
  named: Named,
  shares: Shares,
  { sizes, note }: Noting<TableOptions>,
): SieveTable {
  const openings = findOpenings(columns, named);
  const measure =
    typeof named.radius === "number" || (openings.role === "radius" && !named.diameter) ? "radius" : "diameter";
  if (sizes && sizes !== measure) throw contradiction("sizes", sizes, `${openings.name}, which gives the ${measure}`);
  const units = columns.find(({ role }) => role === "unit");
  const { unit, sieves } = readSieves(grid, openings, shares, units, note);
  const { passing, reading } = toPassing(sieves, shares);
  const kept = sieves.filter(({ size }) => size > 0).map(({ size }) => size);
  const isCounted = says(shares.column, "count", "number") || /^q0/i.test(shares.column.text);
  const by = isCounted && !says(shares.column, "mass") ? "number" : "mass";
  noteUnused(columns, [openings, shares.column, units], note);
  note("read", `Read a sieve analysis by ${by}: ${kept.length} openings from ${openings.name}, ${reading}.`);
  const curve = { distribution: "sieve", by, sizes: kept, passing: passing.slice(0, kept.length) } as const;
  return { unit, measure, openings: openings.at, curve };
}
