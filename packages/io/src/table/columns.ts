import { InputError, suggest } from "@phipack/core";
import { type OnNote, quote } from "../messages.js";
import type { Heading, Role } from "./headings.js";
import type { Layout } from "./layout.js";
import { isNumeric } from "./numbers.js";

export type Measure = "radius" | "diameter";

/** Where each thing is in a row. There is a radius, a diameter, or both. */
export type Columns = Partial<Record<Measure | "count" | "label" | "wallClearance" | "unit", number>>;

interface Column extends Heading {
  readonly at: number;
  readonly name: string;
  /** Its cells that are not empty. */
  readonly values: readonly string[];
}

const hasNumbers = ({ values }: Column): boolean => values.some(isNumeric);

/** Whether it runs 0, 1, 2 … or 1, 2, 3 … */
function numbersRows({ values }: Column): boolean {
  return /^[01]$/.test(values[0]) && values.every((value, at) => Number(value) === Number(values[0]) + at);
}

function only(columns: readonly Column[], role: Role): Column | undefined {
  const [first, second] = columns.filter((column) => column.role === role && column.values.length > 0);
  if (second) throw new InputError(`Both ${first.name} and ${second.name} give the ${role}; remove one.`, role);
  return first;
}

/** The column of sizes in a table with no heading that says radius or diameter. */
function unnamedSizes(columns: readonly Column[], sizes: Measure | undefined, onNote?: OnNote): Column {
  const named = only(columns, "size");
  const candidates = named ? [named] : columns.filter((column) => !column.role && column.text && hasNumbers(column));
  if (candidates.length !== 1) {
    const found = columns.map(({ text }) => quote(text)).slice(0, 8);
    throw new InputError(`The header has ${found.join(", ")}; name one column radius or diameter.`, "spheres");
  }
  const [column] = candidates;
  if (!sizes) {
    const spelling = suggest(column.text, ["radius", "diameter"]);
    const guess = spelling.endsWith("?") ? `, or mend ${column.name}: ${spelling}` : ".";
    const doubt = "The table does not say whether its sizes are radii or diameters";
    throw new InputError(`${doubt}; add --sizes radius or --sizes diameter${guess}`, "sizes");
  }
  if (!named) onNote?.(`The sizes were taken from ${column.name}.`);
  return column;
}

function findCount(columns: readonly Column[]): Column | undefined {
  const named = only(columns, "count");
  const number = columns.find(({ role, text }) => role === "number" && /^num/i.test(text));
  return (
    named ?? (number && hasNumbers(number) && (number.values.length < 2 || !numbersRows(number)) ? number : undefined)
  );
}

function mayBeCount(column: Column): boolean {
  const { text, role, unit, values } = column;
  if (/count|qty|quantit/i.test(text)) return true;
  if (unit || /weight|mass|density|price|cost|date|year/i.test(text)) return false;
  if (numbersRows(column) && (text === "" || (role === "number" && !/^num/i.test(text)))) return false;
  return values.filter(isNumeric).every((value) => /^\d+([.,]0*|[.,\s']\d00)?$/.test(value));
}

/** A column may be left out with a note, unless that could change the number of spheres or their clearance. */
function refuseDoubtful(column: Column, hasCount: boolean): void {
  const { name, text, role } = column;
  if (role === "title" || role === "label" || !hasNumbers(column)) return;
  if (/clear|\bgap\b/i.test(text) || suggest(text, ["wallClearance"]).endsWith("?")) {
    const advice = "name it wallClearance if it is the gap to the wall, or else remove it and use --clearance";
    throw new InputError(`It is not clear what ${name} holds; ${advice}.`, "spheres");
  }
  if (hasCount) return;
  if (/%|percent|passing|retained|fraction|share/i.test(text)) {
    throw new InputError(
      `The shares in ${name} need a sieve distribution in a JSON problem, or a count column.`,
      "spheres",
    );
  }
  if (mayBeCount(column)) {
    const advice = "name it count if it gives how many, and otherwise name it id or remove it";
    throw new InputError(`It is not clear what the numbers in ${name} are; ${advice}.`, "spheres");
  }
}

export function findColumns({ headings, body }: Layout, sizes: Measure | undefined, onNote?: OnNote): Columns {
  const columns = headings.map((heading, at): Column => {
    const name = `column ${heading.text ? quote(heading.text) : at + 1}`;
    return { ...heading, at, name, values: body.map(({ cells }) => cells[at]).filter(Boolean) };
  });
  const sizeColumn = (role: Measure): Column | undefined =>
    only(columns, role) ?? columns.find((one) => one.role === role);
  const used = {
    radius: sizeColumn("radius"),
    diameter: sizeColumn("diameter"),
    count: findCount(columns),
    label: columns.find(({ role }) => role === "label") ?? columns.find(({ role }) => role === "title"),
    wallClearance: only(columns, "wallClearance"),
    unit: only(columns, "unit"),
  };
  const named = used.radius ?? used.diameter;
  if (!named) used[sizes ?? "radius"] = unnamedSizes(columns, sizes, onNote);
  else if (sizes && !used[sizes]) {
    throw new InputError(`--sizes ${sizes} contradicts ${named.name}; leave it out, or mend the header.`, "sizes");
  }
  const unused = columns.filter((column) => column.values.length > 0 && !Object.values(used).includes(column));
  for (const column of unused) if (column.role !== "position") refuseDoubtful(column, used.count !== undefined);
  if (unused.length > 0) onNote?.(`Not used: ${unused.map(({ name }) => name).join(", ")}.`);
  return Object.fromEntries(Object.entries(used).flatMap(([key, column]) => (column ? [[key, column.at]] : [])));
}
