// What the shape of a model allows.
import { type OrderModel, scalesAsWhole, shapeOf } from "@phipack/core/internal";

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

/** Whether the container is a plain cuboid from the origin, whose size only multiplies its one parameter, the list of sides. */
export function hasOnlySides({ binTypes: [{ container }], space: { dimension } }: OrderModel): boolean {
  const [sides, other] = container.parameters;
  if (container.defaultSize !== 1 || scalesAsWhole(container) || sides?.list !== "n" || other) return false;
  const lengths = Array.from({ length: dimension }, (_, k) => k + 1);
  const problem = { dimension, container: { type: container.name, [sides.name]: lengths }, spheres: [] };
  const shape = shapeOf({ container, problem }, 2);
  return (
    shape.isRectangular && lengths.every((length, k) => shape.sides[k] === 2 * length && shape.high[k] === 2 * length)
  );
}
