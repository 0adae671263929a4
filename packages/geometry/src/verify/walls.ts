import type { ContainerPlugin, ExactWall, Rational, Wall } from "@phipack/core";
import { containerParameters, isPinned } from "@phipack/core";
import { createWallBatch } from "../walls/batch.js";
import { worstAtBoundary } from "./boundary/worst.js";
import { worstInFormula } from "./formula/worst.js";
import { type Gap, withSign } from "./gap.js";
import { clearlyContains, containsBall, containsFlat, nearGap } from "./quadric.js";
import type { Written } from "./written.js";

/** Returns a function that says, in exact arithmetic, whether a sphere is inside the wall. */
function exactTest(written: Written, wall: ExactWall): (sphere: number) => boolean {
  const flat = wall.square ? undefined : containsFlat(wall);
  const reaches: Rational[] = [];
  return (i) => {
    const { group } = written.spheres[i];
    reaches[group] ??= written.reach(i, wall.clearance);
    if (flat) return flat((axis) => written.coordinate(i, axis), reaches[group]);
    return containsBall(wall, written.center(i), reaches[group]);
  };
}

/**
 * The sphere with the least gap to a wall, of those that are not pinned. The container's own distances pick it and give
 * the figure, unless that is near zero. The exact walls alone decide whether it is inside, where the plugin has them.
 */
export function worstWall(written: Written, plugin: ContainerPlugin, exactWalls?: readonly ExactWall[]): Gap {
  const { problem, spheres, size } = written.arrangement;
  const hasWalls = plugin.drawn || exactWalls?.length !== 0;
  const free = hasWalls ? [...spheres.keys()].filter((i) => !isPinned(problem, written.spheres[i].group)) : [];
  if (free.length === 0) return { gap: Infinity, spheres: [] };
  if (plugin.byFormula) return worstInFormula(written, plugin, free);
  const lid = problem.clearance?.lid ?? 0;
  const reach = (i: number, kind: Wall["clearance"]): number =>
    written.spheres[i].radius + (kind === "lid" ? lid : written.spheres[i].wallClearance);
  const parameters = containerParameters(plugin, problem);
  const batch = { ...createWallBatch(problem.dimension, spheres.length), centers: written.centers, size };
  const walls = exactWalls?.length === 0 ? [] : plugin.create(parameters, problem.dimension).walls;
  const boundary = plugin.drawn?.written(problem.container);

  let worst: Gap = boundary ? worstAtBoundary(written, boundary, free) : { gap: Infinity, spheres: [free[0]] };
  let refine: (() => number) | undefined;
  for (const wall of exactWalls ?? walls) {
    const measured = exactWalls ? walls.find(({ name }) => name === wall.name) : (wall as Wall);
    if (measured) measured.evaluate(batch);
    else batch.phi.fill(Infinity);
    const exact = exactWalls && (wall as ExactWall);
    const isClear = exact && clearlyContains(exact);
    const isInside = exact && exactTest(written, exact);
    for (const i of free) {
      const radius = reach(i, wall.clearance);
      const float = batch.phi[i] - radius;
      const holds = isInside ? isClear?.(spheres[i].center, radius) || isInside(i) : float >= 0;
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
