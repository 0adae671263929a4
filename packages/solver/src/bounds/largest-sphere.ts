import type { Instance, Reach } from "@phipack/core";
import { createWallBatch } from "@phipack/geometry";

const mostProbes = 16_000;

/**
 * A radius that no sphere in the container exceeds, given its gaps to walls and lid, or Infinity once there is room for
 * `wanted`. Branch and bound: the distance to a wall changes no faster than the point, so the middle of a cell bounds it.
 */
export function largestRadius(
  { container, dimension: n }: Instance,
  size: number,
  gaps: Reach,
  wanted: number,
): number {
  const { low, high } = container.bounds(size);
  const half = low.map((least, k) => (high[k] - least) / 2);
  let cells = [low.map((least, k) => least + half[k])];
  let found = 0;
  let bound = Infinity;
  for (let probes = 0; cells.length > 0 && probes < mostProbes; probes += Math.max(cells.length, 50)) {
    const batch = { ...createWallBatch(n, cells.length), centers: Float64Array.from(cells.flat()), size };
    const room = new Float64Array(cells.length).fill(Infinity);
    for (const wall of container.walls) {
      wall.evaluate(batch);
      for (const i of room.keys()) room[i] = Math.min(room[i], Math.max(batch.phi[i], 0) - gaps[wall.clearance]);
    }
    const most = room.reduce((a, b) => Math.max(a, b));
    found = Math.max(found, most);
    if (!(found < wanted)) return Infinity;
    const diagonal = Math.hypot(...half);
    bound = Math.max(found, most + diagonal);
    const axis = half.indexOf(Math.max(...half));
    half[axis] /= 2;
    cells = cells
      .filter((_, i) => room[i] + diagonal > found)
      .flatMap((cell) => [-1, 1].map((side) => cell.with(axis, cell[axis] + side * half[axis])));
  }
  return bound + 1e-12 * Math.max(...low.map(Math.abs), ...high.map(Math.abs));
}
