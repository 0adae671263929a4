import type {
  AnyProblem,
  AnySolution,
  GoalSolution,
  Packing,
  Problem,
  Solution,
  StopReason,
  Strategy,
} from "@phipack/core";
import { findPlugin, goalSolutionFormat, InputError, parseAnyProblem, solutionFormat } from "@phipack/core";
import type { Goal } from "./goals/goal.js";
import { createGoal } from "./goals/index.js";
import { settleProblem } from "./goals/settle.js";
import { Incumbent } from "./incumbent.js";
import { checkOptions, type PlainProblem, type SolveOptions, type StatedProblem } from "./options.js";
import { inlineExecutor } from "./run-start.js";
import { type Outcome, Schedule } from "./schedule.js";
import { version } from "./version.js";

/** The run ended before any feasible packing was found. */
export class NoPackingError extends Error {
  override readonly name = "NoPackingError";
  /** Whether it is proved that there is none. */
  readonly isProved?: boolean;
  /** Under `fit`, the least size that did hold the spheres. */
  readonly heldAt?: number;
}

function noPacking({ reason, failure }: Outcome, { shortfall }: Goal, best: Packing | undefined): NoPackingError {
  const isProved = shortfall?.isProved ?? false;
  let why = reason === "time" && !isProved ? " in the time allowed." : ".";
  if (failure !== undefined) why = `; a start failed: ${failure}`;
  if (reason === "interrupted") why = " before the run was interrupted.";
  const more = shortfall && failure === undefined ? ` ${shortfall.explain(best)}` : "";
  const heldAt = best && best.size > (shortfall?.limit ?? Infinity) ? best.size : undefined;
  return Object.assign(new NoPackingError(`No feasible packing was found${why}${more}`), { isProved, heldAt });
}

function checkPins({ spheres }: AnyProblem, { honoursPins = true, name }: Strategy): void {
  if (honoursPins || spheres.every(({ center }) => !center)) return;
  throw new InputError(`The ${name} strategy cannot honour pinned spheres; choose another.`, "strategy");
}

/**
 * Answers the problem's goal as well as it can within the limits: by default, the smallest container for its spheres.
 * The result has passed `verify`. Throws an `InputError` for a bad problem or option, and a `NoPackingError` if no
 * answer was found.
 */
export function solve(problem: PlainProblem, options: SolveOptions): Promise<Solution>;
export function solve(problem: StatedProblem, options: SolveOptions<GoalSolution>): Promise<GoalSolution>;
export function solve(problem: AnyProblem, options: SolveOptions<AnySolution>): Promise<AnySolution>;
export function solve(problem: Problem, options: SolveOptions): Promise<Solution>;
export async function solve(input: AnyProblem, given: object): Promise<AnySolution> {
  const options = given as SolveOptions<AnySolution>;
  checkOptions(options);
  const { plugins, starts, target, resume, signal, lp = "highs", startedAt = Date.now() } = options;
  const { time = starts === undefined ? 10 : undefined, seed = Math.floor(Math.random() * 2 ** 32) } = options;
  const { executor = inlineExecutor(plugins), onProgress: emit = () => {} } = options;
  const warn = (message: string): void => emit({ type: "warning", message });
  const valid = parseAnyProblem(input);
  const container = findPlugin(plugins, "container", valid.container.type);
  const strategy = findPlugin(plugins, "strategy", options.strategy ?? "search");
  if (strategy.usesLp || options.lp !== undefined) findPlugin(plugins, "lp", lp);
  const problem = settleProblem(valid, container);
  checkPins(problem, strategy);
  const goal = createGoal(problem, container);
  const wanted = target === undefined ? -Infinity : goal.costOfTarget(target);
  const enough = Math.max(wanted, goal.bound);
  const initial = resume && goal.adopt(resume);
  for (const message of goal.notes ?? []) emit({ type: "warning", message, isNote: true });

  const isAnswer = (cost: number | undefined): boolean =>
    cost !== undefined && cost <= (goal.shortfall?.limit ?? Infinity);
  const toSolution = (result: Packing, stopReason: StopReason): AnySolution => {
    const { size, spheres } = goal.arrange(result);
    return {
      format: problem.goal === undefined ? solutionFormat : goalSolutionFormat,
      size,
      ...goal.figures(result),
      verification: container.exactWalls ? "exact" : "floating-point",
      seed,
      strategy: strategy.name,
      ...(strategy.usesLp ? { lp } : {}),
      stopReason,
      time: (Date.now() - startedAt) / 1000,
      version,
      problem,
      spheres,
    } as AnySolution;
  };
  const onGain = (result: Packing): void => {
    if (options.onProgress && isAnswer(result.size))
      emit({ type: "improved", solution: toSolution(result, "running") });
  };
  const incumbent = new Incumbent({ goal, container, trusted: executor.trusted, enough, onGain, onWarning: warn });

  // What is known before any search: the packing to resume, and a plain one.
  const isResumed = initial !== undefined && incumbent.isFeasible(initial);
  if (isResumed) incumbent.keep(initial);
  else if (initial) warn("The solution to resume is not feasible, so it is only a starting point.");
  const isPlainOfUse = !signal?.aborted && (goal.plainCompetes || !isAnswer(incumbent.best?.size));
  const plain = isPlainOfUse ? goal.plain() : undefined;
  if (plain && goal.plainCompetes) incumbent.keep(plain);
  const known = incumbent.best;
  if (plain && time !== undefined && Date.now() > startedAt + 1000 * time) {
    warn(
      `Even a plain packing took longer than the ${Number(time.toPrecision(3))} s allowed; it was finished all the same.`,
    );
  }

  const seconds = time === undefined ? undefined : Math.min(time, goal.shortfall?.seconds ?? Infinity);
  const deadline = seconds === undefined ? undefined : startedAt + 1000 * seconds;
  const paced = starts === undefined;
  const job = {
    problem: problem as Problem,
    strategy: strategy.name,
    lp,
    seed,
    deadline,
    paced,
    goal: enough,
    initial,
  };
  const onStartFinished = (index: number, cost: number | undefined): void =>
    emit({ type: "start-finished", index, size: isAnswer(cost) ? (problem.size ?? cost) : undefined });
  const plan = { job, starts: starts ?? Infinity, graceMs: 250 + 70 * (seconds ?? 0), executor, signal };
  const outcome = await new Schedule({ ...plan, onWarning: warn, onStartFinished }, incumbent).run();

  // Checkpoints depend on timing, so a run of fixed work returns one of the starts' own results.
  const fixed = time === undefined ? outcome.packing : undefined;
  let result = fixed && incumbent.mayWin(fixed) && fixed.size < (known?.size ?? Infinity) ? fixed : incumbent.best;
  // A plain packing must not cover for a strategy whose every start fails.
  const isBroken = outcome.failure !== undefined && !incumbent.hasHeard && !isResumed;
  if (plain && !isAnswer(result?.size) && plain.size < (result?.size ?? Infinity)) {
    result = plain;
    if (isAnswer(plain.size) && !isBroken)
      warn(`The ${strategy.name} strategy had no answer when the run ended, so this is a plain packing.`);
  }
  if (!result || !isAnswer(result.size) || isBroken) throw noPacking(outcome, goal, result);
  if (outcome.reason === "interrupted" || result.size > enough) return toSolution(result, outcome.reason);
  return toSolution(result, result.size <= wanted ? "target" : "optimal");
}
