import { type OrderModel, withBinType } from "@phipack/core/internal";
import { givenSize } from "./given-size.js";
import { knapsack } from "./knapsack.js";
import { leastSize } from "./least-size.js";
import { manyBins } from "./many-bins.js";
import type { Method } from "./method.js";

/** `seconds` is the time for the run, if it has one. Throws an `InputError` for a model that cannot be answered. */
export function chooseMethod(order: OrderModel, seconds: number = 0): Method {
  const model = withBinType(order, 0);
  if (order.objective.supply > 1) return manyBins(model);
  const [{ size }] = model.binTypes;
  if (size === undefined) return leastSize(model);
  return model.objective.mayLeaveOut ? knapsack(model, seconds) : givenSize(model, size);
}
