import type { AnySolution, Solution } from "@phipack/core";
import { goalSolutionFormat, isInputError, solutionFormat } from "@phipack/core";
import { type Layout, type Model, type Result, toArrangement } from "@phipack/core/internal";
import { verify } from "@phipack/geometry";
import { version } from "../version.js";

/** The verifier judges layouts as a solution file would hold them. */
export function isFeasible(model: Model, layouts: readonly Layout[]): boolean {
  try {
    return verify(toArrangement(model, layouts), model.binTypes[0].container).feasible;
  } catch (error) {
    if (isInputError(error)) return false;
    throw error;
  }
}

export type RunRecord = Pick<Solution, "bounds" | "seed" | "strategy" | "lp" | "stopReason" | "time">;

export function toSolution(model: Model, result: Result, record: RunRecord): AnySolution {
  const { size, spheres, problem } = toArrangement(model, result.layouts);
  return {
    format: problem.goal === undefined ? solutionFormat : goalSolutionFormat,
    size,
    density: result.density,
    ...model.objective.record(result),
    verification: model.binTypes[0].container.exactWalls ? "exact" : "floating-point",
    ...record,
    version,
    problem,
    spheres,
  } as AnySolution;
}
