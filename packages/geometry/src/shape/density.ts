import { pow } from "@phipack/core";
import { ballVolume, countPlaced, type Layout, type Model } from "@phipack/core/internal";
import { scaleShape } from "../instance/shape.js";

/** Returns a function that gives the items' share of the volume of their bins. Obstacles count as empty. */
export function createDensity(model: Model): (layouts: readonly Layout[]) => number {
  const { itemTypes, problem, space } = model;
  const unit = itemTypes.find(({ most }) => most > 0)?.radius ?? 1;
  const { container, sizeUnit } = scaleShape(problem, model.binTypes[0].container, unit);
  return (layouts) => {
    const add = (sum: number, count: number, type: number): number =>
      count > 0 ? sum + count * pow(itemTypes[type].radius / unit, space.dimension) : sum;
    const solid = countPlaced(model, layouts).reduce(add, 0) * ballVolume(space.dimension);
    return (
      solid && solid / layouts.reduce((sum, { size, copies }) => sum + copies * container.volume(size / sizeUnit), 0)
    );
  };
}
