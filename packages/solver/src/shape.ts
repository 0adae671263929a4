// What the shape of a model allows.
import type { Model } from "@phipack/core/internal";

/** Only a strategy can give disorder, so no constructive heuristic may answer such a model. */
export const isDisordered = ({ space }: Model): boolean => space.structure !== "densest";

/** Whether a result is always one layout of every item. */
export function placesAllInOne({ objective, binTypes }: Model): boolean {
  return !objective.mayLeaveOut && binTypes[0].supply === 1;
}

/** Whether a layout may take a larger bin than the one on offer. In a larger drawn one, the obstacles would be elsewhere. */
export function mayGrow(model: Model): boolean {
  const [{ container, obstacles }] = model.binTypes;
  return placesAllInOne(model) && !(container.drawn && obstacles.length > 0);
}
