// The table of a sweep, and the files that hold a whole one.
import { asPlaced, countFree, unknownName } from "@phipack/core/internal";
import { dataFormats, type KnownValue } from "@phipack/io";
import type { SweepSolution } from "@phipack/solver";
import { containersOf, type PluginOptions } from "./container-of.js";

export interface SweepRow {
  /** Of the spheres that are not pinned. */
  readonly count: number;
  /** The size, or under the goal `largest` the scale, and the bound on it if there is one. */
  readonly value: number;
  readonly bound: number | undefined;
  /** Whether it has met a bound that does not rest on a plugin's own figures. */
  readonly isProved: boolean;
  readonly density: number;
  /** Those between spheres that are not loose, and of those with the walls. */
  readonly contacts: number;
  readonly loose: number;
  readonly known?: number;
  /** The share by which the value is worse than the known one. It is negative if it is better. */
  readonly gap?: number;
  readonly mark?: "matched" | "beaten" | "missed";
}

export interface SweepTableOptions extends PluginOptions {
  readonly known?: readonly KnownValue[];
}

/** However many digits a known value has, a difference below this share is not worth a mark. */
const leastDoubt = 1e-11;

function compare(value: number, sign: number, known: KnownValue): Pick<SweepRow, "known" | "gap" | "mark"> {
  const gap = sign * (value / known.value - 1);
  const isMatched = Math.abs(gap) <= Math.max(leastDoubt, (known.doubt ?? 0) / known.value);
  return { known: known.value, gap, mark: isMatched ? "matched" : gap < 0 ? "beaten" : "missed" };
}

/** A row for each solution of a sweep. Its figures are taken as they are stated: see `checkFigures` for those of a file. */
export async function tabulateSweep(
  solutions: readonly SweepSolution[],
  options: SweepTableOptions = {},
): Promise<SweepRow[]> {
  const { analyze } = await import("@phipack/geometry/report");
  const known = new Map(options.known?.map((one) => [one.count, one]));
  return solutions.map((solution) => {
    const { size, scale, density, lowerBound, upperBound, stopReason, bounds } = solution;
    const { contacts, loose } = analyze(asPlaced(solution), containersOf(solution, options)[0], { coordinateLimit: 0 });
    const isLoose = new Set(loose);
    const count = countFree(solution);
    const theirs = known.get(count);
    return {
      count,
      value: scale ?? size,
      bound: (scale === undefined ? lowerBound : upperBound) || undefined,
      isProved: stopReason === "optimal" && bounds === undefined,
      density,
      contacts: contacts.filter(({ spheres }) => !spheres.some((sphere) => isLoose.has(sphere))).length,
      loose: loose.length,
      ...(theirs && compare(scale ?? size, scale === undefined ? 1 : -1, theirs)),
    };
  });
}

function toCsv(rows: readonly SweepRow[], measure: string): string {
  const hasKnown = rows.some(({ mark }) => mark);
  const head = ["count", measure, "density", "contacts", "loose", "bound", "proved"];
  const lines = rows.map(({ count, value, density, contacts, loose, bound, isProved, known, gap, mark }) => {
    return [count, value, density, contacts, loose, bound, isProved, ...(hasKnown ? [known, gap, mark] : [])];
  });
  return [[...head, ...(hasKnown ? ["known", "gap", "mark"] : [])], ...lines]
    .map((line) => `${line.join()}\n`)
    .join("");
}

function toJson(solutions: readonly SweepSolution[], options: PluginOptions): string {
  const json = dataFormats.find(({ extension }) => extension === ".json");
  const each = solutions.map((solution) => String(json?.write(solution, containersOf(solution, options))).trimEnd());
  return `[\n${each.join(",\n")}\n]\n`;
}

export const sweepExtensions: readonly string[] = [".json", ".csv", ".svg", ".png"];

/**
 * A whole sweep as one file: the list of its solutions in ".json", its table in ".csv", or its plot in ".svg" or ".png".
 * With the `rows` of `tabulateSweep`, the contacts are not found again.
 */
export async function exportSweep(
  solutions: readonly SweepSolution[],
  extension: string,
  options: SweepTableOptions & { readonly rows?: readonly SweepRow[] } = {},
): Promise<string | Uint8Array> {
  const format = extension.toLowerCase();
  if (!sweepExtensions.includes(format)) throw unknownName("format", extension, sweepExtensions, "extension");
  if (format === ".json") return toJson(solutions, options);
  const rows = options.rows ?? (await tabulateSweep(solutions, options));
  if (format === ".csv") return toCsv(rows, solutions[0]?.scale === undefined ? "size" : "scale");
  const { drawSweep, toPng } = await import("@phipack/render/internal");
  return format === ".svg" ? drawSweep(rows) : toPng(drawSweep(rows));
}
