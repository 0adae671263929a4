import { type Container, type Instance, type Packing, pow } from "@phipack/core";
import { sizeForVolume } from "@phipack/geometry";
import type { SoftPacking } from "../kernel/soft-packing.js";
import { upTo } from "../tuning.js";

/** Among fewer spheres, a change of size reaches every one within a few steps without a stretch. */
export function isStretched({ instance }: SoftPacking): boolean {
  return instance.count >= upTo.medium;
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

/** A copy of a packing, stretched to another size. */
export function stretchPacking(container: Container, { centers, size }: Packing, newSize: number): Packing {
  const moved = centers.slice();
  stretchPoints(container, moved, container.dimension, size, newSize);
  return { centers: moved, size: newSize };
}

/** The size at which distances are longer by about this share than at the given one. */
export function strainedSize({ container, dimension }: Instance, size: number, strain: number): number {
  return sizeForVolume(container, container.volume(size) * pow(1 + strain, dimension));
}

/** Stretches a large packing by this strain. */
export function stretchBy(soft: SoftPacking, strain: number): void {
  if (isStretched(soft)) stretchTo(soft, strainedSize(soft.instance, soft.size, strain));
}
