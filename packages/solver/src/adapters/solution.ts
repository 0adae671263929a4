import type { OrderAnswer, Solution } from "@phipack/core";
import { isInputError } from "@phipack/core";
import {
  containersOf,
  formatFor,
  type Layout,
  type OrderModel,
  type Result,
  toArrangement,
} from "@phipack/core/internal";
import { verify } from "@phipack/geometry";
import { verificationOf } from "@phipack/geometry/internal";
import { version } from "../version.js";

/** The verifier judges layouts as a solution file would hold them. */
export function isFeasible(model: OrderModel, layouts: readonly Layout[]): boolean {
  try {
    return verify(toArrangement(model, layouts), containersOf(model)).feasible;
  } catch (error) {
    if (isInputError(error)) return false;
    throw error;
  }
}

export type RunRecord = Pick<Solution, "bounds" | "seed" | "strategy" | "lp" | "stopReason" | "time">;

export function toSolution(model: OrderModel, result: Result, record: RunRecord): OrderAnswer {
  const { spheres, problem, ...bins } = toArrangement(model, result.layouts);
  return {
    format: formatFor(problem),
    ...bins,
    density: result.density,
    ...model.objective.record(result),
    ...verificationOf(result.layouts.map(({ binType }) => model.binTypes[binType].container)),
    ...record,
    version,
    problem,
    spheres,
  } as OrderAnswer;
}
