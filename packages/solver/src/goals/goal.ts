// Results pass between threads and machines as a `Packing` whose meaning is the goal's own. Its `size` is a cost, of
// which less is better under every goal, so the schedule and the executors compare results without knowing the goal.
import type { AnyArrangement, AnyProblem, GoalSolution, Packing, StartContext, Strategy } from "@phipack/core";

/** A result that a search has found, before the work of verifying it. */
export interface Proposal {
  readonly cost: number;
  /** Whether it is only a guess, whose failure is no fault. */
  readonly isTentative?: boolean;
  /** The verified result, if it is feasible. */
  certify(): Packing | undefined;
}

export type Figures = Pick<GoalSolution, "density" | "lowerBound" | "value" | "upperBound" | "bins" | "leastBins">;

/** What a problem asks for. */
export interface Goal {
  /** What the user should know about how the problem is taken. */
  readonly notes?: readonly string[];
  /** The most spheres that an answer may have. */
  readonly count: number;
  /** About how many spheres one container gets, if that is fewer. */
  readonly mostInOne?: number;
  /** No result is better than one that costs this much, so the run may stop. */
  readonly bound: number;
  /** The cost that meets a target. Throws an `InputError` if the goal takes none. */
  costOfTarget(target: number): number;
  /** A verified result that takes no search, for the starts to beat. */
  opening?(): Packing | undefined;
  /** Plain results, the best first, for a run whose strategy has found none or has run out of time. */
  reserve?(): Iterable<Proposal | undefined>;
  /** Whether `search` is to have the context's `leader`. */
  readonly followsLeader?: boolean;
  /** One start. It yields better and better proposals, and `undefined` in between. `initial` and `leader` are results. */
  search(strategy: Strategy, context: StartContext): Iterable<Proposal | undefined>;
  /** A result as spheres. Throws an `InputError` if it is malformed. */
  arrange(result: Packing): AnyArrangement;
  /** The reverse, for any arrangement of these spheres, feasible or not. Throws an `InputError` for other spheres. */
  adopt(arrangement: AnyArrangement): Packing;
  figures(result: Packing): Figures;
  /** Where a feasible result may still not be an answer, or a run may be in vain. */
  readonly shortfall?: Shortfall;
}

export interface Shortfall {
  /** The most that an answer costs. */
  readonly limit: number;
  /** Whether it is proved that there is no answer. */
  readonly isProved: boolean;
  /** The most seconds that are worth spending. */
  readonly seconds: number;
  /** Sentences on a run that ended with no answer, and came this near. */
  explain(nearest: GoalSolution | undefined): string;
}

/** How many spheres a problem lists, not counting rows that offer any number. */
export function countListed({ spheres }: AnyProblem): number {
  return spheres.reduce((sum, { count = 1 }) => sum + (count === "any" ? 0 : count), 0);
}

export function isAllPinned({ spheres }: AnyProblem): boolean {
  return spheres.every(({ center, count }) => center || count === 0);
}
