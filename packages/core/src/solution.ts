import type { Problem } from "./problem.js";

export const solutionFormat = "phipack-solution/1";

export interface PlacedSphere {
  readonly radius: number;
  readonly center: readonly number[];
  readonly label?: string;
}

/** Spheres in a container, in the problem's order and units. It may or may not be feasible. */
export interface Arrangement {
  readonly problem: Problem;
  readonly size: number;
  readonly spheres: readonly PlacedSphere[];
}

/** `optimal`: the size met the lower bound. `running`: a checkpoint of a run that had not ended. */
export type StopReason = "time" | "starts" | "target" | "optimal" | "interrupted" | "running";

/** A verified packing, as a solution file holds it. */
export interface Solution extends Arrangement {
  readonly format: typeof solutionFormat;
  /** The spheres' share of the container's volume. */
  readonly density: number;
  /** No packing of this problem is smaller. */
  readonly lowerBound: number;
  /** `floating-point` when a plugin's container gives no exact walls. Pairs are always checked exactly. */
  readonly verification: "exact" | "floating-point";
  readonly seed: number;
  readonly strategy: string;
  /** The LP backend, when the strategy used one. */
  readonly lp?: string;
  readonly stopReason: StopReason;
  /** Wall-clock seconds. */
  readonly time: number;
  readonly version: string;
}

/**
 * The text of those numbers in a solution file that a double does not give back digit for digit, by dotted path:
 * `size`, `spheres.3.center.0`, `problem.spheres.0.radius`, `problem.container.base.1`.
 */
export type Literals = ReadonlyMap<string, string>;
