import type { AnyArrangement, ContainerPlugin, ExactWall, Wall } from "@phipack/core";
import { containerParameters } from "@phipack/core";
import { createWallBatch } from "../walls/batch.js";
import { worstAtBoundary } from "./boundary/worst.js";
import { type Gap, withSign } from "./gap.js";
import { clearlyContains, containsBall, nearGap } from "./quadric.js";
import type { Written } from "./written.js";

/**
 * The sphere with the least gap to a wall. The container's own distances pick it and give the figure, unless that is
 * near zero. Whether a sphere is inside is decided by the exact walls alone, where the plugin has them.
 */
export function worstWall(
  arrangement: AnyArrangement,
  plugin: ContainerPlugin,
  exactWalls: readonly ExactWall[] | undefined,
  written: Written,
  centers: Float64Array,
): Gap {
  const { problem, spheres, size } = arrangement;
  const lid = problem.clearance?.lid ?? 0;
  const reach = (i: number, kind: Wall["clearance"]): number =>
    written.spheres[i].radius + (kind === "lid" ? lid : written.spheres[i].wallClearance);
  const parameters = containerParameters(plugin, problem);
  const batch = { ...createWallBatch(problem.dimension, spheres.length), centers, size };
  const walls = exactWalls?.length === 0 ? [] : plugin.create(parameters, problem.dimension).walls;
  const boundary = plugin.drawn?.written(problem.container);

  let worst: Gap = boundary
    ? worstAtBoundary({ dimension: problem.dimension, boundary, size, written }, centers)
    : { gap: Infinity, spheres: [0] };
  let refine: (() => number) | undefined;
  for (const wall of exactWalls ?? walls) {
    const measured = exactWalls ? walls.find(({ name }) => name === wall.name) : (wall as Wall);
    if (measured) measured.evaluate(batch);
    else batch.phi.fill(Infinity);
    const exact = exactWalls && (wall as ExactWall);
    const isClear = exact && clearlyContains(exact);
    for (const [i, { center }] of spheres.entries()) {
      const radius = reach(i, wall.clearance);
      const float = batch.phi[i] - radius;
      const holds = exact
        ? isClear?.(center, radius) || containsBall(exact, written.center(i), written.reach(i, wall.clearance))
        : float >= 0;
      const gap = withSign(float, holds);
      if (gap >= worst.gap) continue;
      worst = { gap, spheres: [i], wall: wall.name };
      refine =
        exact && Math.abs(float) < 1e-8 * radius
          ? () => withSign(nearGap(exact, written.center(i), written.reach(i, wall.clearance)), holds)
          : undefined;
    }
  }
  const gap = refine?.() ?? worst.gap;
  return Number.isFinite(gap) ? { ...worst, gap } : worst;
}
