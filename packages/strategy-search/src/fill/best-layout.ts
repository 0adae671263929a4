import { type Filling, pow } from "@phipack/core";
import { selecting } from "../tuning.js";
import { fillHoles } from "./fill-holes.js";
import { type FillSetting, layoutValue, total } from "./knapsack.js";

/** A part of the search at a fixed size. It yields as a strategy's `fill` does. */
export type LayoutPhase = Generator<Filling | undefined, void, void>;

/** The most valuable feasible layout so far. */
export class BestLayout {
  layout: Filling | undefined;
  /** Its value, or -1 while there is none. */
  value = -1;
  private readonly setting: FillSetting;

  constructor(setting: FillSetting) {
    this.setting = setting;
  }

  /** A better layout is worth more than this, and not just by rounding. */
  get toBeat(): number {
    return Math.max(0, this.value * (1 + 1e-12));
  }

  /** Whether every sphere of any value is placed. */
  get isComplete(): boolean {
    return this.value >= 0 && this.toBeat >= total(this.setting.knapsack.most, this.setting.knapsack.value);
  }

  /**
   * Whether volume is no guide to what fits. In many dimensions nearly all of it lies along the walls, where no centre
   * can be, and a few percent more size gives several times as much.
   */
  get isAllWall(): boolean {
    const { dimension } = this.setting.knapsack.kinds;
    return (
      this.layout !== undefined && dimension > 3 && this.layout.kinds.length < pow(selecting.allWall.across, dimension)
    );
  }

  /** Takes a feasible layout, fills its holes until the given time, and yields it whenever it is the best. */
  *offer(given: Filling | undefined, until: number): LayoutPhase {
    if (!given) return;
    yield* this.keep(given);
    if (this.isComplete || (this.layout && this.setting.clock.now() > until && this.layout !== given)) return;
    yield* this.keep(yield* fillHoles(this.setting, given, until));
  }

  /** Yields a feasible layout if it is the best. */
  *keep(layout: Filling): LayoutPhase {
    const value = layoutValue(this.setting.knapsack, layout);
    if (layout.kinds.length === 0 || (this.layout ? value <= this.toBeat : value < 0)) return;
    [this.layout, this.value] = [layout, value];
    yield layout;
  }
}
