// From the keys of a problem to its objective.
import type { Objective } from "../model/model.js";
import { objectives } from "../objectives/index.js";
import { leastVolume } from "../objectives/least-volume.js";
import { type AnyProblem, type GoalName, isOpen, type Order, type SphereRow } from "../problem/problem.js";
import { freeParameters } from "../problem/ranges.js";
import { goalSolutionFormat, type OrderAnswer, orderSolutionFormat, solutionFormat } from "../problem/solution.js";

/** The goal that a problem states or implies. It does not know that a drawn container implies a size of 1. */
export function goalOf({ goal, size, density, spheres, stock }: Order): GoalName {
  if (goal !== undefined) return goal;
  if (stock !== undefined) return "cheapest";
  if (density === undefined && spheres.some(isOpen)) return "fill";
  return size === undefined && density === undefined ? "smallest" : "fit";
}

/** A goal that no parser has checked may be unknown. It gets the objective that allows least. */
export function objectiveOf(problem: Order): Objective {
  const goal = goalOf(problem);
  if (goal === "smallest" && freeParameters(problem.container).length > 0) return leastVolume;
  return Object.hasOwn(objectives, goal) ? objectives[goal] : objectives.fit;
}

/** The problem of the least size that holds the same spheres. */
export function withFreeSize({ size: _, ...problem }: AnyProblem): AnyProblem {
  return { ...problem, goal: "smallest" };
}

/** The problem of as few bins as can be, of one row of an order's stock. */
export function withStockRow({ stock = [], ...order }: Order, row: number): AnyProblem {
  const { container, size = 1, maxMass = order.maxMass, maxFill = order.maxFill } = stock[row];
  const limits = { ...(maxMass !== undefined && { maxMass }), ...(maxFill !== undefined && { maxFill }) };
  return { ...order, goal: "fewest", container, size, ...limits };
}

/** The problem of every sphere in one container of the given size. */
export function inOneBin({ maxBins: _, ...problem }: AnyProblem): AnyProblem {
  return { ...problem, goal: "fit" };
}

/** Whether a problem has any of the keys that the second solution format lacks. */
export function usesOrders({ stock, maxMass, maxFill, maxBins, massUnit, clearance, spheres }: Order): boolean {
  const addsKeys = (row: SphereRow): boolean => (row.innerDiameter ?? row.mass ?? row.group ?? row.class) !== undefined;
  return (
    (stock ?? maxMass ?? maxFill ?? maxBins ?? massUnit ?? clearance?.classes) !== undefined || spheres.some(addsKeys)
  );
}

/** Whether a problem has any of the keys that the first solution format lacks. */
export function usesGoals(problem: Order): boolean {
  const { goal, size, density, periodic, structure, spheres } = problem;
  const addsKeys = (row: SphereRow): boolean => isOpen(row) || (row.value ?? row.required ?? row.center) !== undefined;
  return (
    (goal ?? size ?? density ?? periodic ?? structure) !== undefined || spheres.some(addsKeys) || usesOrders(problem)
  );
}

/** The earliest format that holds a solution of the problem. */
export function formatFor(problem: Order): OrderAnswer["format"] {
  if (usesOrders(problem) || objectiveOf(problem).scalesItems) return orderSolutionFormat;
  return usesGoals(problem) ? goalSolutionFormat : solutionFormat;
}

/** What an answer decides: the container's size, only the centres, which spheres are placed, how many bins, or the spheres' scale. */
export type Aim = "size" | "layout" | "value" | "bins" | "scale";

function aimFor({ isSizeFree, scalesItems, mayLeaveOut, supply }: Objective): Aim {
  if (scalesItems) return "scale";
  if (isSizeFree) return "size";
  if (supply > 1) return "bins";
  return mayLeaveOut ? "value" : "layout";
}

export const aimOf = (problem: Order): Aim => aimFor(objectiveOf(problem));

/** The goals that a problem may state, each with a line that describes it. */
export const goals = Object.fromEntries(
  Object.entries(objectives).map(([name, objective]) => [name, { aim: aimFor(objective), summary: objective.summary }]),
) as Readonly<Record<GoalName, { readonly aim: Aim; readonly summary: string }>>;
