import type {
  AnyArrangement,
  AnyProblem,
  AnySolution,
  Arrangement,
  GoalName,
  Notice,
  OrderAnswer,
  Plan,
  Plugin,
  Problem,
  Solution,
  Strategy,
} from "@phipack/core";
import { findPlugin } from "@phipack/core";
import { checkBedStrategy, fault, notice, type OrderModel, option, phrase, refuse } from "@phipack/core/internal";
import type { Method } from "./methods/method.js";
import type { Executor } from "./run/executor.js";
import { defaultLp } from "./run/guard-lp.js";
import { inlineExecutor } from "./run/restart.js";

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
  /** It has every member of `Notice`. A note tells how the problem was taken, and is no cause for concern. */
  | ({ readonly type: "warning"; readonly message: string; readonly isNote?: boolean } & Partial<Notice>);

export interface SolveOptions<Answer = Solution> {
  /** The containers, strategies and LP backends to choose from. */
  readonly plugins: readonly Plugin[];
  /** Default "search", or the only strategy among the plugins. */
  readonly strategy?: string;
  /** Default "highs", or the only LP backend among the plugins. */
  readonly lp?: string;
  /** Seconds for the whole run. Default 10, unless `starts` is given. */
  readonly time?: number;
  /** A fixed amount of work: so many restarts. With `seed` and no `time`, the result is the same on every executor. */
  readonly starts?: number;
  /** Stop at the first verified packing this small; under `fill`, worth this much; under `fewest`, in this many bins; under `cheapest`, at this cost; under `largest`, at this scale; with ranges, of this volume. */
  readonly target?: number;
  /** Default: a fresh one, which the solution records. */
  readonly seed?: number;
  /** Continue from this arrangement of the same spheres. If it is feasible, the result is no worse. */
  readonly resume?: [Answer] extends [Solution] ? Arrangement : [Answer] extends [AnySolution] ? AnyArrangement : Plan;
  /** Set this to false to get the strategy's own result, without the finish that follows it. */
  readonly finish?: boolean;
  /** Ends the run early, with the best packing so far. */
  readonly signal?: AbortSignal;
  readonly onProgress?: (event: ProgressEvent<Answer>) => void;
  /** Default: one restart at a time on the calling thread. */
  readonly executor?: Executor;
  /** The `Date.now()` from which `time` counts. Default: the call. */
  readonly startedAt?: number;
}

export const defaultTime = 10;

const isPositive = (value: number): boolean => Number.isFinite(value) && value > 0;
const rules = [
  ["time", isPositive, "a positive number of seconds"],
  ["target", isPositive, "a positive number"],
  ["startedAt", Number.isFinite, "a time in milliseconds"],
  ["starts", (value: number): boolean => Number.isSafeInteger(value) && value > 0, "a whole number, 1 or more"],
  ["seed", (value: number): boolean => Number.isSafeInteger(value) && value >= 0, "a whole number from 0 to 2^53 − 1"],
] as const;

/** The options of a run, with their defaults. */
export type Settings = SolveOptions<OrderAnswer> &
  Required<Pick<SolveOptions, "strategy" | "lp" | "seed" | "executor" | "startedAt">> & { readonly isLpNamed: boolean };

/** The name of the only plugin of a kind, or else the usual one. */
function defaultName(plugins: readonly Plugin[], kind: Plugin["kind"], usual: string): string {
  const names = new Set(plugins.filter((plugin) => plugin.kind === kind).map(({ name }) => name));
  return names.size === 1 ? [...names][0] : usual;
}

export function resolveOptions(options: SolveOptions<OrderAnswer>): Settings {
  for (const [name, isValid, wanted] of rules) {
    const value = options[name];
    if (value !== undefined && !isValid(value)) refuse(name, wanted, value);
  }
  const { plugins, starts, startedAt = Date.now(), executor = inlineExecutor(plugins) } = options;
  const { time = starts === undefined ? defaultTime : undefined, seed = Math.floor(Math.random() * 2 ** 32) } = options;
  const { strategy = defaultName(plugins, "strategy", "search"), lp = defaultName(plugins, "lp", defaultLp) } = options;
  return { ...options, strategy, lp, isLpNamed: options.lp !== undefined, time, seed, executor, startedAt };
}

/** Throws an `InputError` if the strategy or its LP backend is missing, or if it cannot serve the model. */
export function chooseStrategy({ plugins, strategy: name, lp, isLpNamed }: Settings, model: OrderModel): Strategy {
  const strategy = findPlugin(plugins, "strategy", name);
  if (strategy.usesLp || isLpNamed) findPlugin(plugins, "lp", lp);
  checkBedStrategy(strategy, model.binTypes[0].problem);
  if (strategy.honoursPins !== false || model.binTypes[0].obstacles.length === 0) return strategy;
  throw fault("unsupported", `The ${strategy.name} strategy cannot honour pinned spheres; choose another.`, "strategy");
}

/** A note if an LP backend is named and neither the strategy nor the method has a use for one. */
export function noteIdleLp({ lp, isLpNamed, finish }: Settings, { name, usesLp }: Strategy, method: Method): Notice[] {
  if (!isLpNamed || usesLp || method.usesLp || (finish !== false && method.finish?.usesLp)) return [];
  return [notice("ignored", phrase`${option("lp", lp)} has no effect, as the ${name} strategy solves no LP.`, "lp")];
}
