import type { GoalSolution, LpSolver, Notice, OrderAnswer, Plan, Problem, StopReason, Strategy } from "@phipack/core";
import { isInputError } from "@phipack/core";
import { type Code, type Layout, notice, type OrderModel, type Result, resultOf } from "@phipack/core/internal";
import { checkDistances, checkVolume, createDensity } from "@phipack/geometry/internal";
import { createEncoding } from "../adapters/encoding.js";
import { launchOn } from "../adapters/launch.js";
import { toResumedLayouts } from "../adapters/resume.js";
import { isFeasible, toSolution } from "../adapters/solution.js";
import { packTangent } from "../construct/all-items.js";
import type { Method } from "../methods/method.js";
import { defaultTime, type Settings } from "../options.js";
import { isDisordered } from "../shape.js";
import { createAllowance } from "./allowance.js";
import { Fallback, firstFeasible } from "./fallback.js";
import { backendFor, openOptional } from "./guard-lp.js";
import { Incumbent } from "./incumbent.js";
import { finishOf, type Limits, limitsFor } from "./limits.js";
import { noPacking } from "./no-packing.js";
import { Proving } from "./proving.js";
import { type Outcome, Schedule } from "./schedule.js";
import { keepsStructure } from "./structure.js";

const isAnswer = (result: Result | undefined): result is Result => result !== undefined && result.status !== "oversize";

/** One call of `solve`, whose steps are its methods. */
export class Run {
  private readonly model: OrderModel;
  /** Its bound rises with each proof, and is lost if a packing contradicts it. */
  private method: Method;
  private readonly strategy: Strategy;
  private readonly settings: Settings;
  private limits: Limits;
  private readonly incumbent: Incumbent;
  private readonly fallback: Fallback;
  private readonly densityOf: (layouts: readonly Layout[]) => number;
  /** What the restarts continue from, and whether that is an answer as it is. */
  private initial: Result | undefined;
  private isResumed = false;
  private constructed: Result | undefined;
  private bestBeforeSearch: Result | undefined;
  private isCalledOff = false;
  private readonly proving: Proving | undefined;
  private hasOpenedLp = false;

