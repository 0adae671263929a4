import type { AnyProblem, Filling, Stock, Strategy } from "@phipack/core";
import { gather, subset } from "@phipack/geometry/internal";
import { isDisordered } from "../shared/structure.js";
import type { Catalogue } from "./catalogue.js";
import { drive } from "./drive.js";
import { findLayer } from "./layer.js";
import { fromFilling, scaledSize } from "./loads.js";
import { type Load, type Order, worth } from "./order.js";
import { type Context, untilTime } from "./pace.js";

/** Loads that are known before a strategy is asked. */
export interface Known {
  /** To continue from. It may overlap. */
  readonly initial?: Load;
  /** A feasible load, which is not worth finding again. */
  readonly floor?: Load;
  /** A plain load, which tells a driven strategy where to begin. */
  readonly plain?: () => Load | undefined;
}

function toStock(catalogue: Catalogue, order: Order): Stock {
  const kinds = subset(
    catalogue.instance,
    Int32Array.from(order, ({ kind }) => kind),
  );
  return {
    kinds,
    size: scaledSize(catalogue, kinds),
    least: Int32Array.from(order, ({ least }) => least),
    most: Int32Array.from(order, ({ most }) => most),
    value: Float64Array.from(order, ({ value }) => value),
  };
}

/** As much of a load as the order allows, in the stock's terms. */
function toFilling({ instance, problem }: Catalogue, order: Order, load: Load): Filling {
  const { dimension: n, unit, origin } = instance;
  const lineOf = new Map(order.map(({ kind }, line) => [kind, line]));
  const left = order.map(({ most }) => most);
  const kept = Int32Array.from(load.kinds.keys()).filter((i) => left[lineOf.get(load.kinds[i]) ?? -1]-- > 0);
  const size = problem.size as number;
  return {
    kinds: kept.map((i) => lineOf.get(load.kinds[i]) as number),
    centers: gather(load.centers, n, kept).map((x, at) => (x - size * (origin?.[at % n] ?? 0)) / unit),
  };
}

/** Whether the strategy's own `fill` serves. Periodic axes and disorder are asked of `run` alone. */
export function fillsItself(
  strategy: Strategy,
  problem: AnyProblem,
): strategy is Strategy & Required<Pick<Strategy, "fill">> {
  return strategy.fill !== undefined && !isDisordered(problem) && !problem.periodic?.includes(true);
}

/**
 * Has a strategy fill one container, and yields loads of ever greater worth. It is driven through `run` unless it fills
 * itself, and also if the order has a run, whose rule a stock cannot state.
 */
export function* loadWith(
  catalogue: Catalogue,
  strategy: Strategy,
  order: Order,
  context: Context,
  { initial, floor, plain }: Known = {},
): Generator<Load | undefined> {
  const { kinds, problem } = catalogue;
  if (!fillsItself(strategy, problem) || order.some(({ kind }) => kinds[kind].run !== undefined)) {
    return yield* drive(catalogue, strategy, order, context, floor ?? plain?.());
  }
  let best = worth(kinds, order, floor?.kinds);
  const own = { ...context, initial: initial && toFilling(catalogue, order, initial) };
  const stock = toStock(catalogue, order);
  const layer = findLayer(stock.kinds, stock.size);
  for (const filling of untilTime(context, strategy.fill({ ...stock, kinds: layer?.kinds ?? stock.kinds }, own))) {
    if (!filling) {
      yield;
      continue;
    }
    const placed = Int32Array.from(filling.kinds, (line) => order[line]?.kind ?? -1);
    const value = worth(kinds, order, placed);
    if (value < 0 || filling.centers.length !== placed.length * problem.dimension) {
      throw new Error(`The ${strategy.name} strategy gave a filling that its stock does not allow.`);
    }
    const load =
      value > best ? fromFilling(catalogue, { ...(layer?.seat(filling) ?? filling), kinds: placed }) : undefined;
    if (load) best = value;
    yield load;
  }
}
