import { type AnyProblem, type Clearance, limits } from "@phipack/core";
import { InputError, type Problem } from "phipack";
import { field } from "../dom.js";
import { fillContainer, readContainer } from "./container.js";
import { readNumber } from "./errors.js";
import { fillGoal, readGoal } from "./goal.js";
import { fillTable, readTable } from "./table.js";

const gaps = ["pair", "wall", "lid"] as const;

function readPairs(): Clearance["pairs"] {
  const lines = field("clearance.pairs").value.split("\n");
  const pairs = lines.flatMap((line, at): [number, number, number][] => {
    if (line.trim() === "") return [];
    const numbers = line
      .trim()
      .split(/[\s,;]+/)
      .map(Number);
    if (numbers.length === 3 && numbers.every(Number.isFinite)) return [[numbers[0], numbers[1], numbers[2]]];
    throw new InputError(`Line ${at + 1} needs two sphere numbers and a gap, such as 0 3 0.5.`, "clearance.pairs");
  });
  return pairs.length > 0 ? pairs : undefined;
}

function readClearance(): Clearance | undefined {
  const clearance = {
    ...Object.fromEntries(gaps.map((key) => [key, readNumber(`clearance.${key}`)])),
    pairs: readPairs(),
  };
  return Object.values(clearance).some((value) => value !== undefined) ? clearance : undefined;
}

/** The container and dimension that the form holds. */
export function readShape(): Pick<Problem, "container" | "dimension"> {
  const { validity, valueAsNumber: dimension } = field("dimension");
  if (validity.valid) return { dimension, container: readContainer(dimension) };
  throw new InputError(`Dimensions must be a whole number from 2 to ${limits.dimension}.`, "dimension");
}

/** The problem that the form holds. `solve` checks its values, and names the field of any fault. */
export function readForm(): AnyProblem {
  const setting = { ...readShape(), ...readGoal() };
  const { spheres, unit } = readTable(setting);
  if (unit) field("unit").value = unit;
  const [name, shownUnit] = ["name", "unit"].map((id) => field(id).value.trim() || undefined);
  return { name, unit: shownUnit, ...setting, clearance: readClearance(), spheres };
}

export function fillForm(problem: AnyProblem): void {
  const { name = "", unit = "", dimension, container, clearance = {}, spheres } = problem;
  fillContainer(container, dimension);
  fillGoal(problem);
  fillTable(spheres, dimension);
  for (const key of gaps) field(`clearance.${key}`).value = String(clearance[key] ?? "");
  field("clearance.pairs").value = clearance.pairs?.map((pair) => pair.join(" ")).join("\n") ?? "";
  field("name").value = name;
  field("unit").value = unit;
  // Clearances change the result, so they are never out of sight.
  if (Object.keys(clearance).length > 0) field("name").closest("details")?.setAttribute("open", "");
}
