import type { AnySolution, GoalSolution, Notice, Problem, StopReason, Strategy } from "@phipack/core";
import { type Code, type Layout, type Model, notice, type Result, resultOf } from "@phipack/core/internal";
import { createEncoding } from "../adapters/encoding.js";
import { launchOn } from "../adapters/launch.js";
import { toResumedLayouts } from "../adapters/resume.js";
import { isFeasible, toSolution } from "../adapters/solution.js";
import type { Method } from "../methods/method.js";
import { defaultLp, type Settings } from "../options.js";
import { isDisordered } from "../shape.js";
import { Fallback } from "./fallback.js";
import { Incumbent } from "./incumbent.js";
import { type Limits, limitsFor } from "./limits.js";
import { noPacking } from "./no-packing.js";
import { type Outcome, Schedule } from "./schedule.js";

const isAnswer = (result: Result | undefined): result is Result => result !== undefined && result.status !== "oversize";

/** One call of `solve`, whose steps are its methods. */
export class Run {
  private readonly model: Model;
  private readonly method: Method;
  private readonly strategy: Strategy;
  private readonly settings: Settings;
  private readonly limits: Limits;
  private readonly incumbent: Incumbent;
  private readonly fallback: Fallback;
  /** What the restarts continue from, and whether that is an answer as it is. */
  private initial: Result | undefined;
  private isResumed = false;
  private constructed: Result | undefined;
  private costBeforeSearch = Infinity;
  private isCalledOff = false;

  constructor(model: Model, method: Method, strategy: Strategy, settings: Settings) {
    this.model = model;
    this.method = method;
    this.strategy = strategy;
    this.settings = settings;
    this.limits = limitsFor(model, method, settings);
    this.incumbent = new Incumbent({
      model,
      trusted: settings.executor.trusted,
      tiesUpTo: settings.time === undefined ? this.limits.enough : undefined,
      onGain: (result) => {
        if (isAnswer(result)) settings.onProgress?.({ type: "improved", solution: this.toSolution(result, "running") });
      },
    });
    this.fallback = new Fallback(method, this.incumbent);
  }

  /** Passes on these notes, and the method's. */
  note(notes: readonly Notice[]): void {
    for (const note of [...notes, ...(this.method.notes ?? [])]) {
      this.settings.onProgress?.({ type: "warning", ...note, isNote: true });
    }
  }

  resume(): void {
    const { model } = this;
    const { resume } = this.settings;
    if (!resume) return;
    this.initial = this.evaluate(toResumedLayouts(model, resume));
    const isSound = isFeasible(model, this.initial.layouts);
    // Only a solution's record can vouch for its structure.
    const { structure } = model.space;
    this.isResumed =
      isSound && (!isDisordered(model) || ("format" in resume && resume.problem.structure === structure));
    const lack = isSound ? `known to be ${structure}` : "feasible";
    if (this.isResumed) this.incumbent.keep(this.initial);
    else this.warn("adjusted", `The solution to resume is not ${lack}, so it is only a starting point.`, "resume");
  }

  construct(): void {
    this.isCalledOff = this.settings.signal?.aborted === true;
    const layouts = this.isCalledOff ? undefined : this.method.construct?.();
    this.constructed = layouts && this.evaluate(layouts);
    if (this.constructed) this.incumbent.keep(this.constructed);
  }

  /** Runs restarts until a limit is met. */
  search(): Promise<Outcome> {
    const { model, method, strategy, limits, incumbent } = this;
    const { executor, signal, seed, starts, lp = defaultLp, onProgress } = this.settings;
    const encoding = createEncoding(model, method.bound);
    const job = {
      ...{ problem: model.problem as Problem, strategy: strategy.name, lp, seed },
      ...{ deadline: limits.deadline, paced: starts === undefined, goal: limits.enough },
      initial: this.initial && encoding.encode(this.initial),
    };
    const leader = job.paced && method.followsLeader ? () => incumbent.best : undefined;
    const isLarge = (method.countInOneBin ?? method.count) >= (strategy.sharedFrom ?? Infinity);
    const setting = {
      ...{ ...limits, executor, signal },
      launch: launchOn(executor, job, encoding, leader),
      isOneAtATime: isLarge && executor.lendsThreads === true,
      onWarning: (message: string) => this.warn("failed", message),
      onFinished: (index: number, result: Result | undefined) =>
        onProgress?.({ type: "start-finished", index, size: isAnswer(result) ? result.layouts[0].size : undefined }),
    };
    this.costBeforeSearch = incumbent.cost;
    if (limits.deadline !== undefined) this.fallback.prepareBy(limits.deadline);
    return new Schedule(setting, incumbent).run().finally(() => this.fallback.cancel());
  }

  /** The search's best or the fallback. Throws a `NoPackingError` if neither is an answer. */
  chooseResult(outcome: Outcome): Result {
    const { incumbent, limits } = this;
    // A fallback must not cover for a strategy whose every restart fails.
    if (outcome.failure !== undefined && !incumbent.hasHeard && !this.isResumed) this.giveUp(outcome, undefined);
    // The incumbent depends on timing, so a run of fixed work returns one of the restarts' own results.
    const fixed = this.settings.time === undefined ? outcome.result : undefined;
    const found = fixed && incumbent.mayWin(fixed) && fixed.cost < this.costBeforeSearch ? fixed : incumbent.best;
    const layouts = !this.isCalledOff && (!found || outcome.reason === "time") ? this.fallback.build() : undefined;
    const fallback = layouts && this.evaluate(layouts);
    const result = fallback && fallback.cost < incumbent.cost ? fallback : found;
    if (!isAnswer(result)) this.giveUp(outcome, result);
    if (result === fallback) {
      this.warn(
        "fallback",
        `The ${this.strategy.name} strategy had nothing better when the run ended, so this is a constructed packing.`,
      );
    }
    const isFirst = result === fallback || result === this.constructed || isDisordered(this.model);
    if (isFirst && Date.now() > (limits.deadline ?? Infinity) + 2 * limits.graceMs) {
      this.warn("overtime", "A first packing took longer than the time allowed; it was finished all the same.", "time");
    }
    return result;
  }

  stopReason({ reason }: Outcome, { cost }: Result): StopReason {
    if (reason === "interrupted" || cost > this.limits.enough) return reason;
    return cost <= this.limits.target ? "target" : "optimal";
  }

  toSolution(result: Result, stopReason: StopReason): AnySolution {
    const { seed, lp = defaultLp, startedAt } = this.settings;
    const { name: strategy, usesLp } = this.strategy;
    const record = { seed, strategy, ...(usesLp && { lp }), stopReason, time: (Date.now() - startedAt) / 1000 };
    return toSolution(this.model, { ...result, density: this.method.densityOf(result.layouts) }, record);
  }

  private giveUp(outcome: Outcome, oversize: Result | undefined): never {
    const nearest = oversize && (this.toSolution(oversize, outcome.reason) as GoalSolution);
    throw noPacking(outcome, this.method.shortfall, nearest, this.model.binTypes[0].container.sizeName);
  }

  private evaluate(layouts: readonly Layout[]): Result {
    return resultOf(this.model, layouts, this.method.bound);
  }

  private warn(code: Code, message: string, field?: string): void {
    this.settings.onProgress?.({ type: "warning", ...notice(code, message, field) });
  }
}
