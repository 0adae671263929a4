import { fault, option, phrase, quote } from "@phipack/core/internal";
import type { ReadOptions } from "./options.js";

/** The periodic axes as the option names them, such as "xz". */
export const nameAxes = (periodic: readonly boolean[]): string =>
  periodic.flatMap((wraps, k) => (wraps ? ("xyz"[k] ?? k + 1) : [])).join(periodic.length > 3 ? "," : "");

/** One boolean for each axis, or nothing if none is periodic. */
export function periodicAxes(
  given: NonNullable<ReadOptions["periodic"]>,
  dimension: number,
): readonly boolean[] | undefined {
  if (typeof given !== "string") return given.includes(true) ? given : undefined;
  const text = given.trim().toLowerCase();
  if (text === "none") return undefined;
  if (text === "all") return new Array(dimension).fill(true);
  const names = text.match(/\d+|[^\s,]/g) ?? [];
  const axes = names.map((name) => (/^\d/.test(name) ? Number(name) - 1 : "xyz".indexOf(name)));
  if (axes.length === 0 || axes.includes(-1) || new Set(axes).size < axes.length) {
    const wanted = "axes such as xyz, z or 1,2,4, each once, or else all or none";
    throw fault("bad-value", phrase`${option("periodic")} must name ${wanted}, not ${quote(given)}.`, "periodic");
  }
  const stray = axes.findIndex((axis) => axis >= dimension);
  if (stray >= 0) {
    const message = phrase`${option("periodic")} names the axis ${names[stray]}, but the dimension is ${dimension}.`;
    throw fault("conflict", message, "periodic");
  }
  return Array.from({ length: dimension }, (_, axis) => axes.includes(axis));
}
