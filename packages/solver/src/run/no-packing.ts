import type { GoalSolution } from "@phipack/core";
import type { Shortfall } from "../goals/goal.js";
import type { Outcome } from "./schedule.js";

/** The run ended before any feasible packing was found. */
export class NoPackingError extends Error {
  override readonly name = "NoPackingError";
  /** Whether it is proved that there is none. */
  readonly isProved?: boolean;
  /** Under `fit`, the spheres in the least container that did hold them, as an answer to the goal `smallest`. */
  readonly nearest?: GoalSolution;
}

/** The error for a run that ended with no answer. */
export function noPacking(
  { reason, failure }: Outcome,
  shortfall: Shortfall | undefined,
  nearest: GoalSolution | undefined,
): NoPackingError {
  const isProved = shortfall?.isProved ?? false;
  let why = reason === "time" && !isProved ? " in the time allowed." : ".";
  if (failure !== undefined) why = `; a start failed: ${failure}`;
  if (reason === "interrupted") why = " before the run was interrupted.";
  const more = shortfall && failure === undefined ? ` ${shortfall.explain(nearest)}` : "";
  return Object.assign(new NoPackingError(`No feasible packing was found${why}${more}`), { isProved, nearest });
}
