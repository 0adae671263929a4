import { goalSolutionFormat, solutionFormat, usesGoals } from "@phipack/core";
import { textFormat } from "./format.js";

function block(open: string, members: readonly string[], close: string, indent: string): string {
  if (members.length === 0) return open + close;
  return `${open}\n${indent}  ${members.join(`,\n${indent}  `)}\n${indent}${close}`;
}

/** One key on a line, and one sphere on a line, so that the file can be read, searched and compared. */
function layOut(object: object, indent: string): string {
  const inner = `${indent}  `;
  const show = (key: string, value: unknown): string => {
    if (key === "problem") return layOut(value as object, inner);
    if (key !== "spheres") return JSON.stringify(value);
    const rows = (value as unknown[]).map((row) => JSON.stringify(row));
    return block("[", rows, "]", inner);
  };
  const entries = Object.entries(object).filter(([, value]) => value !== undefined);
  const members = entries.map(([key, value]) => `${JSON.stringify(key)}: ${show(key, value)}`);
  return block("{", members, "}", indent);
}

export const json = textFormat({
  extension: ".json",
  summary: "The solution with its problem, for verify, export and --resume",
  lines: ({ problem, size, spheres, ...record }) => [
    layOut({ format: usesGoals(problem) ? goalSolutionFormat : solutionFormat, size, ...record, problem, spheres }, ""),
  ],
});
