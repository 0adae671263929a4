import { usesGoals } from "../adapters/goal.js";
import { fault } from "../errors.js";
import { limits } from "../limits.js";
import { expandSpheres, radiusOf } from "../problem/problem.js";
import type { Plan } from "../problem/solution.js";
import { check, list, object, refuse, text, whole } from "./rules.js";

const isCoordinate = (x: unknown): boolean => typeof x === "number" && Math.abs(x) < 1e100;
const placed = list(object({ label: text, bin: whole(0, limits.count) }, [], true), "a list", 0, limits.count);

/** The rows of spheres that do not name theirs: all the problem's, in order. */
function rowsInOrder({ problem, spheres }: Plan): number[] {
  const rows = expandSpheres(problem).map(({ group }) => group);
  if (rows.length === spheres.length) return rows;
  throw fault("mismatch", `spheres holds ${spheres.length}, but the problem has ${rows.length}.`, "spheres");
}

/** The size, or the row of stock for each bin. */
function checkBins({ problem, size, stock, spheres }: Plan): void {
  if (!problem.stock) {
    if (!isCoordinate(size) || (size as number) <= 0) refuse("size", "a positive number below 1e100", size);
    return;
  }
  check(list(whole(0, problem.stock.length - 1), "a list with a row of the stock for each bin", 1), stock, "stock");
  const { length } = stock as number[];
  const stray = spheres.findIndex(({ bin = 0 }) => bin >= length);
  if (stray >= 0) refuse(`spheres[${stray}].bin`, `below ${length}, as stock lists so many bins`, spheres[stray].bin);
}

/**
 * Checks that the bins and spheres of an arrangement are well formed, and that each sphere is one of its valid
 * problem's. Returns the row of each, or throws an `InputError`. Whether it is feasible is for `verify` to say.
 */
export function checkPlaced(arrangement: Plan): number[] {
  const { problem, spheres } = arrangement;
  check(placed, spheres, "spheres");
  checkBins(arrangement);
  const namesRows = spheres.length === 0 ? usesGoals(problem) : spheres.some((sphere) => sphere.row !== undefined);
  const rows = namesRows ? spheres.map(({ row }) => row as number) : rowsInOrder(arrangement);
  const rowNumber = whole(0, problem.spheres.length - 1);
  for (let i = 0; i < spheres.length; i++) {
    const field = `spheres[${i}]`;
    const { radius, center } = spheres[i];
    check(rowNumber, rows[i], `${field}.row`);
    const wanted = radiusOf(problem.spheres[rows[i]]);
    if (radius !== wanted) refuse(`${field}.radius`, `${wanted}, as in the problem`, radius);
    const isList = Array.isArray(center) || center instanceof Float64Array;
    if (!isList || center.length !== problem.dimension || !Array.from(center).every(isCoordinate)) {
      const message = `${field}.center must be ${problem.dimension} numbers, each below 1e100.`;
      throw fault("bad-value", message, `${field}.center`);
    }
  }
  if (problem.clearance?.pairs?.length && rows.some((row, i) => row < rows[i - 1])) {
    throw fault("mismatch", "spheres must be in the problem's order, as clearance.pairs numbers them.", "spheres");
  }
  return rows;
}
