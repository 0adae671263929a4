import type { Model } from "@phipack/core/internal";
import { givenSize } from "./given-size.js";
import { knapsack } from "./knapsack.js";
import { leastSize } from "./least-size.js";
import { manyBins } from "./many-bins.js";
import type { Method } from "./method.js";

/** `seconds` is the time for the run, if it has one. Throws an `InputError` for a model that cannot be answered. */
export function chooseMethod(model: Model, seconds: number = 0): Method {
  const [{ size, supply }] = model.binTypes;
  if (size === undefined) return leastSize(model);
  if (supply > 1) return manyBins(model);
  return model.objective.mayLeaveOut ? knapsack(model, seconds) : givenSize(model, size);
}
