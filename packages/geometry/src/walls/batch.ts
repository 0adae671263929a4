import type { Container, Instance, Packing, Wall, WallBatch } from "@phipack/core";

/** A batch with room for `count` spheres, all zero. */
export function createWallBatch(dimension: number, count: number): WallBatch {
  return {
    count,
    size: 0,
    centers: new Float64Array(count * dimension),
    reach: new Float64Array(count),
    phi: new Float64Array(count),
    gradient: new Float64Array(count * dimension),
    sizeGradient: new Float64Array(count),
  };
}

/** How far each of an instance's centres must stay from this wall. */
export function reachFor(instance: Instance, wall: Wall): Float64Array {
  return instance.ownReach?.get(wall) ?? (wall.clearance === "lid" ? instance.lidReach : instance.wallReach);
}

/** The `ownReach` of an instance with each list changed, as a part of another instance. */
export function mapOwnReach(
  { ownReach }: Instance,
  change: (reach: Float64Array) => Float64Array,
): Pick<Instance, "ownReach"> {
  return ownReach ? { ownReach: new Map(Array.from(ownReach, ([wall, reach]) => [wall, change(reach)])) } : {};
}

/** Whether the first sphere of a batch is inside every wall. */
export function isInside(walls: readonly Wall[], batch: WallBatch): boolean {
  return walls.every((wall) => {
    wall.evaluate(batch);
    return batch.phi[0] >= 0;
  });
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
