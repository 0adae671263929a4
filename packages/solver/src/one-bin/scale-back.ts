import type { Filling, Instance, Packing } from "@phipack/core";
import type { Layout } from "@phipack/core/internal";
import { certifyPacking, fromPacking, subset } from "@phipack/geometry/internal";
import type { Presolved } from "../presolve/presolve.js";

/**
 * A packing of items of these types, as a layout. One that needs rounding to be feasible, being tight or a hair too
 * large, is verified here. The others are verified with the result that they become part of.
 */
export function toLayout(
  { model, size, problemOf }: Presolved,
  instance: Instance,
  itemTypes: Int32Array,
  packing: Packing,
): Layout | undefined {
  const scaleBack = packing.tight || packing.size > size / instance.sizeUnit ? certifyPacking : fromPacking;
  const scaled = scaleBack(problemOf(itemTypes), model.binTypes[0].container, instance, packing);
  return scaled && { binType: 0, size, copies: 1, itemTypes, centers: scaled.centers };
}

/** The same for items that are placed at the given size, in the units of the presolved model's own instance. */
export function fromFilling(presolved: Presolved, { kinds: itemTypes, centers, tight }: Filling): Layout | undefined {
  const instance = subset(presolved.instance, itemTypes);
  return toLayout(presolved, instance, itemTypes, { centers, size: presolved.size / instance.sizeUnit, tight });
}
