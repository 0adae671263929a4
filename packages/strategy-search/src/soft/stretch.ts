import { type Container, pow } from "@phipack/core";
import { sizeForVolume } from "@phipack/geometry";
import type { SoftPacking } from "../kernel/soft-packing.js";

/** Below this count a change of size reaches every sphere within a few steps. */
const leastCount = 400;

export function isStretched({ instance }: SoftPacking): boolean {
  return instance.count >= leastCount;
}

/** Moves points, `stride` numbers each, by the map that takes the container's bounding box at one size to another. */
export function stretchPoints(
  container: Container,
  points: Float64Array,
  stride: number,
  size: number,
  newSize: number,
): void {
  const [from, to] = [container.bounds(size), container.bounds(newSize)];
  for (let k = 0; k < container.dimension; k++) {
    const factor = (to.high[k] - to.low[k]) / (from.high[k] - from.low[k]);
    const shift = to.low[k] - factor * from.low[k];
    for (let at = k; at < points.length; at += stride) points[at] = factor * points[at] + shift;
  }
}

/** Gives a large packing a new size at once. Left to the minimiser, the change would spread by one sphere a step. */
export function stretchTo(soft: SoftPacking, size: number): void {
  if (!isStretched(soft)) return;
  stretchPoints(soft.instance.container, soft.position.subarray(0, -1), soft.stride, soft.size, size);
  soft.size = size;
}

/** Stretches a large packing so that distances in it grow by about this share. */
export function stretchBy(soft: SoftPacking, strain: number): void {
  const { container, dimension } = soft.instance;
  if (isStretched(soft))
    stretchTo(soft, sizeForVolume(container, container.volume(soft.size) * pow(1 + strain, dimension)));
}