  constructor(model: OrderModel, method: Method, strategy: Strategy, settings: Settings) {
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
        this.testClaims(result);
        if (isAnswer(result)) settings.onProgress?.({ type: "improved", solution: this.toSolution(result, "running") });
      },
    });
    this.fallback = new Fallback(method, this.incumbent, !strategy.firstPacking);
    this.densityOf = createDensity(model);
    const onBound = (bound: number): void => this.raiseBound(bound);
    this.proving =
      method.createProver && new Proving(method.createProver, { cost: () => this.incumbent.cost, onBound });
  }

  note(notes: readonly Notice[]): void {
    for (const note of notes) this.settings.onProgress?.({ type: "warning", ...note, isNote: true });
  }

  /** Throws an `InputError` for a container whose walls cannot be trusted to keep spheres inside. */
  checkContainers(): void {
    for (const { problem, container, size = 2 * this.method.bound } of this.model.binTypes) {
      if (!(size > 0)) return;
      for (const check of this.method.isChecked ? [checkDistances] : [checkDistances, checkVolume]) {
        const warning = check(problem, container, size);
        if (warning) this.settings.onProgress?.({ type: "warning", ...warning });
      }
    }
  }

  async resume(resume: Plan): Promise<void> {
    const { model } = this;
    this.initial = this.evaluate(toResumedLayouts(model, resume));
    const isSound = isFeasible(model, this.initial.layouts);
    this.isResumed = isSound && (await keepsStructure(model, resume, this.initial.layouts));
    const lack = isSound ? `known to be ${model.space.structure} in this container` : "feasible";
    if (this.isResumed) this.incumbent.keep(this.initial);
    else this.warn("adjusted", `The solution to resume is not ${lack}, so it is only a starting point.`, "resume");
  }

  construct(): void {
    this.isCalledOff = this.settings.signal?.aborted === true;
    const { method, incumbent } = this;
    const offer = (build: () => Layout[] | undefined): void => {
      const layouts = !this.isCalledOff && incumbent.cost > this.limits.enough ? build() : undefined;
      const result = layouts && this.evaluate(layouts);
      if (!result || !(result.cost < incumbent.cost)) return;
      this.constructed = result;
      incumbent.keep(result);
    };
    offer(() => method.construct?.());
    if (!this.strategy.firstPacking || this.isResumed) return;
    const until = Date.now() + this.limits.firstMs;
    offer(() => firstFeasible(method, (instance) => packTangent(instance, until), incumbent.cost));
  }

  /** Runs restarts until a limit is met. If that was a bound which then proved wrong, it runs more without it. */
  async search(): Promise<Outcome> {
    // When a proof ends a run depends on the clock, so fixed work gets its proofs afterwards.
    if (this.settings.starts === undefined) this.proving?.start();
    try {
      const outcome = await this.runRestarts();
      const hasStoppedShort = outcome.reason === "target" && this.incumbent.cost > this.limits.enough;
      return hasStoppedShort ? await this.runRestarts() : outcome;
    } catch (error) {
      // That a strategy cannot hold still more spheres is no reason to lose the answer at hand.
      const isTooLarge = isInputError(error) && error.code === "over-limit" && error.field === "spheres";
      if (!isTooLarge || !isAnswer(this.incumbent.best)) throw error;
      this.warn("failed", `The search ended early: ${error.message}`);
      return { reason: "starts" };
    } finally {
      this.proving?.stop();
    }
  }

  private runRestarts(): Promise<Outcome> {
    const { model, method, strategy, limits, incumbent } = this;
    const { executor, signal, seed, starts, lp, onProgress } = this.settings;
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
      enough: () => this.limits.enough,
      launch: launchOn(executor, job, encoding, leader),
      isOneAtATime: isLarge && executor.lendsThreads === true,
      onWarning: (message: string) => this.warn("failed", message),
      onFinished: (index: number, result: Result | undefined) =>
        onProgress?.({ type: "start-finished", index, size: isAnswer(result) ? result.layouts[0].size : undefined }),
    };
    this.bestBeforeSearch = incumbent.best;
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
    const isFound = fixed && incumbent.mayWin(fixed) && incumbent.isBetter(fixed, this.bestBeforeSearch);
    const found = isFound ? fixed : incumbent.best;
    const layouts = !this.isCalledOff && (!found || outcome.reason === "time") ? this.fallback.build() : undefined;
    const fallback = layouts && this.evaluate(layouts);
    const result = fallback && fallback.cost < incumbent.cost ? fallback : found;
    if (result) this.testClaims(result);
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

  /** The result after its method's finish, which never makes it worse. A resumed one that meets the target stays as it is. */
  async finish(result: Result): Promise<Result> {
    const { deadline, finishMs, target } = this.limits;
    const isResumed = result === this.initial;
    const finish = this.isCalledOff ? undefined : finishOf(this.method, this.settings);
    // A run that has ended early has time to spare, but is not kept waiting long.
    const spare = deadline === undefined ? 0 : Math.min(deadline - Date.now(), finish?.msFor(defaultTime) ?? 0);
    const ms = Math.max(finishMs, spare);
    if (!finish || ms === 0 || (isResumed && result.cost <= target)) return result;
    const layouts = await finish.apply(result.layouts, {
      allowance: createAllowance(ms, deadline !== undefined),
      isResumed,
      openLp: () => this.openLp(),
    });
    if (!layouts) return result;
    const finished = this.evaluate(layouts);
    if (finished.cost < this.incumbent.cost) this.incumbent.keep(finished);
    return finished;
  }

  /** A last try at the bound, for a run that has ended before its time or has none. */
  prove({ reason }: Outcome, { cost }: Result): void {
    const { deadline, proofMs } = this.limits;
    const ms = reason === "interrupted" ? 0 : Math.min(proofMs, (deadline ?? Infinity) - Date.now());
    if (ms > 0) this.proving?.work(createAllowance(ms, deadline !== undefined), cost);
  }

  /** A bound that was dropped as wrong stays so. */
  private raiseBound(bound: number): void {
    if (this.method.bound === -Infinity) return;
    this.setMethod({ ...this.method, bound });
    if (this.incumbent.best) this.testClaims(this.incumbent.best);
  }

  private setMethod(method: Method): void {
    this.method = method;
    this.limits = limitsFor(this.model, method, this.settings);
  }

  private async openLp(): Promise<LpSolver | undefined> {
    const backend = backendFor(this.settings.plugins, this.settings.lp, {}, { usesLp: true });
    this.hasOpenedLp = backend !== undefined;
    return backend && openOptional(backend, (message) => this.warn("failed", message));
  }

  stopReason({ reason }: Outcome, { cost }: Result): StopReason {
    if (reason === "interrupted" || cost > this.limits.enough) return reason;
    return cost <= this.limits.target ? "target" : "optimal";
  }

  toSolution(result: Result, stopReason: StopReason): OrderAnswer {
    const { seed, lp, startedAt, plugins } = this.settings;
    const { name: strategy } = this.strategy;
    const usesLp =
      this.hasOpenedLp || backendFor(plugins, lp, this.strategy, this.incumbent.hasHeard ? this.method : {});
    const { bound, isChecked } = this.method;
    const time = (Date.now() - startedAt) / 1000;
    const record = { ...(!isChecked && { bounds: "unchecked" as const }), seed, strategy, ...(usesLp && { lp }) };
    const measured = { ...result, bound, density: this.densityOf(result.layouts) };
    return toSolution(this.model, measured, { ...record, stopReason, time });
  }

  /** A verified result that a bound rules out shows the bound to be wrong. The result stays, and the run has no bound. */
  private testClaims(result: Result): void {
    const { model, method } = this;
    const misfits = new Set(method.misfits);
    const hasMisfit =
      misfits.size > 0 && result.layouts.some(({ itemTypes }) => itemTypes.some((row) => misfits.has(row)));
    const isRuledOut = isAnswer(result) && method.shortfall?.isRuledOut;
    if (!hasMisfit && !isRuledOut && result.cost >= method.bound) return;
    const shortfall = method.shortfall && { task: method.shortfall.task, isRuledOut: false, seconds: Infinity };
    this.setMethod({ ...method, bound: -Infinity, misfits: [], shortfall });
    const cause = method.isChecked
      ? "This is a fault in phipack; please report it"
      : `Check the volume, bounds and least sizes that the ${model.binTypes[0].container.name} plugin gives`;
    this.warn(
      "unproved",
      `A verified packing contradicts a bound, so the packing is kept and the bound dropped. ${cause}.`,
    );
  }

  private giveUp(outcome: Outcome, oversize: Result | undefined): never {
    const nearest = oversize && (this.toSolution(oversize, outcome.reason) as GoalSolution);
    throw noPacking(outcome, this.method, nearest, this.model.binTypes[0].container.sizeName);
  }

  private evaluate(layouts: readonly Layout[]): Result {
    return resultOf(this.model, layouts, this.method.bound);
  }

  private warn(code: Code, message: string, field?: string): void {
    this.settings.onProgress?.({ type: "warning", ...notice(code, message, field) });
  }
}
