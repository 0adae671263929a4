import { compareResults, type OrderModel, type Result } from "@phipack/core/internal";
import { isFeasible } from "../adapters/solution.js";

interface Setting {
  readonly model: OrderModel;
  /** Whether results come verified. */
  readonly trusted: boolean | undefined;
  /**
   * Only for fixed work, where the earliest restart wins a tie: the cost at which the run stops. All results that meet
   * it count as tied.
   */
  readonly tiesUpTo: number | undefined;
  onGain(result: Result): void;
}

/** The best verified result of a run. */
export class Incumbent {
  best: Result | undefined;
  /** Whether any restart has brought a result. */
  hasHeard = false;
  private readonly setting: Setting;

  constructor(setting: Setting) {
    this.setting = setting;
  }

  get cost(): number {
    return this.best?.cost ?? Infinity;
  }

  isBetter(result: Result, other: Result | undefined): boolean {
    return !other || compareResults(this.setting.model, result, other) < 0;
  }

  /** Takes a verified result, if it is the best so far. */
  keep(result: Result): void {
    if (!this.isBetter(result, this.best)) return;
    this.best = result;
    this.setting.onGain(result);
  }

  /** Whether a result that was offered has been verified. One that could not have won has not. */
  mayWin(result: Result): boolean {
    const { tiesUpTo } = this.setting;
    return tiesUpTo === undefined ? this.isBetter(result, this.best) : result.cost <= Math.max(this.cost, tiesUpTo);
  }

  /** Takes a result from a restart. Returns false if it is found not to be feasible. */
  offer(result: Result): boolean {
    const { trusted, model } = this.setting;
    if (!trusted && this.mayWin(result) && !isFeasible(model, result.layouts)) return false;
    this.hasHeard = true;
    this.keep(result);
    return true;
  }
}
