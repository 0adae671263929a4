import type { GoalSolution } from "@phipack/core";
import { formatNumber } from "@phipack/core/internal";
import type { Method, Shortfall } from "../methods/method.js";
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

/** What might still find an answer, by why the run ended. */
const remedies: Readonly<Partial<Record<Outcome["reason"], string>>> = {
  time: ", so a longer search may succeed",
  starts: ", so more restarts may succeed",
};

function explain({ isRuledOut, task, need }: Shortfall, isChecked: boolean, reason: Outcome["reason"]): string {
  if (!isRuledOut) return `It is not proved impossible to ${task}${remedies[reason] ?? ""}.`;
  const verdict = isChecked ? "It is proved impossible" : "By the plugin's own figures, it is impossible";
  return `${verdict} to ${task}.${need ? ` They need at least ${formatNumber(need, "down", 12)}.` : ""}`;
}

/** The error for a run that ended with no answer. */
export function noPacking(
  { reason, failure }: Outcome,
  { shortfall, isChecked }: Pick<Method, "shortfall" | "isChecked">,
  nearest: GoalSolution | undefined,
  sizeName: string,
): NoPackingError {
  const isRuledOut = shortfall?.isRuledOut ?? false;
  let why = reason === "time" && !isRuledOut ? " in the time allowed." : ".";
  if (failure !== undefined) why = `; a restart failed: ${failure}`;
  if (reason === "interrupted") why = " before the run was interrupted.";
  if (shortfall && failure === undefined) {
    why += ` ${explain(shortfall, isChecked, reason)}${nearest ? describeNearest(nearest, sizeName) : ""}`;
  }
  const isProved = isRuledOut && isChecked;
  return Object.assign(new NoPackingError(`No feasible packing was found${why}`), { isProved, nearest });
}
