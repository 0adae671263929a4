import type { AnyArrangement, AnyProblem, Arrangement, GoalName, Plugin, Problem, Solution } from "@phipack/core";
import { InputError } from "@phipack/core";
import type { Executor } from "./run/executor.js";

/** A problem that is answered in the first solution format, unless its container is drawn. */
export type PlainProblem = Problem & {
  readonly goal?: undefined;
  readonly size?: undefined;
  readonly density?: undefined;
};

/** A problem that is sure to be answered in the second. */
export type StatedProblem = AnyProblem &
  ({ readonly goal: GoalName } | { readonly size: number } | { readonly density: number });

export type ProgressEvent<Answer = Solution> =
  | { readonly type: "improved"; readonly solution: Answer }
  | { readonly type: "start-finished"; readonly index: number; readonly size: number | undefined }
  /** A note tells how the problem was taken, and is no cause for concern. */
  | { readonly type: "warning"; readonly message: string; readonly isNote?: boolean };

export interface SolveOptions<Answer = Solution> {
  /** The containers, strategies and LP backends to choose from. */
  readonly plugins: readonly Plugin[];
  /** Default "search". */
  readonly strategy?: string;
  /** Default "highs". */
  readonly lp?: string;
  /** Seconds for the whole run. Default 10, unless `starts` is given. */
  readonly time?: number;
  /** A fixed amount of work. With `seed` and no `time`, the result is the same on every executor. */
  readonly starts?: number;
  /** Stop at the first verified packing this small; under `fill`, worth this much; under `fewest`, in this many bins. */
  readonly target?: number;
  /** Default: a fresh one, which the solution records. */
  readonly seed?: number;
  /** Continue from this arrangement of the same spheres. If it is feasible, the result is no worse. */
  readonly resume?: [Answer] extends [Solution] ? Arrangement : AnyArrangement;
  /** Ends the run early, with the best packing so far. */
  readonly signal?: AbortSignal;
  readonly onProgress?: (event: ProgressEvent<Answer>) => void;
  /** Default: one start at a time on the calling thread. */
  readonly executor?: Executor;
  /** The `Date.now()` from which `time` counts. Default: the call. */
  readonly startedAt?: number;
}

const isPositive = (value: number): boolean => Number.isFinite(value) && value > 0;
const rules = [
  ["time", isPositive, "a positive number of seconds"],
  ["target", isPositive, "a positive number"],
  ["startedAt", Number.isFinite, "a time in milliseconds"],
  ["starts", (value: number): boolean => Number.isSafeInteger(value) && value > 0, "a whole number, 1 or more"],
  ["seed", (value: number): boolean => Number.isSafeInteger(value) && value >= 0, "a whole number from 0 to 2^53 − 1"],
] as const;

export function checkOptions(options: Pick<SolveOptions, (typeof rules)[number][0]>): void {
  for (const [name, isValid, wanted] of rules) {
    const value = options[name];
    if (value === undefined || isValid(value)) continue;
    throw new InputError(`${name} must be ${wanted}, not ${typeof value === "string" ? `"${value}"` : value}.`, name);
  }
}
