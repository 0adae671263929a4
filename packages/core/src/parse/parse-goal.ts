import { goalOf, goals, objectiveOf } from "../adapters/goal.js";
import { InputError } from "../errors.js";
import { limits } from "../limits.js";
import type { AnyProblem } from "../problem/problem.js";
import { suggest } from "../suggest.js";
import { readInteger, readLength, readText, refuse } from "./fields.js";

export const problemKeys: readonly string[] = ["goal", "size", "density"];
export const rowKeys: readonly string[] = ["value", "required", "center", "run"];

const isWithin = (value: unknown, least: number, most: number): boolean =>
  typeof value === "number" && value >= least && value <= most;

/** Checks the keys that goals add to a row. */
export function checkRowKeys(row: Record<string, unknown>, field: string, dimension: number): void {
  const { count = 1, value, required, center, run } = row;
  if (typeof count === "string" && count !== "any")
    refuse(`${field}.count`, 'a whole number, 0 or more, or "any"', count);
  if (value !== undefined && !isWithin(value, 0, 1e100)) refuse(`${field}.value`, "a number from 0 to 1e100", value);
  if (required !== undefined && typeof required !== "boolean") refuse(`${field}.required`, "true or false", required);
  if (run !== undefined) readInteger(run, `${field}.run`, 0);
  if (run !== undefined && count !== 1) refuse(`${field}.count`, "1 in a row of a run", count);
  if (required && (count === "any" || run !== undefined)) {
    const message = `${field} cannot be required, as it offers any number; add a second row with the count that is required.`;
    throw new InputError(message, `${field}.required`);
  }
  if (center === undefined) return;
  if (!Array.isArray(center) || center.length !== dimension) {
    refuse(`${field}.center`, `a list of ${dimension} numbers`, center);
  }
  for (const [axis, x] of center.entries()) {
    if (isWithin(x, -limits.largestLength, limits.largestLength)) continue;
    refuse(`${field}.center[${axis}]`, `a number within ±${limits.largestLength}`, x);
  }
  if (count !== 1 || run !== undefined) {
    throw new InputError(`${field}.center pins one sphere, so the row's count must be 1.`, `${field}.count`);
  }
}

/** Checks a problem's goal, size and density, once its rows have passed. `settleProblem` checks that they agree. */
export function checkGoalKeys(problem: Record<string, unknown>): void {
  const { goal, size, density } = problem;
  if (goal !== undefined && !Object.hasOwn(goals, readText(goal, "goal"))) {
    const typed = String(goal).slice(0, 40);
    throw new InputError(`Unknown goal ${JSON.stringify(typed)}; ${suggest(typed, Object.keys(goals))}`, "goal");
  }
  if (size !== undefined) readLength(size, "size");
  if (density !== undefined && (density === 0 || !isWithin(density, 0, 1))) {
    refuse("density", "a share above 0 and at most 1, such as 0.55", density);
  }
  const checked = problem as unknown as AnyProblem;
  const { mayLeaveOut, supply } = objectiveOf(checked);
  if (checked.clearance?.pairs?.length && (mayLeaveOut || supply > 1)) {
    const message = `clearance.pairs cannot be used with the goal ${goalOf(checked)}, which chooses the spheres that share a container.`;
    throw new InputError(message, "clearance.pairs");
  }
}
