import { type AnyProblem, type Container, pow, radiusOf } from "@phipack/core";

/** The volume of the ball of radius 1. */
export function ballVolume(dimension: number): number {
  return dimension < 2 ? 1 + dimension : (ballVolume(dimension - 2) * 2 * Math.PI) / dimension;
}

/** What one sphere of a row is worth under `fill`: its `value`, or else its volume. */
export function sphereValue({ spheres, dimension }: AnyProblem, row: number): number {
  return spheres[row].value ?? ballVolume(dimension) * pow(radiusOf(spheres[row]), dimension);
}

/** The size at which the container has this volume, to 1e-12 relative and never above it. */
export function sizeForVolume(container: Container, volume: number): number {
  let high = 1;
  while (container.volume(high) < volume && high < 1e300) high *= 2;
  let low = high / 2;
  while (container.volume(low) > volume && low > 1e-300) [low, high] = [low / 2, low];
  while (high - low > 1e-12 * high) {
    const middle = (low + high) / 2;
    if (container.volume(middle) > volume) high = middle;
    else low = middle;
  }
  return low;
}
