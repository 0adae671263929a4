import type { Container, Random } from "@phipack/core";
import { createWallBatch, isInside } from "../walls/batch.js";

/**
 * Returns a function that writes a uniform random point of the container at `out[offset]`. Points are drawn from the
 * bounding box until one is inside. Where that seldom happens, as in high dimensions, the last point takes a random
 * walk along the axes instead (slice sampling). A container that can draw its own points does so.
 */
export function createSampler(
  container: Container,
  size: number,
  random: Random,
): (out: Float64Array, offset: number) => void {
  const { dimension: n, walls } = container;
  if (container.sample) {
    const own = new Float64Array(n);
    return (out, offset) => {
      container.sample?.(size, random, own);
      out.set(own, offset);
    };
  }
  const { low, high } = container.bounds(size);
  const batch = createWallBatch(n, 1);
  batch.size = size;
  const point = batch.centers;
  const last = Float64Array.from(low, (least, k) => (least + high[k]) / 2);
  let misses = 0;

  const draw = (): boolean => {
    for (; misses < 200; misses++) {
      for (let k = 0; k < n; k++) point[k] = low[k] + random.next() * (high[k] - low[k]);
      if (!isInside(walls, batch)) continue;
      misses = 0;
      return true;
    }
    return false;
  };
  const walk = (): void => {
    point.set(last);
    for (let k = 0; k < n; k++) {
      let [from, to] = [low[k], high[k]];
      for (let tries = 0; tries < 60; tries++) {
        point[k] = from + random.next() * (to - from);
        if (isInside(walls, batch)) break;
        if (point[k] < last[k]) from = point[k];
        else to = point[k];
        point[k] = last[k];
      }
    }
  };
  return (out, offset) => {
    if (!draw()) walk();
    last.set(point);
    out.set(point, offset);
  };
}

/** So many uniform random points of the container, n numbers each. */
export function samplePoints(container: Container, size: number, count: number, random: Random): Float64Array {
  const sample = createSampler(container, size, random);
  const points = new Float64Array(count * container.dimension);
  for (let at = 0; at < points.length; at += container.dimension) sample(points, at);
  return points;
}
