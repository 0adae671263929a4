import type { Arrangement, Literals, Problem, Solution } from "@phipack/core";
import { goalSolutionFormat, orderSolutionFormat, parseProblem, solutionFormat } from "@phipack/core";
import { checkPlaced, isRecord, refuse } from "@phipack/core/internal";
import { within } from "./messages.js";

/** An arrangement as a file holds it. Verify it with its `literals`, to judge the decimals as written. */
export interface WrittenArrangement {
  readonly arrangement: Arrangement & Partial<Solution>;
  readonly literals?: Literals;
}

const recordTypes = {
  number: ["density", "lowerBound", "seed", "time", "value", "upperBound", "bins", "leastBins", "cost", "leastCost"],
  string: ["verification", "proof", "bounds", "strategy", "lp", "stopReason", "version"],
};

const formats: readonly unknown[] = [solutionFormat, goalSolutionFormat, orderSolutionFormat];

export function isSolution(value: Record<string, unknown>): boolean {
  return "problem" in value || formats.includes(value.format);
}

/** The problem in a solution file. */
export function problemOf({ format = solutionFormat, problem }: Record<string, unknown>): Problem {
  if (!formats.includes(format))
    refuse("format", `"${formats.join('" or "')}", the ones that this version reads`, format);
  if (!isRecord(problem)) refuse("problem", "an object", problem);
  return within("problem", () => parseProblem(problem));
}

/** Checks that a solution places its own problem's spheres. Whether it is feasible is for `verify` to say. */
export function parseSolution(value: Record<string, unknown>): Arrangement {
  const arrangement = { ...value, problem: problemOf(value) } as Arrangement;
  checkPlaced(arrangement);
  for (const [type, keys] of Object.entries(recordTypes)) {
    for (const key of keys)
      if (value[key] !== undefined && typeof value[key] !== type) refuse(key, `a ${type}`, value[key]);
  }
  return arrangement;
}
