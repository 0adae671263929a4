import { usesGoals } from "../adapters/goal.js";
import { InputError } from "../errors.js";
import { limits } from "../limits.js";
import { expandSpheres, radiusOf } from "../problem/problem.js";
import type { AnyArrangement } from "../problem/solution.js";
import { readInteger, readList, readObject, readText, refuse } from "./fields.js";

const isCoordinate = (x: unknown): boolean => typeof x === "number" && Math.abs(x) < 1e100;

/** The rows of spheres that do not name theirs: all the problem's, in order. */
function rowsInOrder({ problem, spheres }: AnyArrangement): number[] {
  const rows = expandSpheres(problem).map(({ group }) => group);
  if (rows.length === spheres.length) return rows;
  throw new InputError(`spheres holds ${spheres.length}, but the problem has ${rows.length}.`, "spheres");
}

/**
 * Checks that the size and spheres of an arrangement are well formed, and that each sphere is one of its valid
 * problem's. Returns the row of each, or throws an `InputError`. Whether it is feasible is for `verify` to say.
 */
export function checkPlaced(arrangement: AnyArrangement): number[] {
  const { problem, size, spheres } = arrangement;
  if (!isCoordinate(size) || size <= 0) refuse("size", "a positive number below 1e100", size);
  if (readList(spheres, "spheres").length > limits.count)
    refuse("spheres", `a list of at most ${limits.count}`, spheres);
  const namesRows = spheres.length === 0 ? usesGoals(problem) : spheres.some((sphere) => sphere?.row !== undefined);
  const rows = namesRows ? [] : rowsInOrder(arrangement);
  for (let i = 0; i < spheres.length; i++) {
    const field = `spheres[${i}]`;
    const { radius, center, label, row, bin } = readObject(spheres[i], field);
    if (namesRows) rows[i] = readInteger(row, `${field}.row`, 0, problem.spheres.length - 1);
    const wanted = radiusOf(problem.spheres[rows[i]]);
    if (radius !== wanted) refuse(`${field}.radius`, `${wanted}, as in the problem`, radius);
    const isList = Array.isArray(center) || center instanceof Float64Array;
    if (!isList || center.length !== problem.dimension || !Array.from(center).every(isCoordinate)) {
      throw new InputError(
        `${field}.center must be ${problem.dimension} numbers, each below 1e100.`,
        `${field}.center`,
      );
    }
    if (label !== undefined) readText(label, `${field}.label`);
    if (bin !== undefined) readInteger(bin, `${field}.bin`, 0, limits.count);
  }
  if (problem.clearance?.pairs?.length && rows.some((row, i) => row < rows[i - 1])) {
    throw new InputError("spheres must be in the problem's order, as clearance.pairs numbers them.", "spheres");
  }
  return rows;
}
