// Sketches of a whole bin in the plane: within its limits, and with the holes of its rings filled as they are placed.
import type { Random } from "@phipack/core";
import type { Layout } from "@phipack/core/internal";
import { periodsOf } from "@phipack/geometry/internal";
import { Draft } from "../construct/plane/draft.js";
import { Floor, type FloorSetting } from "../construct/plane/floor.js";
import { type Manner, mostGreedy, sketch } from "../construct/plane/sketch.js";
import { flatten, isTight, type Nest, outermostOf } from "../nesting/nest.js";
import { Nester, type Nesting } from "../nesting/nester.js";
import { isFeasibleAlone } from "../presolve/postsolve.js";
import { type Presolved, solidRow } from "../presolve/presolve.js";
import { Basket } from "./basket.js";
import { countTypes, type Knapsack } from "./knapsack.js";
import type { Limits } from "./limits.js";

/** A layout that may yet fail the exact test, which is too slow for those that are not wanted. */
export interface Sketch {
  readonly layout: Layout;
  isFeasible(): boolean;
}

export interface Brief extends Omit<Manner, "random"> {
  /** Whether to draw the plain sketch, and leave only the holes to chance. */
  readonly isPlain?: boolean;
  /** A layout whose outermost items stay where they are, but for those that `clears` picks. */
  readonly from?: Layout;
  clears?(x: number, y: number): boolean;
  /** A floor from `cutAt`, in place of the whole bin. */
  readonly floor?: Floor;
}

/** The share of the holes that get a new layout to choose from, in each sketch. */
const curiosity = 0.15;
/** After so many more failures than successes, no circle takes a tight spot. */
const mostTightFailures = 2;

export class Sketcher {
  readonly floor: Floor;
  readonly nester: Nester | undefined;
  private readonly presolved: Presolved;
  private readonly limits: Limits;
  private readonly periods: Float64Array | undefined;
  private readonly outermost = new WeakMap<Layout["centers"], Layout>();
  private tightFailures = 0;

  constructor(presolved: Presolved, limits: Limits) {
    const { model, itemTypes, size } = presolved;
    const [{ container: plugin }] = model.binTypes;
    this.presolved = presolved;
    this.limits = limits;
    this.periods = periodsOf(model.problem, plugin, size);
    const rowOf: FloorSetting["rowOf"] = (type) => solidRow(model, itemTypes[type]);
    this.floor = new Floor({ problem: { ...presolved.problemOf([]), size }, plugin, itemTypes, rowOf });
    const mayNest = itemTypes.some(({ hole }) => hole >= itemTypes[itemTypes.length - 1].radius);
    this.nester = mayNest ? new Nester({ model, itemTypes, extent: this.floor.extent }) : undefined;
  }

  /** Greedy placement knows no periodic axis, and is slow among very many pins. Holes are filled all the same. */
  get mayPlace(): boolean {
    return !this.periods && this.floor.setting.problem.spheres.length < mostGreedy / 4;
  }

  cutAt(axis: number, at: number): Floor {
    return new Floor({ ...this.floor.setting, cut: { axis, at } });
  }

  /** The items of a layout that lie in no ring. */
  outermostOf(layout: Layout): Layout {
    if (!this.nester) return layout;
    const known = this.outermost.get(layout.centers) ?? outermostOf(layout, this.presolved.itemTypes, this.periods);
    this.outermost.set(layout.centers, known);
    return known;
  }

  openNesting(knapsack: Knapsack, random: Random): Nesting | undefined {
    return this.nester?.open(new Basket(knapsack, this.limits), random);
  }

  draw(
    knapsack: Knapsack,
    random: Random,
    { from, clears, isPlain, floor = this.floor, ...manner }: Brief = {},
  ): Sketch {
    const { limits, presolved } = this;
    const basket = new Basket(knapsack, limits);
    const nesting = this.nester?.open(basket, random, curiosity);
    const draft = new Draft(floor, this.tightFailures < mostTightFailures);
    const { itemTypes: kept = [], centers = [] } = from ? this.outermostOf(from) : {};
    for (const [i, type] of kept.entries()) {
      const [x, y] = [centers[2 * i], centers[2 * i + 1]];
      if (!clears?.(x, y) && basket.tryTake(type)) draft.put(type, x, y, false);
    }
    const nests: (Nest | undefined)[] = draft.types.slice(draft.pinCount).map((type) => nesting?.fill(type));

    const placed = countTypes(draft.types);
    const choices = basket.entries.map(({ itemType: type, least, value }) => ({
      type,
      least: Math.max(least - (placed.get(type) ?? 0), 0),
      most: basket.countLeft(type),
      worth: nesting?.worth.get(type) ?? value,
      load: limits.loadOf(type),
    }));
    const has = (type: number): boolean => basket.countLeft(type) > 0;
    const take = (type: number): void => {
      basket.tryTake(type);
      nests.push(nesting?.fill(type));
    };
    const open = choices.filter(({ most }) => most > 0);
    if (this.mayPlace) sketch(draft, open, { has, take }, { ...manner, random: isPlain ? undefined : random });

    const items = nests.map((nest, at) => {
      const i = at + draft.pinCount;
      return { type: draft.types[i], x: draft.xs[i], y: draft.ys[i], nest };
    });
    const layout = {
      binType: 0,
      size: presolved.size,
      copies: 1,
      ...flatten(items, presolved.itemTypes, this.periods),
    };
    const isFeasible = (): boolean => {
      if (!limits.allow(layout.itemTypes)) return false;
      if ((!draft.isTight || floor.isPlainFor(draft.types)) && !nests.some(isTight)) return true;
      const holds = isFeasibleAlone(presolved, layout);
      this.tightFailures += holds ? -0.1 : 1;
      return holds;
    };
    return { layout, isFeasible };
  }
}
