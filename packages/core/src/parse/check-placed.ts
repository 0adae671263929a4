import { objectiveOf, usesGoals } from "../adapters/goal.js";
import { scaleDoubt } from "../adapters/scale.js";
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

/** Returns a function that refuses a radius other than its row's. Scaled spheres of one row must be equal too. */
function radiusCheck({ problem, scale }: Plan): (radius: number, row: number, field: string) => void {
  const isScaled = objectiveOf(problem).scalesItems;
  if (isScaled && !(isCoordinate(scale) && (scale as number) > 0))
    refuse("scale", "a positive number below 1e100", scale);
  const ofRow = new Map<number, number>();
  return (radius, row, field) => {
    const given = radiusOf(problem.spheres[row]);
    if (!isScaled || problem.spheres[row].center) {
      if (radius !== given) refuse(field, `${given}, as in the problem`, radius);
      return;
    }
    const wanted = given * (scale as number);
    if (typeof radius !== "number" || !(Math.abs(radius / wanted - 1) <= scaleDoubt))
      refuse(field, `${wanted}, the problem's ${given} times the scale`, radius);
    if (radius !== (ofRow.get(row) ?? radius)) refuse(field, `${ofRow.get(row)}, like the others of its row`, radius);
    ofRow.set(row, radius);
  };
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
  const checkRadius = radiusCheck(arrangement);
  for (let i = 0; i < spheres.length; i++) {
    const field = `spheres[${i}]`;
    const { radius, center } = spheres[i];
    check(rowNumber, rows[i], `${field}.row`);
    checkRadius(radius, rows[i], `${field}.radius`);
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
