import { formatFor } from "@phipack/core/internal";
import { each, planFormat } from "./format.js";

/** One key on a line, and one sphere on a line, so that the file can be read, searched and compared. */
function* members(object: object, indent: string): Generator<string> {
  const entries = Object.entries(object).filter(([, value]) => value !== undefined);
  const comma = (at: number, all: readonly unknown[]): string => (at < all.length - 1 ? "," : "");
  for (const [at, [key, value]] of entries.entries()) {
    const [start, end] = [`${indent}${JSON.stringify(key)}: `, comma(at, entries)];
    if (key === "problem") {
      yield `${start}{`;
      yield* members(value, `${indent}  `);
      yield `${indent}}${end}`;
    } else if ((key === "spheres" || key === "stock") && typeof value[0] === "object") {
      yield `${start}[`;
      yield* each(value, (row, place) => `${indent}  ${JSON.stringify(row)}${comma(place, value)}`);
      yield `${indent}]${end}`;
    } else yield start + JSON.stringify(value) + end;
  }
}

export const json = planFormat({
  extension: ".json",
  summary: "The solution with its problem, for verify, export and --resume",
  *lines({ problem, size, spheres, ...record }) {
    const format = formatFor(problem);
    yield "{";
    yield* members({ format, size, ...record, problem, spheres }, "  ");
    yield "}";
  },
});
