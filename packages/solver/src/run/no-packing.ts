import type { GoalSolution } from "@phipack/core";
import { formatNumber } from "@phipack/core/internal";
import type { Shortfall } from "../methods/method.js";
import type { Outcome } from "./schedule.js";

/** The run ended before any feasible packing was found. */
export class NoPackingError extends Error {
  override readonly name = "NoPackingError";
  readonly code: string = "no-packing";
  /** Whether it is proved that there is none. */
  readonly isProved?: boolean;
  /** Under `fit`, the spheres in the least container that did hold them, as an answer to the goal `smallest`. */
  readonly nearest?: GoalSolution;
}

function describeNearest({ size, density }: GoalSolution, sizeName: string): string {
  const reached = formatNumber(density * (1 + 1e-10), "down", 4);
  return ` A container of ${sizeName} ${formatNumber(size, "up")} did hold them, at density ${reached}.`;
}

/** The error for a run that ended with no answer. */
export function noPacking(
  { reason, failure }: Outcome,
  shortfall: Shortfall | undefined,
  nearest: GoalSolution | undefined,
  sizeName: string,
): NoPackingError {
  const isProved = shortfall?.isProved ?? false;
  let why = reason === "time" && !isProved ? " in the time allowed." : ".";
  if (failure !== undefined) why = `; a restart failed: ${failure}`;
  if (reason === "interrupted") why = " before the run was interrupted.";
  if (shortfall && failure === undefined) {
    why += ` ${shortfall.explanation}${nearest ? describeNearest(nearest, sizeName) : ""}`;
  }
  return Object.assign(new NoPackingError(`No feasible packing was found${why}`), { isProved, nearest });
}
