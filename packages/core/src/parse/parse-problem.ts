import { InputError } from "../errors.js";
import { limits } from "../limits.js";
import type { AnyProblem, Problem } from "../problem/problem.js";
import { readInteger, readLength, readList, readObject, readText, refuse } from "./fields.js";
import { bedKeys, checkBedKeys } from "./parse-bed.js";
import { checkGoalKeys, checkRowKeys, problemKeys, rowKeys } from "./parse-goal.js";

const groupKeys = ["radius", "diameter", "count", "label", "wallClearance", ...rowKeys];

/** Checks one row of `spheres` and returns how many spheres it stands for, taking "any" as 1. */
function checkGroup(value: unknown, field: string, dimension: number): number {
  const row = readObject(value, field, groupKeys);
  if ((row.radius === undefined) === (row.diameter === undefined)) {
    throw new InputError(`${field} needs exactly one of radius and diameter.`, field);
  }
  const key = row.radius === undefined ? "diameter" : "radius";
  readLength(row[key], `${field}.${key}`);
  if (row.label !== undefined) readText(row.label, `${field}.label`);
  if (row.wallClearance !== undefined) readLength(row.wallClearance, `${field}.wallClearance`, true);
  checkRowKeys(row, field, dimension);
  return row.count === undefined || row.count === "any" ? 1 : readInteger(row.count, `${field}.count`, 0, limits.count);
}

function checkPairs(value: unknown, count: number): void {
  const gaps = new Map<number, number>();
  for (const [at, entry] of readList(value, "clearance.pairs").entries()) {
    const field = `clearance.pairs[${at}]`;
    if (!Array.isArray(entry) || entry.length !== 3) refuse(field, "[sphere, sphere, gap]", entry);
    const [i, j] = [0, 1].map((side) => {
      const index = entry[side];
      const valid = Number.isInteger(index) && index >= 0 && index < count;
      return valid ? (index as number) : refuse(`${field}[${side}]`, `a sphere number from 0 to ${count - 1}`, index);
    });
    if (i === j) throw new InputError(`${field} names sphere ${i} twice.`, field);
    const gap = readLength(entry[2], `${field}[2]`, true);
    const key = Math.min(i, j) * count + Math.max(i, j);
    if ((gaps.get(key) ?? gap) !== gap) {
      throw new InputError(`${field} gives spheres ${i} and ${j} a second, different clearance.`, field);
    }
    gaps.set(key, gap);
  }
}

function checkClearance(value: unknown, count: number): void {
  const clearance = readObject(value, "clearance", ["pair", "wall", "lid", "pairs"]);
  for (const key of ["pair", "wall", "lid"]) {
    if (clearance[key] !== undefined) readLength(clearance[key], `clearance.${key}`, true);
  }
  if (clearance.pairs !== undefined) checkPairs(clearance.pairs, count);
}

/**
 * Returns the value as a problem, or throws an `InputError` that names the field at fault. The container's parameters
 * need its plugin, so `containerParameters` checks those.
 */
export function parseAnyProblem(value: unknown): AnyProblem {
  const keys = [
    "$schema",
    "name",
    "unit",
    "dimension",
    "container",
    "clearance",
    "spheres",
    ...problemKeys,
    ...bedKeys,
  ];
  const { $schema: _, ...problem } = readObject(value, "", keys);
  for (const key of ["name", "unit"]) if (problem[key] !== undefined) readText(problem[key], key);
  const dimension = readInteger(problem.dimension, "dimension", 2, limits.dimension);
  readText(readObject(problem.container, "container").type, "container.type");
  let count = 0;
  for (const [at, row] of readList(problem.spheres, "spheres").entries()) {
    count += checkGroup(row, `spheres[${at}]`, dimension);
    if (count > limits.count) throw new InputError(`spheres holds more than the limit of ${limits.count}.`, "spheres");
  }
  if (count === 0) throw new InputError("spheres must hold at least one sphere.", "spheres");
  if (problem.clearance !== undefined) checkClearance(problem.clearance, count);
  checkGoalKeys(problem);
  checkBedKeys(problem, dimension);
  return problem as unknown as AnyProblem;
}

/** `parseAnyProblem`, typed for a caller whose problems use no goals. */
export function parseProblem(value: unknown): Problem {
  return parseAnyProblem(value) as Problem;
}
