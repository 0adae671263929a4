import type { SphereGroup } from "@phipack/core";
import { type ReadOptions, readProblem } from "@phipack/io";
import { InputError, isInputError, type Problem } from "phipack";
import { byId, field } from "../dom.js";

/** The rows behind the table as it was filled in. They hold until it is edited, so that no label is read anew. */
let filled: { readonly text: string; readonly spheres: readonly SphereGroup[] } | undefined;

/** What the form says that the sizes are. */
export const statedSizes = (): ReadOptions["sizes"] => (field("sizes").value || undefined) as ReadOptions["sizes"];

/** A reader's complaint about radii and diameters, which speaks of a flag, in the form's terms. */
export function sizesError(): InputError {
  const message = statedSizes()
    ? "The table's header says otherwise; follow the header, or mend it."
    : "The table does not say whether its sizes are radii or diameters; choose here.";
  return new InputError(message, "sizes");
}

export function fillTable(spheres: readonly SphereGroup[]): void {
  const measure = spheres.every((row) => row.diameter !== undefined) ? "diameter" : "radius";
  const extras = (["count", "label", "wallClearance"] as const).filter((key) => spheres.some((row) => key in row));
  const cell = (value: string | number = ""): string =>
    /[",\n\r]/.test(String(value)) ? `"${String(value).replaceAll('"', '""')}"` : ` ${value}`;
  const rows = spheres.map((row) => [
    row[measure] ?? (row.diameter as number) / 2,
    ...extras.map((key) => (key === "count" ? (row.count ?? 1) : row[key])),
  ]);
  field("spheres").value = [[measure, ...extras], ...rows].map((row) => row.map(cell).join(",").trim()).join("\n");
  field("sizes").value = "";
  byId("spheres-notes").textContent = "";
  filled = { text: field("spheres").value, spheres };
}

export function readTable(): Pick<Problem, "spheres" | "unit"> {
  const text = field("spheres").value;
  const sizes = statedSizes();
  if (text === filled?.text && !sizes) return filled;
  if (text.trim() === "") throw new InputError("Give at least one size.", "spheres");
  const notes: string[] = [];
  try {
    // Any container will do, as only the rows and their unit are kept.
    return readProblem(text, { sizes, container: { type: "ball" }, dimension: 2, onNote: (note) => notes.push(note) });
  } catch (error) {
    if (!isInputError(error)) throw error;
    throw error.field === "sizes" ? sizesError() : new InputError(error.message, "spheres");
  } finally {
    byId("spheres-notes").textContent = notes.join(" ");
  }
}
