// A sweep solves one problem for each of a range of counts. Each count is visited many times, by a short run that starts
// afresh or from a neighbouring count's best, and each gain gives both neighbours something new to start from.
import type { AnyArrangement, AnyProblem, ContainerPlugin, OrderAnswer, Random, StopReason } from "@phipack/core";
import { createRandom, findContainers, parseOrder, pow } from "@phipack/core";
import { countFree, createModel } from "@phipack/core/internal";
import { type ProgressEvent, resolveOptions, type Settings, type SolveOptions } from "../options.js";
import { NoPackingError } from "../run/no-packing.js";
import { solveWith } from "../solve.js";
import { type Counts, problemsFor } from "./counts.js";
import { withOneLess, withOneMore } from "./neighbors.js";
import { type Origin, Standing, type SweepSolution } from "./standing.js";

export type SweepEvent =
  | { readonly type: "improved"; readonly count: number; readonly solution: SweepSolution }
  | Extract<ProgressEvent, { readonly type: "warning" }>;

export interface SweepOptions extends Omit<SolveOptions, "target" | "resume" | "onProgress"> {
  /** For each count, the spheres are the first so many of the problem. A problem of one row has as many as are needed. */
  readonly counts: Counts;
  /** Packings to go on from, such as those of an earlier sweep. Those of other counts are not used. */
  readonly resume?: readonly AnyArrangement[];
  readonly onProgress?: (event: SweepEvent) => void;
}

/** A count's share of the time grows as this power of it. */
const timePower = 1.5;
/**
 * A visit lasts between these `parts` of that share, as near as may be to `worthwhile` seconds. One that is shorter than
 * `least` seconds would be all start-up.
 */
const visit = { parts: { least: 0.12, most: 0.4 }, worthwhile: 0.15, least: 0.03 };
/** A packing that only needs verifying and finishing gets so many seconds at most. */
const adoptSeconds = 1;
/** The turns that the origins take, once no neighbour has anything new. */
const turns: readonly Origin[] = ["own", "fresh", "below"];
/** What is usual for a short run, or for one that begins with overlaps. */
const expectedWarnings = new Set(["adjusted", "fallback", "overtime"]);

class Sweep {
  private readonly standings: readonly Standing[];
  private readonly container: ContainerPlugin;
  private readonly settings: Settings;
  private readonly onProgress: SweepOptions["onProgress"];
  private readonly random: Random;
  private readonly said = new Set<string>();
  private readonly totalWeight: number;

  constructor(problems: readonly AnyProblem[], settings: Settings, onProgress: SweepOptions["onProgress"]) {
    [this.container] = findContainers(problems[0], settings.plugins);
    this.standings = problems.map((problem) => new Standing(createModel(problem, this.container)));
    this.settings = settings;
    this.onProgress = onProgress;
    this.random = createRandom(settings.seed);
    this.totalWeight = this.standings.reduce((sum, { count }) => sum + pow(count, timePower), 0);
  }

  async resume(given: readonly AnyArrangement[]): Promise<void> {
    for (const packing of given) {
      const at = countFree(packing) - this.standings[0].count;
      if (!this.standings[at]) continue;
      await this.run(at, "own", packing, { ...this.adopting(), signal: undefined }, true);
      // One that is not feasible, as after a change of clearance, is still the best place to start.
      const { best, cost } = this.standings[at];
      if (!best || cost > this.standings[at].costOf(packing)) await this.visit(at, "own", packing);
    }
  }

  /** Every count gets a first answer, however short the time. */
  async begin(): Promise<void> {
    for (const [at, { best }] of this.standings.entries()) if (!best) await this.visit(at, "fresh");
  }

  async improve(): Promise<void> {
    for (let at = this.nextDue(); at >= 0 && this.secondsLeft() > 0 && !this.isInterrupted; at = this.nextDue()) {
      const { untried, visits } = this.standings[at];
      const [origin = turns[visits % turns.length]] = untried;
      untried.delete(origin);
      await this.visit(at, origin);
    }
  }

  /** Makes sure that no count has a worse result than the next. */
  async level(): Promise<void> {
    const { standings, random } = this;
    for (let at = standings.length - 2; at >= 0; at--) {
      const [own, { best, cost }] = [standings[at], standings[at + 1]];
      if (!best || !own.best || own.cost <= cost) continue;
      await this.run(at, "own", withOneLess(best, own.problem, random), { ...this.adopting(), signal: undefined });
    }
  }

  solutions(): SweepSolution[] {
    const isTimeUp = this.secondsLeft() <= 0;
    const reason: StopReason = this.isInterrupted ? "interrupted" : isTimeUp ? "time" : "starts";
    return this.standings.flatMap((standing) => standing.toSolution(this.settings.seed, reason) ?? []);
  }

