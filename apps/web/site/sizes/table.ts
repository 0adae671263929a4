// A table that was opened or pasted stays the source of the sizes, and is read again whenever the form changes.
import type { AnyProblem, Notice } from "@phipack/core";
import { type ReadOptions, readAnyProblem, type TableView } from "@phipack/io";
import { builtins, InputError, isInputError } from "phipack";
import { byId, field } from "../dom.js";
import { containerNamed } from "../form/container.js";
import { inFormTerms } from "../form/errors.js";
import { showTableView } from "./table-view.js";

export interface Table extends Pick<ReadOptions, "fileName" | "columns" | "sheet" | "encoding" | "pin" | "count"> {
  readonly input: Uint8Array | string;
}

/** What the rest of the form says. A table is converted to its unit, and a sieve table's draws depend on it. */
export type SizesContext = Pick<AnyProblem, "unit" | "container" | "dimension" | "goal" | "size" | "density">;

type Sizes = Pick<AnyProblem, "spheres" | "unit">;

let table: Table | undefined;
let last: { readonly table: Table; readonly key: string; readonly sizes: Sizes; readonly notes: Notice[] } | undefined;

export const currentTable = (): Table | undefined => table;

/** Whether the table, as last read, had to be converted to the form's unit. */
export const wasConverted = (): boolean => last?.notes.some(({ code }) => code === "converted") ?? false;

export function setTable(next: Table | undefined): void {
  [table, last] = [next, undefined];
  byId("editor").hidden = table !== undefined;
  byId("table").hidden = table === undefined;
  const pasted = typeof table?.input === "string" ? table.input : "";
  if (field("pasted").value !== pasted) field("pasted").value = pasted;
  field("encoding").value = table?.encoding ?? "";
  field("pin").checked = table?.pin ?? false;
  field("count").value = String(table?.count ?? "");
}

/** Changes how the table is read. */
function adjust(change: Partial<Table>): void {
  if (table) table = { ...table, ...change };
}

/** Options with which a reader takes its container from the form, and converts sizes to the form's unit. */
export function optionsFor({ unit, container, dimension, ...goal }: SizesContext): ReadOptions {
  const isFixed = unit !== undefined || containerNamed(container.type).drawn;
  return {
    ...(isFixed ? { drawing: { container, dimension, unit } } : { container, dimension }),
    ...goal,
    plugins: builtins,
  };
}

/** An error about one of these goes to its own control, and any other to the table's columns. */
const ownControls = ["container", "goal", "size", "density", "sheet", "encoding", "count", "pin", "unit"];

/** The reader is given the form's unit as a drawing's, so its own note on a conversion would speak of a drawing. */
const wordNote = (note: Notice): string =>
  note.code === "converted"
    ? `The sizes were converted from ${note.values.from} to the form's ${note.values.to}.`
    : inFormTerms(note);

/** Reads the table and shows how it was read, even if it is refused. */
export function readTable(context: SizesContext): Sizes {
  const source = table as Table;
  const { input, ...choices } = source;
  const key = JSON.stringify({
    ...context,
    container: containerNamed(context.container.type).drawn ? 0 : context.container,
  });
  if (last?.table === source && last.key === key) return last.sizes;
  const notes: Notice[] = [];
  let view: TableView | undefined;
  const listeners = { onNotice: (note: Notice) => notes.push(note), onTable: (seen: TableView) => (view = seen) };
  try {
    const { spheres, unit } = readAnyProblem(input, { ...optionsFor(context), ...choices, ...listeners });
    last = { table: source, key, sizes: { unit, spheres }, notes };
    return last.sizes;
  } catch (error) {
    if (!isInputError(error) || ownControls.includes(error.field?.split(".")[0] ?? "")) throw error;
    throw new InputError(error.message, "columns", { parts: error.parts });
  } finally {
    showTableView(view, source, adjust);
    byId("table-notes").textContent = notes.map(wordNote).join(" ");
  }
}

export function setUpTable(): void {
  field("encoding").addEventListener("input", () => adjust({ encoding: field("encoding").value.trim() || undefined }));
  field("sheet").addEventListener("input", () => adjust({ sheet: field("sheet").value, columns: undefined }));
  field("pin").addEventListener("input", () => adjust({ pin: field("pin").checked || undefined }));
  field("count").addEventListener("input", () => adjust({ count: field("count").valueAsNumber || undefined }));
}
