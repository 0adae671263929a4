import { goalOf } from "@phipack/core";
import { fault, type OrderModel } from "@phipack/core/internal";
import type { Finish, Method } from "../methods/method.js";
import type { Settings } from "../options.js";
import { isDisordered } from "../shape.js";

/** When a run ends. */
export interface Limits {
  readonly restarts: number;
  /** The cost that meets the user's target. */
  readonly target: number;
  /** A result that costs no more ends the run: it meets the target, or is optimal. */
  readonly enough: number;
  readonly deadline: number | undefined;
  /** How long the first answer may be improved by its heuristic, before the search begins. */
  readonly firstMs: number;
  /** The time for the method's finish, which is kept free after the deadline. */
  readonly finishMs: number;
  /** The time for proofs after a search that has ended early, or had no deadline. */
  readonly proofMs: number;
  /** How long past the deadline to wait for results that are on their way. */
  readonly graceMs: number;
  /** The same for the first result, as long as a restart is at work on it. */
  readonly patienceMs: number;
}

/** For the finish's share of the time, a restart of fixed work counts as so long. */
const secondsPerRestart = 10;
const proofMsPerRestart = 20;

export const finishOf = (method: Method, { finish }: Settings): Finish | undefined =>
  finish === false ? undefined : method.finish;

function costOfTarget({ objective: { measure }, problem }: OrderModel, target: number | undefined): number {
  if (target === undefined) return -Infinity;
  if (measure.takesTarget) return measure.sign * target;
  const message = `The goal ${goalOf(problem)} takes no target: it stops at the first packing in the given size.`;
  throw fault("conflict", message, "target");
}

export function limitsFor(model: OrderModel, method: Method, settings: Settings): Limits {
  const { starts: restarts = Infinity, time, startedAt } = settings;
  const target = costOfTarget(model, settings.target);
  const enough = Math.max(target, model.objective.optimalCost(model, method.bound));
  const seconds = time === undefined ? undefined : Math.min(time, method.shortfall?.seconds ?? Infinity);
  const counted = Math.max(1, settings.starts ?? 1);
  const finishMs = finishOf(method, settings)?.msFor(seconds ?? secondsPerRestart * counted) ?? 0;
  const deadline = seconds === undefined ? undefined : startedAt + 1000 * seconds - finishMs;
  const graceMs = 250 + 70 * (seconds ?? 0);
  // With no constructed layout to fall back on, the strategy's first is worth a long wait.
  const patienceMs = isDisordered(model) ? graceMs + 10_000 + 2 * method.count : graceMs;
  const firstMs = Math.max(15, 30 * (seconds ?? Infinity));
  const proofMs = proofMsPerRestart * counted;
  return { restarts, target, enough, deadline, firstMs, finishMs, proofMs, graceMs, patienceMs };
}
