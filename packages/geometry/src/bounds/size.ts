import type { AnyProblem, ContainerPlugin, Instance, Reach, Sphere } from "@phipack/core";
import { pow } from "@phipack/core";
import { ballVolume, sizeForVolume } from "../shape/volume.js";

/**
 * A size that no packing can beat, for a container scaled by 1/unit: the greatest of the bounds from volume, from each
 * sphere alone, and from the two largest together.
 */
export function lowerBound(
  problem: AnyProblem,
  _plugin: ContainerPlugin,
  spheres: readonly Sphere[],
  { container, unit, cell }: Pick<Instance, "container" | "unit" | "sizeUnit" | "cell">,
): number {
  const { pair = 0, lid = 0, pairs = [] } = problem.clearance ?? {};
  const leastPair = pairs.reduce((least, [, , gap]) => Math.min(least, gap), pair);
  const hasLid = container.walls.some((wall) => wall.clearance === "lid");
  const hasWall = container.boundary || container.walls.some((wall) => wall.clearance === "wall");
  // Rounded down, because a least size can be very sensitive to a reach that just fits a waist or a steep cone.
  const reach = (sphere: Sphere): Reach => ({
    wall: ((sphere.radius + sphere.wallClearance) / unit) * (1 - 2e-15),
    lid: (sphere.radius + lid) / unit,
  });

  // Grown by this much, the spheres are still apart from each other and inside the container.
  const halo = (sphere: Sphere): number =>
    Math.min(leastPair / 2, hasWall ? sphere.wallClearance : Infinity, hasLid ? lid : Infinity);
  const volume = spheres.reduce(
    (sum, sphere) => sum + pow((sphere.radius + halo(sphere)) / unit, problem.dimension),
    0,
  );
  let bound = sizeForVolume(container, volume * ballVolume(problem.dimension));

  for (const sphere of spheres) bound = Math.max(bound, container.leastSize?.(reach(sphere)) ?? 0);
  if (container.leastSizeForPair && spheres.length > 1) {
    const [first, second] = spheres.toSorted((a, b) => b.radius - a.radius);
    const apart = (first.radius + second.radius + leastPair) / unit;
    bound = Math.max(bound, container.leastSizeForPair(reach(first), reach(second), apart));
  }
  // Allows for rounding, here and in scaling back.
  return Math.max(bound, cell?.leastSize ?? 0) * (1 - 1e-14);
}
