// From the keys of a problem to its objective.
import type { Objective } from "../model/model.js";
import { objectives } from "../objectives/index.js";
import { type AnyProblem, type GoalName, isOpen, type SphereRow } from "../problem/problem.js";

/** The goal that a problem states or implies. It does not know that a drawn container implies a size of 1. */
export function goalOf({ goal, size, density, spheres }: AnyProblem): GoalName {
  if (goal !== undefined) return goal;
  if (density === undefined && spheres.some(isOpen)) return "fill";
  return size === undefined && density === undefined ? "smallest" : "fit";
}

/** A goal that no parser has checked may be unknown. It gets the objective that allows least. */
export function objectiveOf(problem: AnyProblem): Objective {
  const goal = goalOf(problem);
  return Object.hasOwn(objectives, goal) ? objectives[goal] : objectives.fit;
}

/** The problem of the least size that holds the same spheres. */
export function withFreeSize({ size: _, ...problem }: AnyProblem): AnyProblem {
  return { ...problem, goal: "smallest" };
}

/** Whether a problem has any of the keys that the first solution format lacks. */
export function usesGoals({ goal, size, density, periodic, structure, spheres }: AnyProblem): boolean {
  const addsKeys = (row: SphereRow): boolean => isOpen(row) || (row.value ?? row.required ?? row.center) !== undefined;
  return (goal ?? size ?? density ?? periodic ?? structure) !== undefined || spheres.some(addsKeys);
}

/** What an answer decides: the container's size, only the centres, which spheres are placed, or how many bins. */
export type Aim = "size" | "layout" | "value" | "bins";

function aimFor({ isSizeFree, mayLeaveOut, supply }: Objective): Aim {
  if (isSizeFree) return "size";
  if (supply > 1) return "bins";
  return mayLeaveOut ? "value" : "layout";
}

export const aimOf = (problem: AnyProblem): Aim => aimFor(objectiveOf(problem));

/** The goals that a problem may state, each with a line that describes it. */
export const goals = Object.fromEntries(
  Object.entries(objectives).map(([name, objective]) => [name, { aim: aimFor(objective), summary: objective.summary }]),
) as Readonly<Record<GoalName, { readonly aim: Aim; readonly summary: string }>>;
