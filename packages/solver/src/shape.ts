// What the shape of a model allows.
import { type OrderModel, scalesAsWhole } from "@phipack/core/internal";

/** Only a strategy can give disorder, so no constructive heuristic may answer such a model. */
export const isDisordered = ({ space }: OrderModel): boolean => space.structure !== "densest";

/** Whether a result is always one layout of every item. */
export function placesAllInOne({ objective }: OrderModel): boolean {
  return !objective.mayLeaveOut && objective.supply === 1;
}

/** Whether a layout may take a larger bin than the one on offer. In a larger drawn one, the obstacles would be elsewhere. */
export function mayGrow(model: OrderModel): boolean {
  const [{ container, obstacles }] = model.binTypes;
  return placesAllInOne(model) && !(scalesAsWhole(container) && obstacles.length > 0);
}
