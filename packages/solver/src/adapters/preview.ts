import { type AnyProblem, findContainers, type Notice, type Order, type Plugin, parseOrder } from "@phipack/core";
import { countListed, createModel } from "@phipack/core/internal";
import { chooseMethod } from "../methods/index.js";
import { noteDensity, resolveProblem } from "./resolve-problem.js";

export interface Preview<Resolved extends Order = AnyProblem> {
  /** As its solution will hold it: with the goal and size stated, and counts or a size in place of a density. */
  readonly problem: Resolved;
  /** The most spheres that its solution may have. */
  readonly count: number;
  /** What the user should know of how that was worked out. Solving `problem` does not repeat these. */
  readonly notes: readonly string[];
  /** The same notes, with their codes. */
  readonly notices?: readonly Notice[];
}

/** What `solve` will make of a problem. Throws an `InputError` if its keys do not agree. */
export function previewProblem(input: AnyProblem, plugins: readonly Plugin[]): Preview;
export function previewProblem(input: Order, plugins: readonly Plugin[]): Preview<Order>;
export function previewProblem(input: Order, plugins: readonly Plugin[]): Preview<Order> {
  const valid = parseOrder(input);
  const containers = findContainers(valid, plugins);
  const problem = resolveProblem(valid, containers);
  const model = createModel(problem, containers);
  const isUnlimited = model.itemTypes.some(({ most }) => most === Infinity);
  const count = isUnlimited ? chooseMethod(model).count : countListed(problem);
  const notices = noteDensity(valid, model);
  return { problem, count, notes: notices.map(({ message }) => message), notices };
}
