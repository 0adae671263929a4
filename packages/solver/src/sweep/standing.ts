import type { AnyProblem, AnySolution, GoalSolution, StopReason } from "@phipack/core";
import { countListed, type OrderModel } from "@phipack/core/internal";

/** The answer for one count. Under the goal `largest` it has a `scale`. */
export type SweepSolution = AnySolution & Pick<GoalSolution, "scale" | "upperBound">;

/** What a visit to a count begins with: nothing, the best of a neighbouring count, or its own best. */
export type Origin = "fresh" | "below" | "above" | "own";

/** Results whose costs differ by less than this share are taken for one minimum. */
const sameCost = 1e-8;
/** The finish may gain this share on the result of a short run. */
const unfinished = 1e-6;

/** Where one count of a sweep stands. */
export class Standing {
  readonly problem: AnyProblem;
  /** Of the spheres that are not pinned. */
  readonly count: number;
  best: SweepSolution | undefined;
  /** The neighbours whose best packings have not been started from. */
  readonly untried: Set<Origin> = new Set();
  visits = 0;
  seconds = 0;
  /** How many visits that did not begin with it have ended on the best result too. */
  agreements = 0;
  private readonly model: OrderModel;
  private bound = -Infinity;

  constructor(model: OrderModel) {
    this.model = model;
    this.problem = model.problem as AnyProblem;
    this.count = countListed(model.problem) - model.binTypes[0].obstacles.length;
  }

  costOf({ size, scale = 1 }: Pick<SweepSolution, "size" | "scale">): number {
    return this.model.objective.scalesItems ? -scale : size;
  }

  get cost(): number {
    return this.best ? this.costOf(this.best) : Infinity;
  }

  get isOptimal(): boolean {
    return this.cost <= this.model.objective.optimalCost(this.model, this.bound);
  }

  /** Whether a solution might be the best once it is finished. */
  isNear(solution: SweepSolution): boolean {
    return this.costOf(solution) - this.cost <= unfinished * Math.abs(this.cost);
  }

  /** Keeps a solution if it is better, and says by how much: a `gain` is another minimum, and `digits` are the same one's. */
  offer(solution: SweepSolution, origin: Origin): "gain" | "digits" | undefined {
    const [cost, before] = [this.costOf(solution), this.cost];
    const isSame = Math.abs(cost - before) <= sameCost * Math.abs(cost);
    this.bound = Math.max(this.bound, this.model.objective.boundIn(solution));
    if (isSame && origin !== "own") this.agreements++;
    if (cost >= before) return undefined;
    this.best = solution;
    if (!isSame) this.agreements = 0;
    return isSame ? "digits" : "gain";
  }

  /** The best solution, with the best bound of any visit, and the sweep's record in place of that visit's. */
  toSolution(seed: number, reason: StopReason): SweepSolution | undefined {
    const { best, cost, bound } = this;
    const figures = this.model.objective.record({ layouts: [], cost, bound, status: "open", density: undefined });
    const time = Number(this.seconds.toFixed(3));
    return (
      best && ({ ...best, ...figures, seed, stopReason: this.isOptimal ? "optimal" : reason, time } as SweepSolution)
    );
  }
}
