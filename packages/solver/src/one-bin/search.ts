// Has a strategy fill one bin. In a strategy's `Stock` and `Filling`, a kind is an entry of the knapsack.
import type { Filling, Stock, Strategy } from "@phipack/core";
import { ClassGaps, type Layout, type Model } from "@phipack/core/internal";
import { addPlayUnderLid, gather, scaleInto, subset } from "@phipack/geometry/internal";
import type { Presolved } from "../presolve/presolve.js";
import { type Context, untilTime } from "../run/time-limit.js";
import { isDisordered } from "../shape.js";
import { type Knapsack, valueIn } from "./knapsack.js";
import { fromFilling } from "./scale-back.js";
import { fillThroughRun } from "./through-run.js";

/** Layouts that are known before a strategy is asked. */
export interface Known {
  /** To continue from. It may overlap. */
  readonly initial?: Layout;
  /** A feasible layout, which is not worth finding again. */
  readonly toBeat?: Layout;
  /** Gives a layout to beat, for a strategy that has no `fill` of its own. */
  readonly construct?: () => Layout | undefined;
}

/** The one clearance that every two of a knapsack's items have, if their classes give them only one. */
function commonGap({ model, itemTypes }: Presolved, knapsack: Knapsack): number | undefined {
  const gaps = new ClassGaps(model.clearance);
  const classes = [...new Set(knapsack.map(({ itemType }) => gaps.distinct(itemTypes[itemType].class)))];
  const gap = gaps.between(classes[0], classes[0]);
  return classes.every((a) => classes.every((b) => gaps.between(a, b) === gap)) ? gap : undefined;
}

function toStock({ model, itemTypes, instance, size }: Presolved, knapsack: Knapsack, gap: number): Stock {
  const chosen = Int32Array.from(knapsack, ({ itemType }) => itemType);
  const kinds = subset(instance, chosen);
  // The instance has each class at its widest clearance.
  const gaps = new ClassGaps(model.clearance);
  const excess = (entry: number): number => (gaps.widest(itemTypes[chosen[entry]].class) - gap) / 2 / instance.unit;
  return {
    kinds: { ...kinds, pairReach: kinds.pairReach.map((reach, entry) => reach - excess(entry)) },
    size: size / instance.sizeUnit,
    least: Int32Array.from(knapsack, ({ least }) => least),
    most: Int32Array.from(knapsack, ({ most }) => most),
    value: Float64Array.from(knapsack, ({ value }) => value),
  };
}

/** As much of a layout as the knapsack allows. */
function toFilling({ instance }: Presolved, knapsack: Knapsack, layout: Layout): Filling {
  const entryOf = new Map(knapsack.map(({ itemType }, entry) => [itemType, entry]));
  const left = knapsack.map(({ most }) => most);
  const entries = layout.itemTypes.map((type) => entryOf.get(type) ?? -1);
  const kept = Int32Array.from(entries.keys()).filter((i) => left[entries[i]]-- > 0);
  const { centers } = scaleInto(instance, layout);
  return { kinds: kept.map((i) => entries[i]), centers: gather(centers, instance.dimension, kept) };
}

/** Whether the strategy's own `fill` serves. Periodic axes and disorder are asked of `run` alone. */
export function fillsItself(strategy: Strategy, model: Model): strategy is Strategy & Required<Pick<Strategy, "fill">> {
  return strategy.fill !== undefined && !isDisordered(model) && !model.space.isPeriodic;
}

/** Yields layouts of ever greater value. A `Stock` cannot state the rule of a run, or the clearances of classes, so those go through `run`. */
export function* searchBin(
  presolved: Presolved,
  strategy: Strategy,
  knapsack: Knapsack,
  context: Context,
  { initial, toBeat, construct }: Known = {},
): Generator<Layout | undefined> {
  const { itemTypes, model } = presolved;
  const gap = commonGap(presolved, knapsack);
  if (
    gap === undefined ||
    !fillsItself(strategy, model) ||
    knapsack.some(({ itemType }) => itemTypes[itemType].run !== undefined)
  ) {
    return yield* fillThroughRun(presolved, strategy, knapsack, context, toBeat ?? construct?.());
  }
  let best = valueIn(itemTypes, knapsack, toBeat?.itemTypes);
  const own = { ...context, initial: initial && toFilling(presolved, knapsack, initial) };
  const stock = toStock(presolved, knapsack, gap);
  const play = addPlayUnderLid(stock.kinds, stock.size);
  for (const filling of untilTime(context, strategy.fill({ ...stock, kinds: play?.instance ?? stock.kinds }, own))) {
    if (!filling) {
      yield;
      continue;
    }
    const placed = Int32Array.from(filling.kinds, (entry) => knapsack[entry]?.itemType ?? -1);
    const value = valueIn(itemTypes, knapsack, placed);
    if (value < 0 || filling.centers.length !== placed.length * model.space.dimension) {
      throw new Error(`The ${strategy.name} strategy gave a filling that its stock does not allow.`);
    }
    const layout =
      value > best ? fromFilling(presolved, { ...(play?.remove(filling) ?? filling), kinds: placed }) : undefined;
    if (layout) best = value;
    yield layout;
  }
}
