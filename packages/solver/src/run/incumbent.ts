import { type ContainerPlugin, isInputError, type Packing } from "@phipack/core";
import { verify } from "@phipack/geometry";
import type { Goal } from "../goals/goal.js";

interface Setting {
  readonly goal: Goal;
  readonly container: ContainerPlugin;
  /** Whether results come verified. */
  readonly trusted: boolean | undefined;
  /**
   * Only for fixed work, where the earliest start wins a tie: the cost at which the run stops. All results that meet it
   * count as tied.
   */
  readonly tiesUpTo: number | undefined;
  onGain(result: Packing): void;
  onWarning(message: string): void;
}

function isSame(a: Packing, b: Packing): boolean {
  return a.size === b.size && a.centers.length === b.centers.length && a.centers.every((x, at) => x === b.centers[at]);
}

/** The best verified result of a run. */
export class Incumbent {
  best: Packing | undefined;
  /** Whether any start has brought a result. */
  hasHeard = false;
  private readonly setting: Setting;

  constructor(setting: Setting) {
    this.setting = setting;
  }

  isFeasible(result: Packing): boolean {
    const { goal, container } = this.setting;
    try {
      return verify(goal.arrange(result), container).feasible;
    } catch (error) {
      if (isInputError(error)) return false;
      throw error;
    }
  }

  /** Takes a verified result, if it is the best so far. */
  keep(result: Packing): void {
    if (this.best && result.size >= this.best.size) return;
    this.best = result;
    this.setting.onGain(result);
  }

  /** Whether a result that was offered has been verified. One that could not have won has not. */
  mayWin({ size }: Packing): boolean {
    const { tiesUpTo } = this.setting;
    const least = this.best?.size ?? Infinity;
    return tiesUpTo === undefined ? !(this.best && size >= least) : !(size > Math.max(least, tiesUpTo));
  }

  /** Takes a result from a start. Returns false if it is found not to be feasible. */
  offer(result: Packing): boolean {
    const { trusted, onWarning } = this.setting;
    const isKnown = trusted || !this.mayWin(result) || (this.best && isSame(this.best, result));
    if (!isKnown && !this.isFeasible(result)) {
      onWarning("A worker sent a packing that is not feasible; it was dropped.");
      return false;
    }
    this.hasHeard = true;
    this.keep(result);
    return true;
  }
}
