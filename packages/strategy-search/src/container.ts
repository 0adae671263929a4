// Questions about many points that a container answers through its walls.
import type { Container, Packing, Random, Wall } from "@phipack/core";
import { createSampler, createWallBatch } from "@phipack/geometry";

/** So many uniform random points of the container, n numbers each. */
export function samplePoints(container: Container, size: number, count: number, random: Random): Float64Array {
  const sample = createSampler(container, size, random);
  const points = new Float64Array(count * container.dimension);
  for (let at = 0; at < points.length; at += container.dimension) sample(points, at);
  return points;
}

/** By centre: the gap between its sphere and the nearest wall, which is negative if the sphere crosses it. */
export function wallGaps(
  { walls, dimension }: Container,
  { centers, size }: Packing,
  reachOf: (wall: Wall, sphere: number) => number,
): Float64Array {
  const batch = { ...createWallBatch(dimension, centers.length / dimension), centers, size };
  const gaps = new Float64Array(batch.count).fill(Infinity);
  for (const wall of walls) {
    for (let i = 0; i < batch.count; i++) batch.reach[i] = reachOf(wall, i);
    wall.evaluate(batch);
    for (let i = 0; i < batch.count; i++) gaps[i] = Math.min(gaps[i], batch.phi[i]);
  }
  return gaps;
}
