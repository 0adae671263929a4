import { freeParameters, type Model, type OrderModel, withBinType } from "@phipack/core/internal";
import { givenSize } from "./given-size.js";
import { greatestScale } from "./greatest-scale.js";
import { knapsack } from "./knapsack.js";
import { leastSize } from "./least-size.js";
import { leastVolume } from "./least-volume.js";
import { manyBins } from "./many-bins.js";
import type { Method } from "./method.js";
import { hasRingsOrLimits, nested } from "./nested.js";

/** `seconds` is the time for the run, if it has one. Throws an `InputError` for a model that cannot be answered. */
export function chooseMethod(order: OrderModel, seconds: number = 0): Method {
  if (order.objective.supply > 1) return manyBins(order);
  const model = withBinType(order, 0);
  if (model.objective.scalesItems) return greatestScale(model);
  if (freeParameters(model.problem.container).length > 0) return leastVolume(model, chooseMethod);
  const [{ size }] = model.binTypes;
  if (size !== undefined && model.objective.mayLeaveOut) return knapsack(model, seconds);
  const forSolids = (flat: Model): Method => (size === undefined ? leastSize(flat) : givenSize(flat, size));
  return hasRingsOrLimits(model) ? nested(model, forSolids) : forSolids(model);
}
