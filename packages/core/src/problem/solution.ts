import type { AnyProblem, GoalName, GoalProblem, Order, Problem } from "./problem.js";

export const solutionFormat = "phipack-solution/1";
export const goalSolutionFormat = "phipack-solution/2";
export const orderSolutionFormat = "phipack-solution/3";

export interface PlacedSphere {
  readonly radius: number;
  readonly center: readonly number[];
  readonly label?: string;
  /** Its row in `problem.spheres`. Without one, the spheres are all the problem's, in order. */
  readonly row?: number;
  /** Which copy of the container it is in, from 0, under `fewest` and `cheapest`. A pinned sphere is in all, and says 0. */
  readonly bin?: number;
}

/** Spheres in a container, in the problem's order and units. It may or may not be feasible. */
export interface Arrangement {
  readonly problem: Problem;
  readonly size: number;
  readonly spheres: readonly PlacedSphere[];
}

/** The spheres placed for a problem with any goal. Every `Arrangement` is one. */
export interface AnyArrangement extends Omit<Arrangement, "problem"> {
  readonly problem: AnyProblem;
  /** Under `largest`: the factor on the radius of each sphere that is not pinned. `spheres` has the scaled radii. */
  readonly scale?: number;
}

/** The spheres placed for an order. Every `AnyArrangement` is one. */
export interface Plan extends Omit<AnyArrangement, "problem" | "size"> {
  readonly problem: Order;
  /** Absent if the problem has stock. */
  readonly size?: number;
  /** If the problem has stock: the row of it for each bin. */
  readonly stock?: readonly number[];
}

/** `optimal`: the answer met its bound, or a `fit` was found. `running`: a checkpoint of a run that had not ended. */
export type StopReason = "time" | "starts" | "target" | "optimal" | "interrupted" | "running";

/** A verified packing, as a solution file holds it. */
export interface Solution extends Arrangement {
  readonly format: typeof solutionFormat;
  /** The spheres' share of the container's volume. */
  readonly density: number;
  /** No packing of this problem is smaller. */
  readonly lowerBound: number;
  /** `exact` is a proof. `floating-point` is for a plugin's container with no exact walls. Pairs are always exact. */
  readonly verification: "exact" | "floating-point";
  /** Present when the proof for a container is by interval arithmetic, as for a formula, and not by fractions alone. */
  readonly proof?: "interval";
  /** Present when the bound rests on a plugin's own figures, as its walls are not exact or are of a shape unknown to us. */
  readonly bounds?: "unchecked";
  readonly seed: number;
  readonly strategy: string;
  /** The LP backend, when the search used one. */
  readonly lp?: string;
  readonly stopReason: StopReason;
  /** Wall-clock seconds. */
  readonly time: number;
  readonly version: string;
}

/** A verified packing of a problem that uses goals or a drawn container. It lists only the spheres placed. */
export interface GoalSolution
  extends Omit<Solution, "format" | "problem" | "spheres" | "lowerBound">,
    Pick<Plan, "scale"> {
  readonly format: typeof goalSolutionFormat;
  /** It states the size too, unless the goal is `smallest`. */
  readonly problem: GoalProblem;
  readonly spheres: readonly (PlacedSphere & { readonly row: number })[];
  /** Under `smallest` and `fit`: no smaller container holds every sphere. */
  readonly lowerBound?: number;
  /** Under `fill`: the total value of the spheres listed, and a value that no packing exceeds. */
  readonly value?: number;
  /** Under `largest`, it is a scale that no packing exceeds. */
  readonly upperBound?: number;
  /** Under `fewest`: the containers used, and a number that no packing is below. */
  readonly bins?: number;
  readonly leastBins?: number;
}

/** A verified packing of a problem that has stock, rings, masses, limits, groups or classes, or whose goal is `largest`. */
export interface OrderSolution extends Omit<GoalSolution, "format" | "problem" | "size">, Pick<Plan, "size" | "stock"> {
  readonly format: typeof orderSolutionFormat;
  readonly problem: Order & { readonly goal: GoalName };
  /** Under `cheapest`: the total cost of the bins, and a cost that no packing is below. */
  readonly cost?: number;
  readonly leastCost?: number;
}

/** The answer to a problem that has one container. `format` tells them apart. */
export type AnySolution = Solution | GoalSolution | (OrderSolution & Pick<GoalSolution, "problem" | "size">);

/** The answer to any problem, with stock or without. */
export type OrderAnswer = AnySolution | OrderSolution;

/** What a solution file records besides its arrangement. A file from elsewhere may hold any part of it. */
export type SolutionRecord = Partial<Omit<OrderSolution, keyof Plan | "format"> & Pick<AnySolution, "format">>;

/** A solution from the solver or from a file, whose record may have any part missing. */
export type StatedSolution = AnyArrangement & SolutionRecord;
export type StatedPlan = Plan & SolutionRecord;

/**
 * The text of those numbers in a solution file that a double does not give back digit for digit, by dotted path:
 * `size`, `spheres.3.center.0`, `problem.spheres.0.radius`, `problem.container.base.1`.
 */
export type Literals = ReadonlyMap<string, string>;
