// The rules for a problem that leaves more than the container's size to be found.
import { goalOf, objectiveOf } from "../adapters/goal.js";
import { fault } from "../errors.js";
import { option, phrase } from "../notice.js";
import { isOpen, type Order } from "../problem/problem.js";
import { freeParameters } from "../problem/ranges.js";
import { nameRow } from "./check-order.js";
import { check, gap, length, object, type Rule } from "./rules.js";

export const rangeRule: Rule = object({ min: gap, max: length });

function checkRanges(problem: Order): void {
  for (const [row, { container }] of problem.stock?.entries() ?? []) {
    const [free] = freeParameters(container);
    const field = `stock[${row}].${free?.field}`;
    if (free) throw fault("conflict", `${field} is a range, but stock has given measures; list each on offer.`, field);
  }
  for (const { field, range } of freeParameters(problem.container)) {
    check(rangeRule, range, field);
    const { min = 0, max = Infinity } = range;
    if (min > max) throw fault("conflict", `${field} has a min of ${min}, which is above its max of ${max}.`, field);
    if (objectiveOf(problem).isSizeFree) continue;
    const remedy = problem.spheres.some(isOpen)
      ? 'give a count in place of "any"'
      : problem.goal
        ? `it cannot go with the goal ${problem.goal}`
        : phrase`leave out ${option(problem.size === undefined ? "density" : "size")}`;
    throw fault("conflict", phrase`${field} is a range, which only the goal smallest takes; ${remedy}.`, field);
  }
}

function checkScaling(problem: Order): void {
  if (!objectiveOf(problem).scalesItems) return;
  const goal = `The goal ${goalOf(problem)}`;
  const ring = problem.spheres.findIndex(({ innerDiameter, center }) => innerDiameter !== undefined && !center);
  if (ring >= 0) {
    const message = `${goal} scales solid spheres, and ${nameRow(problem, ring)} is a ring; leave out its innerDiameter.`;
    throw fault("unsupported", message, `spheres[${ring}].innerDiameter`);
  }
  if (problem.structure !== "settled") return;
  const message = `${goal} grows the spheres until they jam, so they cannot settle; ask for the structure random.`;
  throw fault("unsupported", message, "structure");
}

export function checkUnknowns(problem: Order): void {
  checkRanges(problem);
  checkScaling(problem);
}
