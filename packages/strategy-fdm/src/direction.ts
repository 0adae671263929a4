import type { Instance, Packing, StartContext } from "@phipack/core";
import { fault } from "@phipack/core/internal";
import { directionProgram, type Row } from "./program.js";

export interface Direction {
  /** How fast the size falls: 1 at most, and not positive where no feasible direction lowers it. */
  readonly alpha: number;
  /** Formula (12): Y + λZ. */
  step(lambda: number): Packing;
}

/** Step 7. Gives nothing where the LP has no optimum, as when its rows cannot all be met or time is up. */
export type DirectionFinder = (from: Packing, rows: readonly Row[], stride: number) => Direction | undefined;

const mostFailures = 4;

/** The finder throws an `InputError` with the backend's advice if the problem is too large for it, or it keeps failing. */
export function createDirectionFinder(instance: Instance, { lp, secondsLeft }: StartContext): DirectionFinder {
  if (!lp) throw new TypeError("The feasible directions method needs an LP solver in its context.");
  let failuresInARow = 0;
  return (from, rows, stride) => {
    const program = directionProgram(instance, from, rows, stride);
    const result = lp.solve(program, { seconds: secondsLeft?.() });
    if (result.status === "too-large") throw fault("over-limit", result.message, "lp");
    if (result.status !== "numerical-failure") failuresInARow = 0;
    else if (++failuresInARow === mostFailures) throw fault("failed", result.message, "lp");
    if (result.status !== "optimal") return undefined;

    const { columnLower, columnUpper } = program;
    const z = result.x.map((value, at) => Math.min(Math.max(value, columnLower[at]), columnUpper[at]));
    const alpha = z[z.length - 1];
    return {
      alpha,
      step: (lambda) => ({
        centers: from.centers.map((y, at) => y + lambda * stride * z[at]),
        size: Math.max(from.size - lambda * stride * alpha, instance.cell?.leastSize ?? -Infinity),
      }),
    };
  };
}
