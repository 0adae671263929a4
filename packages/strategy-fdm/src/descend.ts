import type { Instance, Packing, StartContext } from "@phipack/core";
import { activeSet, type Direction } from "@phipack/geometry/internal";
import { Bends } from "./bends.js";
import { createDirectionFinder } from "./direction.js";
import { strideFor, Threshold } from "./threshold.js";

/** What one pass through steps 4 to 11 did. */
export interface Iteration {
  /** h after the step, in the problem's units. */
  readonly size: number;
  /** In mean radii. */
  readonly epsilon: number;
  /** 0 also where the direction problem had no optimum. */
  readonly alpha: number;
  /** 0 where no step was taken. */
  readonly lambda: number;
}

export interface FdmOptions {
  /** ε₀, in mean radii. Default 1. */
  readonly epsilon?: number;
  /** τ, in mean radii: a descent ends when ε, and with it the step, falls below this. Default 1e-6. */
  readonly tau?: number;
  /** Called on the thread that runs the restart. */
  readonly onIteration?: (iteration: Iteration) => void;
}

const leastLambda = 2 ** -10;
/** Ends a very slow descent, such as that of a sphere towards a waist that it fits exactly. Most descents take 20 to 300. */
const mostIterations = 5000;

/** Steps 3 to 11, from a feasible packing down to a local minimum. Yields every iterate, and each is feasible. */
export function* descend(
  instance: Instance,
  context: StartContext,
  options: Required<FdmOptions>,
  start: Packing,
): Generator<Packing> {
  const findDirection = createDirectionFinder(instance, context);
  const bends = new Bends(instance);
  let packing = start;
  yield packing;

  /** Steps 6, 9 and 10: halves λ from 1 until Y + λZ is feasible, and moves there. Returns λ. */
  const advance = (direction: Direction, stride: number): number => {
    for (let lambda = 1; lambda >= leastLambda; lambda /= 2) {
      const trial = direction.step(lambda);
      const broken = activeSet(instance, trial, -instance.tolerance);
      if (lambda === 1) bends.learn(trial, broken, stride);
      if (broken.length > 0 || trial.size <= 0) continue;
      packing = trial;
      return lambda;
    }
    return 0;
  };

  // Step 3.
  const threshold = new Threshold(options.epsilon, start.centers.length);
  for (let k = 0; k < mostIterations && (context.secondsLeft?.() ?? 1) > 0; k++) {
    const { epsilon } = threshold;
    // Step 11: no sphere moves farther than ε, so from here on every step would be shorter than τ.
    if (epsilon < options.tau) return;
    const stride = strideFor(epsilon, instance.dimension);
    // Steps 4 and 5: the Φ-functions, and the sets E and B of those that are at most ε.
    const rows = bends.rows(packing, activeSet(instance, packing, epsilon), epsilon);
    // Step 7.
    const direction = findDirection(packing, rows, stride);
    const alpha = direction?.alpha ?? 0;
    // Steps 8 to 10.
    const lambda = direction && alpha > 0 ? advance(direction, stride) : 0;
    const isRetry = alpha <= 0 && bends.relax();
    if (!isRetry) threshold.update(alpha, lambda);

    options.onIteration({ size: packing.size * instance.sizeUnit, epsilon, alpha, lambda });
    yield packing;
  }
}
