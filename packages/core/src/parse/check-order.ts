// The rules that relate stock, rings, groups and classes to the rest of a problem.
import { goalOf, objectiveOf } from "../adapters/goal.js";
import { fault } from "../errors.js";
import { option, phrase } from "../notice.js";
import { ClassGaps } from "../problem/classes.js";
import { type Order, radiusOf, type Tag } from "../problem/problem.js";
import { unknownName } from "../suggest.js";
import { problemRules } from "./problem-rules.js";
import { check } from "./rules.js";

/** Such as `spheres[2] ("drum", radius 30)`. */
export function nameRow({ spheres }: Order, row: number): string {
  const { label, radius, diameter } = spheres[row];
  const size = radius === undefined ? `diameter ${diameter}` : `radius ${radius}`;
  return `spheres[${row}] (${label === undefined ? "" : `${JSON.stringify(label)}, `}${size})`;
}

function checkStock(problem: Order): void {
  const goal = goalOf(problem);
  const { takesStock } = objectiveOf(problem);
  if (problem.stock === undefined) {
    if (takesStock) throw fault("missing", phrase`The goal ${goal} needs ${option("stock")} to choose from.`, "stock");
    check(problemRules.container, problem.container, "container");
    return;
  }
  const clash = (["container", "size", "density"] as const).find((key) => problem[key] !== undefined);
  if (clash) throw fault("conflict", `Stock gives the containers and their sizes, so leave out the ${clash}.`, clash);
  if (takesStock) return;
  const message = `Stock cannot go with the goal ${goal}; leave out the goal. For the fewest containers, give each a cost of 1.`;
  throw fault("conflict", message, "goal");
}

function checkRings(problem: Order): void {
  for (const [at, row] of problem.spheres.entries()) {
    const { innerDiameter } = row;
    if (innerDiameter === undefined) continue;
    const field = `spheres[${at}].innerDiameter`;
    if (problem.dimension !== 2) {
      const message = `${nameRow(problem, at)} has an innerDiameter, but rings need 2 dimensions, not ${problem.dimension}.`;
      throw fault("unsupported", message, field);
    }
    if (innerDiameter < 2 * radiusOf(row)) continue;
    const message = `${nameRow(problem, at)} has an innerDiameter of ${innerDiameter}, which must be less than its outside diameter.`;
    throw fault("conflict", message, field);
  }
}

function checkGroups(problem: Order): void {
  const { spheres } = problem;
  if (objectiveOf(problem).supply > 1) return;
  const first = spheres.find(({ center, count }) => !center && count !== 0);
  const other = spheres.findIndex(({ center, count, group }) => !center && count !== 0 && group !== first?.group);
  if (other < 0) return;
  const cause = `The rows are of several groups, which never share a container, but the goal ${goalOf(problem)} has only one`;
  throw fault("conflict", `${cause}; choose a goal with many, or leave the groups out.`, `spheres[${other}].group`);
}

function checkClasses({ clearance, spheres }: Order): void {
  if (!clearance?.classes) return;
  const known = new Set<Tag>(spheres.flatMap((row) => row.class ?? []));
  const gaps = new ClassGaps(clearance);
  for (const [at, [a, b, gap]] of clearance.classes.entries()) {
    const field = `clearance.classes[${at}]`;
    const stray = [a, b].find((name) => !known.has(name));
    if (stray !== undefined && known.size === 0)
      throw fault("unknown-name", `${field} names the class ${JSON.stringify(stray)}, but no row has a class.`, field);
    if (stray !== undefined) throw unknownName("class", String(stray), Array.from(known, String), field);
    if (gaps.between(a, b) === gap) continue;
    throw fault("conflict", `The classes ${a} and ${b} are given two different clearances.`, field);
  }
}

export function checkOrder(problem: Order): void {
  for (const rule of [checkStock, checkRings, checkGroups, checkClasses]) rule(problem);
}
