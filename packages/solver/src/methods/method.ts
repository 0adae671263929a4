import type { LpSolver, Notice, StartContext, Strategy } from "@phipack/core";
import type { Layout } from "@phipack/core/internal";
import type { Bound } from "@phipack/geometry/internal";
import type { Heuristic } from "../construct/all-items.js";
import type { Allowance } from "../run/allowance.js";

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
export interface Method extends Bound {
  /** What the user should know about how the problem is taken. */
  readonly notes?: readonly Notice[];
  /** What the user should know about the answer. */
  notesOn?(layouts: readonly Layout[]): Notice[];
  /** The most spheres that a solution may have. */
  readonly count: number;
  /** About how many items one bin gets, if that is fewer. */
  readonly countInOneBin?: number;
  /** The rows of which not one sphere is thought to fit. */
  readonly misfits?: readonly number[];
  /** Whether `search` has use for a leader. */
  readonly followsLeader?: boolean;
  /** Whether `search` has use for an LP backend. It does without, if there is none. */
  readonly usesLp?: boolean;
  /** Present if the required items may not fit. */
  readonly shortfall?: Shortfall;
  /** Verified layouts from a constructive heuristic, for the restarts to beat. */
  construct?(): Layout[] | undefined;
  /** Layouts by this heuristic, the best first: a run's first answer, or one for a strategy that has nothing as good. */
  layOut?(heuristic: Heuristic): Iterable<Proposal | undefined>;
  /** One restart. It yields better and better proposals, and `undefined` in between. */
  search(strategy: Strategy, context: RestartContext): Iterable<Proposal | undefined>;
  /** Present if `bound` can be raised by work. */
  createProver?(): Prover;
  readonly finish?: Finish;
}

export interface Prover {
  /** The best that it has proved so far. */
  readonly bound: number;
  /** Works towards a cost that has been reached, and yields about how many milliseconds each step usually takes. */
  approach(cost: number): Iterator<number, void>;
}

/** What is done to a run's best layouts once the search is over. */
export interface Finish {
  /** Whether it has use for an LP backend. It does without, if there is none. */
  readonly usesLp?: boolean;
  /** The milliseconds that it gets of a run of so many seconds. With 0 it is skipped. */
  msFor(seconds: number): number;
  /** Verified layouts that cost less, or as much and are handier. */
  apply(layouts: readonly Layout[], context: FinishContext): Promise<Layout[] | undefined>;
}

export interface FinishContext {
  readonly allowance: Allowance;
  /** Whether the layouts are those that the run was given. */
  readonly isResumed: boolean;
  /** The caller disposes of the solver. */
  openLp(): Promise<LpSolver | undefined>;
}

export interface Shortfall {
  /** Whether the bounds rule an answer out. */
  readonly isRuledOut: boolean;
  /** The most seconds that are worth spending. */
  readonly seconds: number;
  /** What there may be no way to do, such as "fit the required spheres". */
  readonly task: string;
  /** The least size that the spheres need, if that is more than they have. */
  readonly need?: number;
}
