import type { Container } from "@phipack/core";

export { ballVolume } from "@phipack/core/internal";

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
