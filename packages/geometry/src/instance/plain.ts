import type { Container, Instance } from "@phipack/core";
import { ballVolume, sizeForVolume } from "../shape/volume.js";
import { extentOf, marginFor, withMargins } from "./margins.js";

/**
 * An instance for circles with one clearance between them and none from the walls, with no problem behind it. The
 * container must scale with its size, and the radii must be of the order of 1. Its lower bound is not proved.
 */
export function createPlainInstance(container: Container, radii: Float64Array, clearance: number): Instance {
  let [area, first, second] = [0, 0, 0];
  for (let i = 0; i < radii.length; i++) {
    area += radii[i] * radii[i];
    second = Math.max(second, Math.min(first, radii[i]));
    first = Math.max(first, radii[i]);
  }
  const [one, other] = [first, second].map((radius) => ({ wall: radius, lid: radius }));
  const lowerBound = Math.max(
    sizeForVolume(container, ballVolume(2) * area),
    container.leastSize?.(one) ?? 0,
    radii.length > 1 ? (container.leastSizeForPair?.(one, other, first + second + clearance) ?? 0) : 0,
  );
  const extent = extentOf(container, 2 * lowerBound) + clearance * Math.sqrt(radii.length);
  return withMargins({
    ...{ dimension: 2, count: radii.length, container, radii, lowerBound, unit: 1, sizeUnit: 1 },
    pairReach: radii.map((radius) => radius + clearance / 2),
    pairExtra: new Map(),
    wallReach: radii,
    lidReach: radii,
    pinned: undefined,
    tolerance: marginFor(extent) / 2,
  });
}
