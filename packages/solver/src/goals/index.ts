import type { AnyProblem, ContainerPlugin, GoalName, Plugin } from "@phipack/core";
import { findPlugin, goalOf, parseAnyProblem } from "@phipack/core";
import { fewest } from "./fewest.js";
import { fill } from "./fill.js";
import { fit } from "./fit.js";
import { countListed, type Goal } from "./goal.js";
import { noteDensity, settleProblem } from "./settle.js";
import { smallest } from "./smallest.js";

const makers: Record<GoalName, (problem: AnyProblem, plugin: ContainerPlugin) => Goal> = {
  smallest,
  fit,
  fill,
  fewest,
};

/** The goal of a settled problem. Throws an `InputError` for a problem that cannot be answered. */
export function createGoal(problem: AnyProblem, plugin: ContainerPlugin): Goal {
  return makers[goalOf(problem)](problem, plugin);
}

export interface Preview {
  /** As its solution will hold it: with the goal and size stated, and counts or a size in place of a density. */
  readonly problem: AnyProblem;
  /** The most spheres that its solution may have. */
  readonly count: number;
  /** What the user should know of how it was settled. Solving the settled problem does not repeat these. */
  readonly notes: readonly string[];
}

/** What `solve` will make of a problem. Throws an `InputError` if its keys do not agree. */
export function previewProblem(input: AnyProblem, plugins: readonly Plugin[]): Preview {
  const valid = parseAnyProblem(input);
  const plugin = findPlugin(plugins, "container", valid.container.type);
  const problem = settleProblem(valid, plugin);
  const isOpen = problem.spheres.some(({ count }) => count === "any");
  const count = isOpen ? createGoal(problem, plugin).count : countListed(problem);
  return { problem, count, notes: noteDensity(valid, problem, plugin) };
}
