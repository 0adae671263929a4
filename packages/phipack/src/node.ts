import type {
  AnyProblem,
  AnySolution,
  GoalSolution,
  Order,
  OrderAnswer,
  Plugin,
  Problem,
  RangedProblem,
  Solution,
} from "@phipack/core";
import { parseOrder } from "@phipack/core";
import { fault } from "@phipack/core/internal";
import type { PlainProblem, StatedProblem, SweepSolution } from "@phipack/solver";
import { createWorkerPool, loadPlugins } from "@phipack/solver/node";
import { type SolveOptions as PortableOptions, solve as solveHere } from "./solve.js";
import { type SweepOptions as PortableSweepOptions, sweep as sweepHere } from "./sweep.js";

export * from "./index.js";

export interface SolveOptions<Answer = Solution> extends Omit<PortableOptions<Answer>, "plugins"> {
  /**
   * More containers, strategies and LP backends. Name a module (a path, a file URL or a package) to have it loaded in
   * every thread. An object cannot pass between threads, so with one the search runs on the calling thread.
   */
  readonly plugins?: readonly (Plugin | string)[];
  /** Threads to search on. Default: one for every core. */
  readonly workers?: number;
}

export interface SweepOptions
  extends Omit<PortableSweepOptions, "plugins">,
    Pick<SolveOptions, "plugins" | "workers"> {}

/** The module whose default export is `builtins`, for a worker pool of your own. */
export const builtinsModule: string = new URL("./builtins.js", import.meta.url).href;

/** Whether the run is over in about the time that a thread takes to start: it is that short, or one restart on a few spheres. */
function isBrief(problem: Order, { starts, time = Infinity, plugins = [] }: SolveOptions<OrderAnswer>): boolean {
  // A caller's plugin keeps its thread, where a crash or an endless loop costs only the restart.
  if (plugins.length > 0) return false;
  if (starts !== 1) return time <= 0.25;
  const count = parseOrder(problem).spheres.reduce((sum, { count = 1 }) => sum + Number(count), 0);
  return count <= 30;
}

type Shared = Required<Pick<PortableOptions, "plugins" | "startedAt">> & Pick<PortableOptions, "executor">;

/** Loads the plugins, and gives `run` the caller's executor or else a pool of threads, if those can load them too. */
async function onThreads<Answer>(
  options: Pick<SolveOptions, keyof Shared | "workers">,
  run: (here: Shared, executor: Shared["executor"]) => Promise<Answer>,
): Promise<Answer> {
  const { plugins: given = [], workers, startedAt = Date.now(), executor } = options;
  const modules = given.filter((plugin) => typeof plugin === "string");
  const objects = given.filter((plugin) => typeof plugin !== "string");
  if (objects.length > 0 && (workers ?? 1) !== 1) {
    throw fault("conflict", "workers must be 1 with a plugin object; name the plugin's module to use more.", "workers");
  }
  const here = { startedAt, executor, plugins: [...(await loadPlugins(modules)), ...objects] };
  if (executor || objects.length > 0) return run(here, executor);

  const pool = createWorkerPool({ modules: [builtinsModule, ...modules], workers });
  try {
    return await run(here, pool);
  } finally {
    await pool.close();
  }
}

/** Answers the problem's goal, by default the smallest container, on every core. The result has passed `verify`. */
export function solve(problem: PlainProblem, options?: SolveOptions): Promise<Solution>;
export function solve(problem: StatedProblem, options?: SolveOptions<GoalSolution>): Promise<GoalSolution>;
export function solve(problem: AnyProblem, options?: SolveOptions<AnySolution>): Promise<AnySolution>;
export function solve(problem: Order, options?: SolveOptions<OrderAnswer>): Promise<OrderAnswer>;
export function solve(problem: RangedProblem, options?: SolveOptions<AnySolution>): Promise<AnySolution>;
export function solve(problem: Problem, options?: SolveOptions): Promise<Solution>;
export function solve(input: Order | RangedProblem, options: object = {}): Promise<OrderAnswer> {
  const problem = input as Order;
  return onThreads(options, (here, pool) =>
    solveHere(problem, { ...options, ...here, executor: isBrief(problem, options) ? here.executor : pool }),
  );
}

/** Solves a problem for each of a range of counts, on every core. The solutions are verified and in order. */
export function sweep(problem: AnyProblem, options: SweepOptions): Promise<SweepSolution[]> {
  return onThreads(options, (here, executor) => sweepHere(problem, { ...options, ...here, executor }));
}
