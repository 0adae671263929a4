// The bound on a model's cost, for each shape of model. A run and an opened solution both get theirs from here.
import type { Instance } from "@phipack/core";
import { type Model, type OrderModel, obstacleTerms, totalsOf, withBinType } from "@phipack/core/internal";
import { createInstance } from "../instance/instance.js";
import { type Bin, measureBin } from "./bin.js";
import { type CostBound, leastCost } from "./bins.js";
import { regionAt } from "./region.js";
import { scaleLimit } from "./scale.js";
import { type Knapsack, mostValue, offerAll } from "./value.js";

export interface Bound {
  /** No result costs less. */
  readonly bound: number;
  /** False if that rests on a plugin's own figures. */
  readonly isChecked: boolean;
}

/** On the size of one bin for every item. */
export function boundOnSize({ problem, binTypes }: Model, instance: Instance): Bound {
  const { isChecked } = regionAt(problem, binTypes[0].container, instance.sizeUnit, instance);
  return { bound: instance.lowerBound * instance.sizeUnit, isChecked };
}

/** On minus the scale of the items. A `limit` that rests on a plugin's own figures is not stated as a bound. */
export function boundOnScale(model: Model): Bound & { readonly limit: number } {
  const { limit, isChecked } = scaleLimit(model);
  return { bound: isChecked ? -limit : -Infinity, isChecked: true, limit };
}

/** On minus the value in one bin. Subtracting from 0 never gives −0. */
export function boundOnValue(model: Model, bin: Bin, offer: Knapsack = offerAll(model, bin)): Bound {
  return { bound: 0 - mostValue(bin, offer, totalsOf(model), obstacleTerms(model)), isChecked: bin.isChecked };
}

/** On the cost of bins for every item. `bins` has the measure of each bin type. Even no items take a bin. */
export function boundOnCost(model: OrderModel, bins: readonly Bin[]): Bound & Omit<CostBound, "cost"> {
  const { cost, ...rest } = leastCost(model, bins);
  const bound = rest.byGroup.size === 0 && !rest.shortage ? model.binTypes[0].cost : cost;
  return { ...rest, bound, isChecked: bins.every(({ isChecked }) => isChecked) };
}

/** Throws an `InputError` for a model that cannot be answered. */
export function boundOf(order: OrderModel): Bound {
  if (order.objective.supply > 1)
    return boundOnCost(
      order,
      order.binTypes.map((_, binType) => measureBin(withBinType(order, binType))),
    );
  const model = withBinType(order, 0);
  const [{ container, size }] = model.binTypes;
  if (size !== undefined && model.objective.mayLeaveOut) return boundOnValue(model, measureBin(model));
  if (model.itemTypes.every(({ most }) => most === 0)) return { bound: 0, isChecked: true };
  if (model.objective.scalesItems) return boundOnScale(model);
  return boundOnSize(model, createInstance(model.problem, container));
}
