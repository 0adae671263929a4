// The form holds a problem as a file would state it: it is not checked yet, and its distributions are not drawn.
import type { AnyProblem } from "@phipack/core";
import { field } from "../dom.js";
import { currentRows, fillRows } from "../sizes/editor.js";
import { currentTable, readTable, type SizesContext, setTable, type Table } from "../sizes/table.js";
import { fillBed, readBed } from "./bed.js";
import { clearanceFrom, fillClearance, readPairs } from "./clearance.js";
import { fillShape, peekShape, readShape } from "./container.js";
import { exampleNamed, exampleOf } from "./examples.js";
import { fillGoal, goalFrom } from "./goal.js";
import { peekNumber, readNumber, showWording } from "./wording.js";

const textIn = (id: string): string | undefined => field(id).value.trim() || undefined;

/** What the sizes are read against. */
export const readSizesContext = (): SizesContext => ({ unit: textIn("unit"), ...readShape(), ...goalFrom(readNumber) });

/** Throws an `InputError` for a field that cannot be read. The solver checks the values. */
export function readForm(): AnyProblem {
  const context = readSizesContext();
  const sizes = currentTable() ? readTable(context) : { spheres: currentRows() };
  const clearance = clearanceFrom(readNumber, readPairs());
  const problem = { name: textIn("name"), ...context, ...readBed(), clearance, ...sizes };
  // Once changed, an example of the paper no longer bears its name.
  return exampleNamed(problem.name) && !exampleOf(problem) ? { ...problem, name: undefined } : problem;
}

/** All that the form holds, even if it is not a problem yet. */
export interface FormState {
  readonly problem: AnyProblem;
  /** The clearances of particular pairs as they were typed, in place of the problem's. */
  readonly pairs?: string;
  /** A table that gives the sizes. The problem's rows are kept for when it is removed. */
  readonly table?: Table;
}

export function saveForm(): FormState {
  const words = { name: textIn("name"), unit: textIn("unit") };
  const numbers = { ...peekShape(), ...goalFrom(peekNumber), clearance: clearanceFrom(peekNumber) };
  const problem = { ...words, ...numbers, ...readBed(), spheres: currentRows() };
  return { problem, pairs: field("clearance.pairs").value, table: currentTable() };
}

export function fillForm({ problem, pairs, table }: FormState): void {
  fillShape(problem);
  fillGoal(problem);
  fillBed(problem);
  fillClearance(problem.clearance, pairs);
  fillRows(problem.spheres);
  setTable(table);
  field("name").value = problem.name ?? "";
  field("unit").value = problem.unit ?? "";
  showWording();
}
