import { radiusOf, type SphereRow } from "@phipack/core";

const optional = ["count", "label", "wallClearance", "value", "required"] as const;

const measureOf = (rows: readonly SphereRow[]): "radius" | "diameter" =>
  rows.every((row) => row.diameter !== undefined) ? "diameter" : "radius";

function cell(value: string | number | boolean = ""): string {
  return /[",\n\r]/.test(String(value)) ? `"${String(value).replaceAll('"', '""')}"` : ` ${value}`;
}

/** The rows as a table with a header. A pinned row has coordinates, and the others leave those cells empty. */
export function asTable(rows: readonly SphereRow[], dimension: number): string {
  const measure = measureOf(rows);
  const extras = optional.filter((key) => rows.some((row) => row[key] !== undefined));
  const axes = rows.some((row) => row.center)
    ? Array.from({ length: dimension }, (_, k) => (dimension > 3 ? `x${k + 1}` : "xyz"[k]))
    : [];
  const lines = rows.map((row) => [
    row[measure] ?? radiusOf(row),
    ...extras.map((key) => (key === "count" ? (row.count ?? 1) : row[key])),
    ...axes.map((_, k) => row.center?.[k]),
  ]);
  return [[measure, ...extras, ...axes], ...lines].map((line) => line.map(cell).join(",").trim()).join("\n");
}

/** The rows as a problem file holds them, one on a line. */
export const asJson = (rows: readonly SphereRow[]): string =>
  `[\n${rows.map((row) => JSON.stringify(row)).join(",\n")}\n]`;

/** Whether two lists of rows ask for the same spheres, however they spell it. */
export function areSameRows(first: readonly SphereRow[], second: readonly SphereRow[]): boolean {
  const meaning = (row: SphereRow): string => {
    const { radius: _, diameter: __, count = 1, required = false, label = "", ...rest } = row;
    const others = Object.entries(rest).filter(([, value]) => value !== undefined);
    return JSON.stringify([radiusOf(row), count, required, label, others.sort()]);
  };
  return first.length === second.length && first.every((row, at) => meaning(row) === meaning(second[at]));
}
