import type { AnyArrangement, ContainerPlugin, PlacedSphere } from "@phipack/core";
import { type Box, crossingImages, periodsOf } from "@phipack/geometry/internal";

/** The least box that holds this one and the spheres. A coordinate that a sphere lacks is 0. */
export function boxAround({ low, high }: Box, spheres: readonly PlacedSphere[]): Box {
  return {
    low: low.map((end, k) => spheres.reduce((least, one) => Math.min(least, (one.center[k] ?? 0) - one.radius), end)),
    high: high.map((end, k) => spheres.reduce((most, one) => Math.max(most, (one.center[k] ?? 0) + one.radius), end)),
  };
}

/** The periodic images of some of a packing's spheres that reach into its cell. */
export function imagesOf<Sphere extends PlacedSphere>(
  spheres: readonly Sphere[],
  { problem, size }: Omit<AnyArrangement, "spheres">,
  plugin: ContainerPlugin,
): Sphere[] {
  const periods = periodsOf(problem, plugin, size);
  if (!periods) return [];
  return spheres.flatMap((one) =>
    crossingImages(one.center, one.radius, periods).map((center) => ({ ...one, center })),
  );
}
