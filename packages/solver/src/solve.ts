import type {
  AnyProblem,
  AnySolution,
  GoalSolution,
  Order,
  OrderAnswer,
  Problem,
  RangedProblem,
  Solution,
} from "@phipack/core";
import { findContainers, parseOrder } from "@phipack/core";
import { createModel } from "@phipack/core/internal";
import { noteDensity, resolveProblem } from "./adapters/resolve-problem.js";
import { chooseMethod } from "./methods/index.js";
import { noteSolidRings } from "./nesting/solid-rings.js";
import {
  chooseStrategy,
  noteIdleLp,
  type PlainProblem,
  resolveOptions,
  type Settings,
  type SolveOptions,
  type StatedProblem,
} from "./options.js";
import { Run } from "./run/run.js";
import { noteClearanceSupport } from "./run/structure.js";

/**
 * Answers the problem's goal as well as it can within the limits: by default, the smallest container for its spheres.
 * The result has passed `verify`. Throws an `InputError` for a bad problem or option, and a `NoPackingError` if no
 * answer was found.
 */
export function solve(problem: PlainProblem, options: SolveOptions): Promise<Solution>;
export function solve(problem: StatedProblem, options: SolveOptions<GoalSolution>): Promise<GoalSolution>;
export function solve(problem: AnyProblem, options: SolveOptions<AnySolution>): Promise<AnySolution>;
export function solve(problem: Order, options: SolveOptions<OrderAnswer>): Promise<OrderAnswer>;
export function solve(problem: RangedProblem, options: SolveOptions<AnySolution>): Promise<AnySolution>;
export function solve(problem: Problem, options: SolveOptions): Promise<Solution>;
export async function solve(input: Order | RangedProblem, options: object): Promise<OrderAnswer> {
  return solveWith(input, resolveOptions(options as SolveOptions<OrderAnswer>));
}

/** `solve`, with settings that are not checked. With 0 `starts` it only verifies, finishes and bounds what it resumes. */
export async function solveWith(input: Order | RangedProblem, settings: Settings): Promise<OrderAnswer> {
  const problem = parseOrder(input);
  const containers = findContainers(problem, settings.plugins);
  const model = createModel(resolveProblem(problem, containers), containers);
  const strategy = chooseStrategy(settings, model);
  const method = chooseMethod(model, settings.time);
  const run = new Run(model, method, strategy, settings);

  run.checkContainers();
  run.note([
    ...noteIdleLp(settings, strategy, method),
    ...noteDensity(problem, model),
    ...noteSolidRings(model),
    ...(method.notes ?? []),
  ]);
  if (settings.resume) await run.resume(settings.resume);
  run.construct();
  const outcome = await run.search();
  const result = await run.finish(run.chooseResult(outcome));
  run.prove(outcome, result);
  run.note([...(method.notesOn?.(result.layouts) ?? []), ...(await noteClearanceSupport(model, result.layouts))]);
  return run.toSolution(result, run.stopReason(outcome, result));
}
