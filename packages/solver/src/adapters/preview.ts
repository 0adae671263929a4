import { type AnyProblem, findPlugin, type Notice, type Plugin, parseAnyProblem } from "@phipack/core";
import { countListed, createModel } from "@phipack/core/internal";
import { chooseMethod } from "../methods/index.js";
import { noteDensity, resolveProblem } from "./resolve-problem.js";

export interface Preview {
  /** As its solution will hold it: with the goal and size stated, and counts or a size in place of a density. */
  readonly problem: AnyProblem;
  /** The most spheres that its solution may have. */
  readonly count: number;
  /** What the user should know of how that was worked out. Solving `problem` does not repeat these. */
  readonly notes: readonly string[];
  /** The same notes, with their codes. */
  readonly notices?: readonly Notice[];
}

/** What `solve` will make of a problem. Throws an `InputError` if its keys do not agree. */
export function previewProblem(input: AnyProblem, plugins: readonly Plugin[]): Preview {
  const valid = parseAnyProblem(input);
  const container = findPlugin(plugins, "container", valid.container.type);
  const problem = resolveProblem(valid, container);
  const model = createModel(problem, container);
  const isUnlimited = model.itemTypes.some(({ most }) => most === Infinity);
  const count = isUnlimited ? chooseMethod(model).count : countListed(problem);
  const notices = noteDensity(valid, model);
  return { problem, count, notes: notices.map(({ message }) => message), notices };
}
