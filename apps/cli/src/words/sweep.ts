// Lays the table of a sweep out as lines of text.
import { formatNumber, plural } from "@phipack/core/internal";
import type { SweepRow, SweepSolution } from "phipack";
import { table } from "./text.js";

const digits = 13;

function knownCells({ known, gap = 0, mark }: SweepRow): string[] {
  if (!mark) return ["", ""];
  return [String(known), mark === "matched" ? mark : `${mark} by ${Math.abs(gap).toExponential(1)}`];
}

function tally(rows: readonly SweepRow[]): string {
  const marked = (mark: SweepRow["mark"]): number => rows.filter((row) => row.mark === mark).length;
  const known = plural(rows.length - marked(undefined), "known value");
  return `Of ${known}: ${marked("matched")} matched, ${marked("beaten")} beaten, ${marked("missed")} missed.`;
}

export function sweepLines(
  solutions: readonly SweepSolution[],
  rows: readonly SweepRow[],
  hasKnown: boolean,
): string[] {
  const [{ scale, seed, problem }] = solutions;
  const isScale = scale !== undefined;
  const [safe, other] = isScale ? (["down", "up"] as const) : (["up", "down"] as const);
  const head = ["count", isScale ? "scale" : "size", "density", "contacts", "loose", "bound"];
  const lines = rows.map((row) => [
    String(row.count),
    formatNumber(row.value, safe, digits),
    row.density.toFixed(6),
    String(row.contacts),
    String(row.loose),
    row.isProved ? "proved best" : row.bound === undefined ? "" : formatNumber(row.bound, other),
    ...(hasKnown ? knownCells(row) : []),
  ]);
  const what = `${plural(rows.length, "count")}, ${problem.dimension}D ${problem.container.type}, seed ${seed}`;
  return [
    problem.name ? `${problem.name}: ${what}` : what,
    ...table([[...head, ...(hasKnown ? ["known", ""] : [])], ...lines]),
    ...(hasKnown ? [tally(rows)] : []),
  ];
}
