// problem-rules.ts tests each value alone. Here are the rules that relate one value to another.
import { goalOf, objectiveOf } from "../adapters/goal.js";
import { fault } from "../errors.js";
import { limits } from "../limits.js";
import {
  type AnyProblem,
  type Clearance,
  isOpen,
  type Order,
  type Problem,
  type SphereRow,
} from "../problem/problem.js";
import { checkOrder } from "./check-order.js";
import { checkUnknowns } from "./check-unknowns.js";
import { problemRule } from "./problem-rules.js";
import { check, refuse } from "./rules.js";

/** Returns how many spheres the row stands for, taking "any" as 1. */
function checkRow(row: SphereRow, at: number, dimension: number): number {
  const { radius, diameter, count = 1, required, center, run } = row;
  const field = (key: string = ""): string => `spheres[${at}]${key && `.${key}`}`;
  if ((radius === undefined) === (diameter === undefined)) {
    throw fault(radius ? "conflict" : "missing", `${field()} needs exactly one of radius and diameter.`, field());
  }
  if (run !== undefined && count !== 1) refuse(field("count"), "1 in a row of a run", count);
  if (required && isOpen(row)) {
    const message = `${field()} cannot be required, as it offers any number; add a second row with the count that is required.`;
    throw fault("conflict", message, field("required"));
  }
  if (center && center.length !== dimension) refuse(field("center"), `a list of ${dimension} numbers`, center);
  if (center && (count !== 1 || run !== undefined)) {
    throw fault("conflict", `${field()}.center pins one sphere, so the row's count must be 1.`, field("count"));
  }
  return count === "any" ? 1 : count;
}

function checkPairs(pairs: NonNullable<Clearance["pairs"]>, count: number): void {
  const gaps = new Map<number, number>();
  for (const [at, [i, j, gap]] of pairs.entries()) {
    const field = `clearance.pairs[${at}]`;
    const stray = [i, j].findIndex((sphere) => sphere >= count);
    if (stray >= 0) refuse(`${field}[${stray}]`, `a sphere number from 0 to ${count - 1}`, pairs[at][stray]);
    if (i === j) throw fault("conflict", `${field} names sphere ${i} twice.`, field);
    const key = Math.min(i, j) * count + Math.max(i, j);
    if ((gaps.get(key) ?? gap) !== gap) {
      throw fault("conflict", `${field} gives spheres ${i} and ${j} a second, different clearance.`, field);
    }
    gaps.set(key, gap);
  }
}

function checkSpheres(problem: Order): void {
  const { spheres, dimension, clearance } = problem;
  const limit = limits.count;
  const count = spheres.reduce((sum, row, at) => sum + checkRow(row, at, dimension), 0);
  if (count > limit) throw fault("over-limit", `spheres holds more than the limit of ${limit}.`, "spheres", { limit });
  if (count === 0) throw fault("bad-value", "spheres must hold at least one sphere.", "spheres");
  if (!clearance?.pairs?.length) return;
  checkPairs(clearance.pairs, count);
  const { mayLeaveOut, supply } = objectiveOf(problem);
  if (mayLeaveOut || supply > 1) {
    const message = `clearance.pairs cannot be used with the goal ${goalOf(problem)}, which chooses the spheres that share a container.`;
    throw fault("conflict", message, "clearance.pairs");
  }
}

/** Whether the container can repeat along the periodic axes is for its plugin to say. */
function checkAxes({ periodic, structure, dimension }: Order): void {
  if (periodic && periodic.length !== dimension) {
    refuse("periodic", `a list of ${dimension}, true or false for each axis`, periodic);
  }
  if (structure === "settled" && periodic?.at(-1)) {
    const message = "A settled bed needs a floor, so the last axis, along which gravity acts, cannot be periodic.";
    throw fault("conflict", message, "periodic");
  }
}

/**
 * Returns the value as a problem, or throws an `InputError` that names the field at fault. The container's parameters
 * need its plugin, so `containerParameters` checks those.
 */
export function parseOrder(value: unknown): Order {
  check(problemRule, value, "");
  const { $schema: _, ...problem } = value as Order & { $schema?: unknown };
  checkSpheres(problem);
  checkAxes(problem);
  checkOrder(problem);
  checkUnknowns(problem);
  return problem;
}

/** `parseOrder`, typed for a caller whose problems have no stock. */
export function parseAnyProblem(value: unknown): AnyProblem {
  return parseOrder(value) as AnyProblem;
}

/** `parseAnyProblem`, typed for a caller whose problems use no goals. */
export function parseProblem(value: unknown): Problem {
  return parseAnyProblem(value) as Problem;
}
