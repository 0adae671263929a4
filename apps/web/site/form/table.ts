import type { AnyProblem, SphereRow } from "@phipack/core";
import { type ReadOptions, readAnyProblem } from "@phipack/io";
import { builtins, InputError, isInputError } from "phipack";
import { byId, field } from "../dom.js";
import { shapeOptions } from "./container.js";
import { areSameRows, asJson, asTable } from "./rows-text.js";

/** What the rest of the form says. A distribution's draws depend on it. */
type Setting = Pick<AnyProblem, "container" | "dimension" | "goal" | "size" | "density">;

/** The rows behind the text as it was filled in. They hold until it is edited. */
let filled: { readonly text: string; readonly pin: boolean; readonly spheres: readonly SphereRow[] } | undefined;

/** What the form says that the sizes are. */
export const statedSizes = (): ReadOptions["sizes"] => (field("sizes").value || undefined) as ReadOptions["sizes"];

/** A reader's complaint about radii and diameters, which speaks of a flag, in the form's terms. */
export function sizesError(): InputError {
  const message = statedSizes()
    ? "The table's header says otherwise; follow the header, or mend it."
    : "The table does not say whether its sizes are radii or diameters; choose here.";
  return new InputError(message, "sizes");
}

function readsBack(table: string, spheres: readonly SphereRow[], options: ReadOptions): boolean {
  try {
    return areSameRows(readAnyProblem(table, { container: { type: "ball" }, ...options }).spheres, spheres);
  } catch (error) {
    if (isInputError(error)) return false;
    throw error;
  }
}

/** Shows the rows as a table or, if reading that back after an edit would lose anything, as JSON. */
export function fillTable(spheres: readonly SphereRow[], dimension: number): void {
  const pin = spheres.some((row) => row.center);
  const table = asTable(spheres, dimension);
  const isWhole = readsBack(table, spheres, { dimension, pin });
  field("spheres").value = isWhole ? table : asJson(spheres);
  field("sizes").value = "";
  field("pin").checked = pin;
  byId("spheres-notes").textContent = isWhole
    ? ""
    : "These rows are in JSON, as a table cannot hold all that they say.";
  filled = { text: field("spheres").value, pin, spheres };
}

export function readTable(setting: Setting): Pick<AnyProblem, "spheres" | "unit"> {
  const [text, sizes, pin] = [field("spheres").value, statedSizes(), field("pin").checked];
  if (text === filled?.text && pin === filled.pin && !sizes) return filled;
  if (text.trim() === "") throw new InputError("Give at least one size.", "spheres");
  const notes: string[] = [];
  const { goal, size, density } = setting;
  const options = {
    ...shapeOptions(setting),
    goal,
    size,
    density,
    plugins: builtins,
    onNote: (note: string) => notes.push(note),
  };
  try {
    if (/^\s*\[\s*\{/.test(text)) return readAnyProblem(`{"spheres": ${text}}`, options);
    return readAnyProblem(text, { ...options, sizes, pin });
  } catch (error) {
    if (!isInputError(error) || /^(container|goal|size$|density)/.test(error.field ?? "")) throw error;
    throw error.field === "sizes" ? sizesError() : new InputError(error.message, "spheres");
  } finally {
    byId("spheres-notes").textContent = notes.join(" ");
  }
}
