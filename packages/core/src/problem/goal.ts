import { type Aim, type GoalName, goals } from "./goals.js";
import type { AnyProblem, SphereRow } from "./problem.js";

/** Whether a row offers as many as fit. */
export function isOpen({ count, run }: SphereRow): boolean {
  return count === "any" || run !== undefined;
}

/** The goal that a problem states or implies. A drawn container implies a size, which `settleProblem` fills in. */
export function goalOf({ goal, size, density, spheres }: AnyProblem): GoalName {
  if (goal !== undefined) return goal;
  if (density === undefined && spheres.some(isOpen)) return "fill";
  return size === undefined && density === undefined ? "smallest" : "fit";
}

/** What the answer to a problem settles. A goal that no parser has checked, and that is unknown, allows nothing extra. */
export function aimOf(problem: AnyProblem): Aim {
  return goals[goalOf(problem)]?.aim ?? "layout";
}

/** Whether a problem has any of the keys that goals add. */
export function usesGoals({ goal, size, density, periodic, structure, spheres }: AnyProblem): boolean {
  const addsKeys = (row: SphereRow): boolean => isOpen(row) || (row.value ?? row.required ?? row.center) !== undefined;
  return (goal ?? size ?? density ?? periodic ?? structure) !== undefined || spheres.some(addsKeys);
}
