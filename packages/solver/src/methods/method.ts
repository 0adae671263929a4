import type { Notice, StartContext, Strategy } from "@phipack/core";
import type { Layout } from "@phipack/core/internal";

/** Layouts that have been found, before the work of verifying them. */
export interface Proposal {
  readonly cost: number;
  /** Whether it is only a guess, whose failure is no fault. */
  readonly isTentative?: boolean;
  /** The verified layouts, if they are feasible. */
  certify(): Layout[] | undefined;
}

export interface RestartContext extends Omit<StartContext, "initial" | "leader"> {
  /** To continue from. They may overlap. */
  readonly initial?: readonly Layout[];
  /** The best that any restart is known to have found. It has not been verified here. */
  readonly leader?: () => readonly Layout[] | undefined;
}

/** The way in which models of one shape are solved. */
export interface Method {
  /** What the user should know about how the problem is taken. */
  readonly notes?: readonly Notice[];
  /** The most spheres that a solution may have. */
  readonly count: number;
  /** About how many items one bin gets, if that is fewer. */
  readonly countInOneBin?: number;
  /** No result costs less. */
  readonly bound: number;
  /** Whether `search` has use for a leader. */
  readonly followsLeader?: boolean;
  /** Present if the required items may not fit. */
  readonly shortfall?: Shortfall;
  /** Verified layouts from a constructive heuristic, for the restarts to beat. */
  construct?(): Layout[] | undefined;
  /** Constructed layouts, the best first, for a run whose strategy has found none or has run out of time. */
  fallback?(): Iterable<Proposal | undefined>;
  /** One restart. It yields better and better proposals, and `undefined` in between. */
  search(strategy: Strategy, context: RestartContext): Iterable<Proposal | undefined>;
  densityOf(layouts: readonly Layout[]): number;
}

export interface Shortfall {
  /** Whether it is proved that there is no answer. */
  readonly isProved: boolean;
  /** The most seconds that are worth spending. */
  readonly seconds: number;
  /** Sentences on why there is no answer, or may be none. */
  readonly explanation: string;
}