  private get isInterrupted(): boolean {
    return this.settings.signal?.aborted === true;
  }

  private secondsLeft(): number {
    const { time = Infinity, startedAt } = this.settings;
    return time - (Date.now() - startedAt) / 1000;
  }

  /** The count that has had the least of its share. One whose visits agree gets less, and fixed work ends with the gains. */
  private nextDue(): number {
    const isFixed = this.settings.starts !== undefined;
    const dues = this.standings.map(({ count, seconds, agreements, untried, isOptimal }) => {
      if (isOptimal || (isFixed && untried.size === 0)) return Infinity;
      return isFixed ? count : ((seconds / pow(count, timePower)) * (1 + agreements)) / (1 + untried.size);
    });
    const least = dues.reduce((a, b) => Math.min(a, b));
    return least < Infinity ? dues.indexOf(least) : -1;
  }

  /** The limits of a run with no restarts, which only verifies, finishes and bounds what it is given. */
  private adopting(): Partial<Settings> {
    const { time } = this.settings;
    return { starts: 0, time: time && Math.max(visit.least, Math.min(adoptSeconds, this.secondsLeft())) };
  }

  private startFor(at: number, origin: Origin): AnyArrangement | undefined {
    const { standings, container, random } = this;
    const [{ problem, best }, below, above] = [standings[at], standings[at - 1]?.best, standings[at + 1]?.best];
    if (origin === "below") return below && withOneMore(below, problem, container, random);
    if (origin === "above") return above && withOneLess(above, problem, random);
    return origin === "own" ? best : undefined;
  }

  private async visit(at: number, origin: Origin, given?: AnyArrangement): Promise<void> {
    if (this.isInterrupted) return;
    const standing = this.standings[at];
    const { time, starts } = this.settings;
    const share = ((time ?? 0) * pow(standing.count, timePower)) / this.totalWeight;
    const { least, worthwhile, parts } = visit;
    const length = Math.max(least, parts.least * share, Math.min(worthwhile, parts.most * share));
    const due = starts === undefined ? length : Infinity;
    const seconds = time && Math.max(1e-3, Math.min(due, this.secondsLeft()));
    standing.visits++;
    const found = await this.run(at, origin, given ?? this.startFor(at, origin), { time: seconds });
    // So short a run has had no time to finish its packing, which may yet be the best.
    const mayGain = found && (found === standing.best || (origin !== "own" && standing.isNear(found)));
    if (mayGain && time && this.secondsLeft() > 0) await this.run(at, "own", found, this.adopting());
  }

  /** One run on one count. Resolves with its result, if it has one. */
  private async run(
    at: number,
    origin: Origin,
    resume: AnyArrangement | undefined,
    limits: Partial<Settings>,
    isGiven: boolean = false,
  ): Promise<SweepSolution | undefined> {
    const { standings, settings } = this;
    const standing = standings[at];
    const onProgress = (event: ProgressEvent<OrderAnswer>): void => {
      if (event.type !== "warning" || this.said.has(event.message)) return;
      if (!event.isNote && expectedWarnings.has(event.code ?? "") && !(isGiven && event.field === "resume")) return;
      this.said.add(event.message);
      this.onProgress?.(event);
    };
    const own = {
      ...settings,
      ...limits,
      resume,
      onProgress,
      seed: this.random.integer(2 ** 32),
      startedAt: Date.now(),
    };
    const solution = (await solveWith(standing.problem, own).catch((error: unknown) => {
      const isNeeded = !standing.best && !isGiven && !this.isInterrupted;
      if (isNeeded || !(error instanceof NoPackingError)) throw error;
      return undefined;
    })) as SweepSolution | undefined;
    standing.seconds += (Date.now() - own.startedAt) / 1000;
    const change = solution && standing.offer(solution, origin);
    if (!change) return solution;
    if (change === "gain") {
      standings[at + 1]?.untried.add("below");
      standings[at - 1]?.untried.add("above");
    }
    const best = standing.toSolution(settings.seed, "running") as SweepSolution;
    this.onProgress?.({ type: "improved", count: standing.count, solution: best });
    return solution;
  }
}

/**
 * Solves a problem for each of a range of counts, under the goal `smallest` or `largest`. `time` is for the whole sweep, and
 * `starts` for each visit to a count. The solutions are verified and in order, and none is worse than the next. A sweep
 * that is interrupted gives those that it has.
 */
export async function sweep(problem: AnyProblem, options: SweepOptions): Promise<SweepSolution[]> {
  const { counts, resume = [], onProgress, ...rest } = options;
  const settings = resolveOptions({ ...rest, target: undefined });
  const run = new Sweep(problemsFor(parseOrder(problem), counts, settings.plugins), settings, onProgress);
  await run.resume(resume);
  await run.begin();
  await run.improve();
  await run.level();
  return run.solutions();
}
