import type { Filling, Instance, Packing } from "@phipack/core";
import { certify } from "@phipack/geometry";
import { fromPacking, subset } from "@phipack/geometry/internal";
import type { Catalogue } from "./catalogue.js";
import type { Load } from "./order.js";

/** The given size, in an instance's units. */
export function scaledSize({ problem }: Catalogue, { sizeUnit }: Instance): number {
  return (problem.size as number) / sizeUnit;
}

/**
 * A packing of these kinds in the problem's units. One that needs rounding to be feasible, being tight or a hair too
 * large, is verified here. The others are verified with the answer that they become part of.
 */
export function toLoad(
  catalogue: Catalogue,
  instance: Instance,
  kinds: Int32Array,
  packing: Packing,
): Load | undefined {
  const problem = catalogue.problemOf(kinds);
  if (!packing.tight && packing.size <= scaledSize(catalogue, instance)) {
    return { kinds, centers: fromPacking(problem, catalogue.plugin, instance, packing).centers };
  }
  const spheres = certify(problem, catalogue.plugin, instance, packing)?.spheres.slice(0, kinds.length);
  return spheres && { kinds, centers: Float64Array.from(spheres.flatMap(({ center }) => center)) };
}

/** A filling in the catalogue's own kinds and units, as a load. */
export function fromFilling(catalogue: Catalogue, { kinds, centers, tight }: Filling): Load | undefined {
  const instance = subset(catalogue.instance, kinds);
  return toLoad(catalogue, instance, kinds, { centers, size: scaledSize(catalogue, instance), tight });
}
