import { radiusOf, type SphereRow } from "@phipack/core";
import { byId, create, field } from "../dom.js";
import { chosenObjective } from "../form/goal.js";
import { currentJob } from "../form/wording.js";
import { type Column, columns } from "./cells.js";

/** Rows past these are kept, and counted, but not shown. */
const mostShown = 60;

let rows: readonly SphereRow[] = [];

export const currentRows = (): readonly SphereRow[] => rows;

const measure = (): "radius" | "diameter" => field("measure").value as "radius" | "diameter";
const keyOf = ({ key }: Column): keyof SphereRow => (key === "size" ? measure() : key);

function cell(column: Column, at: number): HTMLElement {
  const value = rows[at][keyOf(column)];
  const input = create("input", { id: `spheres[${at}].${column.key}`, ariaLabel: `${column.heading}, row ${at + 1}` });
  if (column.key === "required") Object.assign(input, { type: "checkbox", checked: value === true });
  else Object.assign(input, { value: column.show(value), placeholder: column.placeholder ?? "", autocomplete: "off" });
  input.addEventListener("input", () => {
    const text = input.type === "checkbox" ? String(input.checked) : input.value.trim();
    rows = rows.with(at, { ...rows[at], [keyOf(column)]: column.read(text) });
  });
  return create("td", { className: column.key }, input);
}

function change(next: readonly SphereRow[], focus: number): void {
  rows = next;
  show();
  document.getElementById(`spheres[${focus}].size`)?.focus();
  byId("rows").dispatchEvent(new Event("input", { bubbles: true }));
}

function show(): void {
  const isUsed = (column: Column): boolean => rows.some((row) => row[keyOf(column)] !== undefined);
  const shown = columns.filter((column) => !column.isExtra || !currentJob().fields || isUsed(column));
  const headings = shown.slice(1).map(({ heading }) => create("th", {}, heading));
  const [first] = byId("row-headings").children;
  byId("row-headings").replaceChildren(first, ...headings, create("td", {}));
  const lines = rows.slice(0, mostShown).map((_, at) => {
    const remove = create(
      "button",
      { type: "button", ariaLabel: `Remove row ${at + 1}`, disabled: rows.length < 2 },
      "×",
    );
    remove.addEventListener("click", () => change(rows.toSpliced(at, 1), Math.max(0, at - 1)));
    return create("tr", {}, ...shown.map((column) => cell(column, at)), create("td", {}, remove));
  });
  byId("rows").replaceChildren(...lines);
  const unseen = rows.length - mostShown;
  byId("rows-note").textContent = unseen > 0 ? `And ${unseen.toLocaleString("en")} more rows.` : "";
  field("add-row").disabled = unseen >= 0;
}

/** The rows share one measure, so a mixture is shown by radius. */
export function fillRows(given: readonly SphereRow[]): void {
  const isByRadius = given.some((row) => row.radius !== undefined);
  field("measure").value = isByRadius ? "radius" : "diameter";
  rows = given.map((row) => {
    const { diameter, ...rest } = row;
    return isByRadius && typeof diameter === "number" ? { radius: radiusOf(row), ...rest } : row;
  });
  show();
}

export function setUpEditor(): void {
  field("measure").addEventListener("input", () => {
    rows = rows.map(({ radius, diameter, ...rest }) => ({ [measure()]: radius ?? diameter, ...rest }));
  });
  byId("add-row").addEventListener("click", () => {
    change([...rows, { count: chosenObjective()?.mayLeaveOut ? "any" : 1 }], rows.length);
  });
}
