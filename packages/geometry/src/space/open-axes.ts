// Containers know nothing of periodicity. An axis can repeat if two flat walls close it, the first at 0, and no other
// wall varies along it. Those two are found by their normals, and taken away.

import type { AnyProblem, Cell, Container, Wall, WallBatch } from "@phipack/core";
import { dot, scalesAsWhole } from "@phipack/core/internal";
import { createWallBatch } from "../walls/batch.js";
import { refuseAxis } from "./refusals.js";

export type Lengths = Pick<Cell, "fixed" | "growth">;
type Space = Pick<AnyProblem, "container" | "periodic">;

const probes = 5;

/** Evaluates a flat wall at the origin and size 0, which gives its plane, and a curved one at some general points. */
function probe(shape: Container, wall: Wall): WallBatch {
  const n = shape.dimension;
  const batch = createWallBatch(n, wall.flat ? 1 : probes);
  if (!wall.flat) {
    batch.size = 1;
    const { low, high } = shape.bounds(1);
    batch.centers.set(
      batch.centers.map((_, at) => low[at % n] + ((0.618 * (at + 1)) % 1) * (high[at % n] - low[at % n])),
    );
  }
  wall.evaluate(batch);
  return batch;
}

/** The size at which the cell's diagonal has this length. No two points of a periodic cell are over half of it apart. */
function sizeForDiagonal({ fixed, growth }: Lengths, length: number): number {
  const [a, b] = [dot(growth, growth), dot(fixed, growth)];
  // Less what rounding may have added, which the root would magnify.
  const missing = length * length * (1 - 4e-15) - dot(fixed, fixed);
  return missing > 0 && a > 0 ? missing / (b + Math.sqrt(b * b + a * missing)) : 0;
}

/** The shape without the walls across its periodic axes, and the lengths of those axes if there are any. */
export function openAxes(
  shape: Container,
  { container, periodic }: Space,
): { container: Container; lengths?: Lengths } {
  if (!periodic?.includes(true)) return { container: shape };
  const n = shape.dimension;
  if (scalesAsWhole(shape)) refuseAxis(container.type, periodic.indexOf(true), n);
  const probed = shape.walls.map((wall) => ({ wall, ...probe(shape, wall) }));
  const [fixed, growth] = [new Array<number>(n).fill(0), new Array<number>(n).fill(0)];
  const dropped = new Set<Wall>();
  for (let axis = 0; axis < n; axis++) {
    if (!periodic[axis]) continue;
    const across = probed.filter(({ gradient }) => gradient.some((slope, at) => at % n === axis && slope !== 0));
    const [low, high] = [1, -1].map((sign) =>
      across.find(({ wall, gradient }) => wall.flat && gradient[axis] === sign),
    );
    if (across.length !== 2 || !high || low?.phi[0] !== 0 || low.sizeGradient[0] !== 0)
      refuseAxis(container.type, axis, n);
    fixed[axis] = high.phi[0];
    growth[axis] = high.sizeGradient[0];
    dropped.add(low.wall).add(high.wall);
  }
  const channels = shape.channels?.filter(({ axes }) => !axes.some((axis) => periodic[axis]));
  // The least size for one sphere still holds, unless every axis that grows with the size is periodic.
  const isSized = probed.some(({ wall, sizeGradient }) => !dropped.has(wall) && sizeGradient[0] !== 0);
  const open: Container = {
    dimension: n,
    walls: shape.walls.filter((wall) => !dropped.has(wall)),
    channels: channels?.length ? channels : undefined,
    halfWidth: shape.halfWidth,
    volume: (size) => shape.volume(size),
    bounds: (size) => shape.bounds(size),
    sample: shape.sample?.bind(shape),
    leastSize: isSized ? shape.leastSize?.bind(shape) : undefined,
    leastSizeForPair: periodic.includes(false)
      ? undefined
      : (_, __, apart) => sizeForDiagonal({ fixed, growth }, 2 * apart),
  };
  return { container: open, lengths: { fixed, growth } };
}
