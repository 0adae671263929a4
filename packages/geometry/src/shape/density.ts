import { pow } from "@phipack/core";
import { countPlaced, type Layout, materialOf, type OrderModel, withValues } from "@phipack/core/internal";
import { type ScaledShape, scaleShape } from "../instance/shape.js";

/** Returns a function that gives the items' share of the volume of their bins. Obstacles and holes count as empty. */
export function createDensity(model: OrderModel): (layouts: readonly Layout[]) => number {
  const { itemTypes, binTypes, space } = model;
  const unit = itemTypes.find(({ most }) => most > 0)?.radius ?? 1;
  const shapes: ScaledShape[] = [];
  const volumeOf = ({ binType, size, copies, values }: Layout): number => {
    const { problem, container } = binTypes[binType];
    if (values || !shapes[binType]) shapes[binType] = scaleShape(withValues(problem, values), container, unit);
    return copies * shapes[binType].container.volume(size / shapes[binType].sizeUnit);
  };
  return (layouts) => {
    const add = (sum: number, count: number, type: number): number => {
      const { radius, hole } = itemTypes[type];
      return count > 0 ? sum + count * materialOf({ radius: radius / unit, hole: hole / unit }, space.dimension) : sum;
    };
    const solid = countPlaced(model, layouts).reduce(add, 0) * pow(layouts[0]?.scale ?? 1, space.dimension);
    return solid && solid / layouts.reduce((sum, layout) => sum + volumeOf(layout), 0);
  };
}
