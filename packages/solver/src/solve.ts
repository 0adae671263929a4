import type {
  AnyArrangement,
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
import { checkBedStrategy } from "@phipack/core/internal";
import { createGoal } from "./goals/index.js";
import { noteDensity, settleProblem } from "./goals/settle.js";
import { checkOptions, type PlainProblem, type SolveOptions, type StatedProblem } from "./options.js";
import { Incumbent } from "./run/incumbent.js";
import { noPacking } from "./run/no-packing.js";
import { Reserve } from "./run/reserve.js";
import { inlineExecutor } from "./run/run-start.js";
import { Schedule } from "./run/schedule.js";
import { isDisordered } from "./shared/structure.js";
import { version } from "./version.js";

function checkStrategy(strategy: Strategy, problem: AnyProblem): void {
  checkBedStrategy(strategy, problem);
  if (strategy.honoursPins !== false || problem.spheres.every(({ center }) => !center)) return;
  throw new InputError(`The ${strategy.name} strategy cannot honour pinned spheres; choose another.`, "strategy");
}

/** Whether an arrangement to resume has the structure that is asked for. Only a solution's record can vouch for that. */
function hasStructure(resume: AnyArrangement, problem: AnyProblem): boolean {
  return !isDisordered(problem) || ("format" in resume && resume.problem.structure === problem.structure);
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
  const onWarning = (message: string): void => emit({ type: "warning", message });
  const valid = parseAnyProblem(input);
  const container = findPlugin(plugins, "container", valid.container.type);
  const strategy = findPlugin(plugins, "strategy", options.strategy ?? "search");
  if (strategy.usesLp || options.lp !== undefined) findPlugin(plugins, "lp", lp);
  const problem = settleProblem(valid, container);
  checkStrategy(strategy, problem);
  const goal = createGoal(problem, container);
  const wanted = target === undefined ? -Infinity : goal.costOfTarget(target);
  const enough = Math.max(wanted, goal.bound);
  const initial = resume && goal.adopt(resume);
  const notes = [...noteDensity(valid, problem, container), ...(goal.notes ?? [])];
  for (const message of notes) emit({ type: "warning", message, isNote: true });

  const isAnswer = (cost: number | undefined): boolean =>
    cost !== undefined && cost <= (goal.shortfall?.limit ?? Infinity);
  const toSolution = (result: Packing, stopReason: StopReason): AnySolution => {
    const { size, spheres, problem: answered } = goal.arrange(result);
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
      problem: answered,
      spheres,
    } as AnySolution;
  };
  const onGain = (result: Packing): void => {
    if (!options.onProgress || !isAnswer(result.size)) return;
    emit({ type: "improved", solution: toSolution(result, "running") });
  };
  const tiesUpTo = time === undefined ? enough : undefined;
  const incumbent = new Incumbent({ goal, container, trusted: executor.trusted, tiesUpTo, onGain, onWarning });

  // What is known before any search: the packing to resume, and the goal's opening.
  const isSound = initial !== undefined && incumbent.isFeasible(initial);
  const isResumed = isSound && hasStructure(resume as AnyArrangement, problem);
  const lack = isSound ? `known to be ${problem.structure}` : "feasible";
  if (isResumed) incumbent.keep(initial);
  else if (initial) onWarning(`The solution to resume is not ${lack}, so it is only a starting point.`);
  const isCalledOff = signal?.aborted === true;
  const opening = isCalledOff ? undefined : goal.opening?.();
  if (opening) incumbent.keep(opening);
  const known = incumbent.best;

  const seconds = time === undefined ? undefined : Math.min(time, goal.shortfall?.seconds ?? Infinity);
  const deadline = seconds === undefined ? undefined : startedAt + 1000 * seconds;
  const graceMs = 250 + 70 * (seconds ?? 0);
  // With no plain packing to fall back on, the strategy's first is worth a long wait.
  const patienceMs = isDisordered(problem) ? graceMs + 10_000 + 2 * goal.count : graceMs;
  const job = {
    ...{ problem: problem as Problem, strategy: strategy.name, lp, seed },
    ...{ deadline, paced: starts === undefined, goal: enough, initial },
  };
  const onStartFinished = (index: number, cost: number | undefined): void =>
    emit({ type: "start-finished", index, size: isAnswer(cost) ? (problem.size ?? cost) : undefined });
  const isTeamWork =
    executor.lendsThreads === true && (goal.mostInOne ?? goal.count) >= (strategy.sharedFrom ?? Infinity);
  const plan = {
    job,
    starts: starts ?? Infinity,
    graceMs,
    patienceMs,
    executor,
    isTeamWork,
    sharesResults: goal.followsLeader === true,
    signal,
    onWarning,
    onStartFinished,
  };
  const reserve = new Reserve(goal, () => incumbent.best?.size ?? Infinity);
  if (deadline !== undefined) reserve.prepareBy(deadline);
  const outcome = await new Schedule(plan, incumbent).run().finally(() => reserve.cancel());

  // Checkpoints depend on timing, so a run of fixed work returns one of the starts' own results.
  const fixed = time === undefined ? outcome.packing : undefined;
  const found = fixed && incumbent.mayWin(fixed) && fixed.size < (known?.size ?? Infinity) ? fixed : incumbent.best;
  // A plain packing must not cover for a strategy whose every start fails.
  const isBroken = outcome.failure !== undefined && !incumbent.hasHeard && !isResumed;
  if (isBroken) throw noPacking(outcome, goal.shortfall, undefined);
  const plain = !isCalledOff && (!found || outcome.reason === "time") ? reserve.take() : undefined;
  const result = plain ?? found;
  if (!result || !isAnswer(result.size)) {
    throw noPacking(outcome, goal.shortfall, result && (toSolution(result, outcome.reason) as GoalSolution));
  }
  if (plain)
    onWarning(`The ${strategy.name} strategy had nothing better when the run ended, so this is a plain packing.`);
  const isFirst = plain !== undefined || result === opening || isDisordered(problem);
  if (isFirst && Date.now() > (deadline ?? Infinity) + 2 * graceMs) {
    onWarning("A first packing took longer than the time allowed; it was finished all the same.");
  }
  if (outcome.reason === "interrupted" || result.size > enough) return toSolution(result, outcome.reason);
  return toSolution(result, result.size <= wanted ? "target" : "optimal");
}
