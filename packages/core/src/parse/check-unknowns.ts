// The rules for a problem that leaves more than the container's size to be found.
import { goalOf, objectiveOf } from "../adapters/goal.js";
import { fault } from "../errors.js";
import type { Order } from "../problem/problem.js";
import { nameRow } from "./check-order.js";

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
  checkScaling(problem);
}
