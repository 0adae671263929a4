import type { Arrangement, ContainerPlugin, Instance, Packing, Problem, Solution, StopReason } from "@phipack/core";
import { findPlugin, InputError, isInputError, parseProblem, pow, solutionFormat } from "@phipack/core";
import { ballVolume, createInstance, verify } from "@phipack/geometry";
import { checkOptions, type SolveOptions } from "./options.js";
import { flatten, unflatten } from "./packings.js";
import { inlineExecutor } from "./run-start.js";
import { type Outcome, Schedule } from "./schedule.js";
import { version } from "./version.js";

/** The run ended before any feasible packing was found. */
export class NoPackingError extends Error {
  override readonly name = "NoPackingError";
}

/** A size this close to the lower bound counts as optimal. */
const optimalGap = 1e-9;

function density({ container, radii, dimension, sizeUnit }: Instance, size: number): number {
  const volume = radii.reduce((sum, radius) => sum + pow(radius, dimension), 0) * ballVolume(dimension);
  return volume / container.volume(size / sizeUnit);
}

function isFeasible(problem: Problem, container: ContainerPlugin, packing: Packing): boolean {
  try {
    return verify(unflatten(problem, packing), container).feasible;
  } catch (error) {
    if (isInputError(error)) return false;
    throw error;
  }
}

function canKeep(resume: Arrangement, problem: Problem, container: ContainerPlugin): boolean {
  try {
    return verify({ ...resume, problem }, container).feasible;
  } catch (error) {
    if (!isInputError(error)) throw error;
    throw new InputError(`The solution to resume is for other spheres: its ${error.message}`, "resume");
  }
}

function whyNone({ reason, failure }: Outcome): string {
  if (reason === "interrupted") return " before the run was interrupted.";
  if (failure !== undefined) return `; a start failed: ${failure}`;
  return reason === "time" ? " in the time allowed." : ".";
}

/**
 * Packs the problem's spheres into the smallest container that it can find within the limits. The result has passed
 * `verify`. Throws an `InputError` for a bad problem or option, and a `NoPackingError` if nothing was found.
 */
export async function solve(input: Problem, options: SolveOptions): Promise<Solution> {
  checkOptions(options);
  const { plugins, starts, target = 0, resume, signal, lp = "highs", startedAt = Date.now() } = options;
  const { time = starts === undefined ? 10 : undefined, seed = Math.floor(Math.random() * 2 ** 32) } = options;
  const { executor = inlineExecutor(plugins), onProgress: emit = () => {} } = options;
  const problem = parseProblem(input);
  const container = findPlugin(plugins, "container", problem.container.type);
  const strategy = findPlugin(plugins, "strategy", options.strategy ?? "search");
  if (strategy.usesLp || options.lp !== undefined) findPlugin(plugins, "lp", lp);
  const instance = createInstance(problem, container);
  const lowerBound = instance.lowerBound * instance.sizeUnit;

  const toSolution = (packing: Packing, stopReason: StopReason): Solution => ({
    format: solutionFormat,
    size: packing.size,
    density: density(instance, packing.size),
    lowerBound,
    verification: container.exactWalls ? "exact" : "floating-point",
    seed,
    strategy: strategy.name,
    ...(strategy.usesLp ? { lp } : {}),
    stopReason,
    time: (Date.now() - startedAt) / 1000,
    version,
    problem,
    spheres: unflatten(problem, packing).spheres,
  });
  const incumbent = {
    best: undefined as Packing | undefined,
    keep(packing: Packing): void {
      if (this.best && packing.size >= this.best.size) return;
      this.best = packing;
      if (options.onProgress) emit({ type: "improved", solution: toSolution(packing, "running") });
    },
    offer(packing: Packing): boolean {
      const feasible = executor.trusted || isFeasible(problem, container, packing);
      if (feasible) this.keep(packing);
      else emit({ type: "warning", message: "A worker sent a packing that is not feasible; it was dropped." });
      return feasible;
    },
  };

  const initial = resume && flatten(resume);
  if (resume && initial) {
    if (canKeep(resume, problem, container)) incumbent.keep(initial);
    else emit({ type: "warning", message: "The solution to resume is not feasible, so it is only a starting point." });
  }
  const resumed = incumbent.best;

  const deadline = time === undefined ? undefined : startedAt + 1000 * time;
  const goal = Math.max(target, lowerBound * (1 + optimalGap));
  const job = { problem, strategy: strategy.name, lp, seed, deadline, paced: starts === undefined, goal, initial };
  const graceMs = 250 + 70 * (time ?? 0);
  const outcome = await new Schedule(
    { job, starts: starts ?? Infinity, graceMs, executor, signal, emit },
    incumbent,
  ).run();

  // Checkpoints depend on timing, so a run of fixed work returns one of the starts' own results.
  const fixed = time === undefined ? outcome.packing : undefined;
  const packing = fixed && fixed.size < (resumed?.size ?? Infinity) ? fixed : incumbent.best;
  if (!packing) throw new NoPackingError(`No feasible packing was found${whyNone(outcome)}`);
  return toSolution(packing, outcome.reason === "target" && packing.size > target ? "optimal" : outcome.reason);
}
