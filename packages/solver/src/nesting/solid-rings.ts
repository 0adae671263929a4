import type { Notice } from "@phipack/core";
import { notice, type OrderModel } from "@phipack/core/internal";
import { isDisordered } from "../shape.js";

/** A note for each reason why rings of a model get nothing in their holes. */
export function noteSolidRings(model: OrderModel): Notice[] {
  const rings = model.problem.spheres.filter(({ innerDiameter }) => innerDiameter !== undefined);
  if (rings.length === 0) return [];
  const reasons = [
    isDisordered(model) && `Under the structure ${model.space.structure}, rings are`,
    model.itemTypes.some(({ run }) => run !== undefined) && "Beside as many of a distribution as fit, rings are",
    rings.some(({ center }) => center) && "A pinned ring is",
    model.clearance.pairs.length > 0 && "The rows that clearance.pairs names lie in no ring, and are",
  ];
  return reasons.flatMap((reason) => (reason ? notice("assumed", `${reason} taken as solid.`, "spheres") : []));
}
