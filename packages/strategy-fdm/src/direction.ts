import type { Instance, Packing, StartContext } from "@phipack/core";
import { fault } from "@phipack/core/internal";
import { type Direction, directionProgram, type Row, toDirection } from "@phipack/geometry/internal";

/** Step 7. Gives nothing where the LP has no optimum, as when its rows cannot all be met or time is up. */
export type DirectionFinder = (from: Packing, rows: readonly Row[], stride: number) => Direction | undefined;

const mostFailures = 4;
/** Every step leaves this gap, in strides, which is more than an LP solver's tolerance. */
const roundingMargin = 1e-6;

/** The finder throws an `InputError` with the backend's advice if the problem is too large for it, or it keeps failing. */
export function createDirectionFinder(instance: Instance, { lp, secondsLeft }: StartContext): DirectionFinder {
  if (!lp) throw new TypeError("The feasible directions method needs an LP solver in its context.");
  let failuresInARow = 0;
  return (from, rows, stride) => {
    const program = directionProgram(instance, from, rows, stride, roundingMargin);
    const result = lp.solve(program, { seconds: secondsLeft?.() });
    if (result.status === "too-large") throw fault("over-limit", result.message, "lp");
    if (result.status !== "numerical-failure") failuresInARow = 0;
    else if (++failuresInARow === mostFailures) throw fault("failed", result.message, "lp");
    return result.status === "optimal" ? toDirection(instance, from, program, result.x, stride) : undefined;
  };
}
