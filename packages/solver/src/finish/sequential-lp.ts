import type { Instance, LpSolver, Packing } from "@phipack/core";
import { directionProgram, toDirection } from "@phipack/geometry/internal";
import type { Allowance } from "../run/allowance.js";
import { contactsWithin, roundingOf } from "./contacts.js";
import { closeContacts } from "./newton.js";

/** The trust region: how far a coordinate may move in one step, in mean radii. */
const strides = { first: 1e-4, least: 1e-11, most: 0.1, growth: 4, cut: 8 };
/** A step that gains more than this share of what its LP promised lets the next one go further. */
const goodShare = 0.5;
/** An LP solver is good to about this share of a stride. */
const lpAccuracy = 1e-6;

/** About how long one LP takes. The first takes longer, as it has no basis to begin with. */
export const msPerLp = (variables: number): number => 1 + variables ** 2 / 20_000;

/**
 * Sequential linear programming in a trust region, from a feasible packing towards its local minimum. Each step solves
 * the direction problem on the near-active constraints, and Newton's method then mends what the walls' curvature has
 * broken. A step is kept only if the size falls.
 */
export function descendByLp(instance: Instance, from: Packing, lp: LpSolver, allowance: Allowance): Packing {
  const rounding = roundingOf(instance, from);
  let packing = from;
  for (let stride = strides.first; stride >= strides.least && allowance.left() > 0; ) {
    const rows = contactsWithin(instance, packing, 2 * Math.sqrt(instance.dimension) * stride);
    const program = directionProgram(instance, packing, rows, stride);
    const result = lp.solve(program, { seconds: allowance.isTimed ? allowance.left() / 1000 : undefined });
    allowance.spend(msPerLp(program.objective.length));
    if (result.status === "too-large" || result.status === "time-limit") break;
    const direction = result.status === "optimal" && toDirection(instance, packing, program, result.x, stride);
    const promised = direction ? direction.alpha * stride : Infinity;
    if (Math.max(promised, lpAccuracy * stride) <= 4 * rounding) break;
    const trial = direction && promised > rounding && closeContacts(instance, direction.step(1), 0, allowance);
    const gain = trial ? packing.size - trial.size : 0;
    if (trial && gain > 0) packing = trial;
    if (gain > goodShare * promised && promised > lpAccuracy * stride) {
      stride = Math.min(strides.most, stride * strides.growth);
    } else stride /= strides.cut;
  }
  return packing;
}
