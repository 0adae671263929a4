import type { ItemType, Model, Objective, Obstacle } from "../model/model.js";
import { type ContainerPlugin, defaultSizeOf } from "../plugins/container.js";
import { type AnyProblem, radiusOf, sphereValue } from "../problem/problem.js";
import { objectiveOf } from "./goal.js";

function itemTypeOf(problem: AnyProblem, at: number, { mayLeaveOut, itemValue = sphereValue }: Objective): ItemType {
  const row = problem.spheres[at];
  const { count = 1, required, center, label, run } = row;
  const most = center ? 0 : count === "any" ? Infinity : count;
  return {
    radius: radiusOf(row),
    wallClearance: row.wallClearance ?? problem.clearance?.wall ?? 0,
    label,
    least: count === "any" || (mayLeaveOut && !required) ? 0 : most,
    most,
    value: itemValue(problem, at),
    run,
  };
}

/** The model of a valid problem. A density must already have been replaced by the size or the counts that it sets. */
export function createModel(problem: AnyProblem, container: ContainerPlugin): Model {
  const { dimension, spheres, periodic = [], structure = "densest" } = problem;
  const { pair = 0, wall = 0, lid = 0, pairs = [] } = problem.clearance ?? {};
  const asDrawn = defaultSizeOf(container);
  const objective = objectiveOf({ ...problem, size: problem.size ?? asDrawn });
  const size = problem.size ?? (objective.isSizeFree ? undefined : asDrawn);
  const obstacles: Obstacle[] = [];
  for (const [itemType, { center }] of spheres.entries()) if (center) obstacles.push({ itemType, center });
  return {
    objective,
    itemTypes: spheres.map((_, row) => itemTypeOf(problem, row, objective)),
    binTypes: [{ container, size, cost: 1, supply: objective.supply, obstacles }],
    clearance: { pair, wall, lid, pairs },
    space: { dimension, isPeriodic: periodic.includes(true), structure },
    problem,
  };
}
