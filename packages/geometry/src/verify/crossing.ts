import type { AnyProblem, ContainerPlugin, PlacedSphere, Wall } from "@phipack/core";
import { allCrossBoundary } from "./boundary/worst.js";
import { exactSpace } from "./cell.js";
import { createProver } from "./formula/prover.js";
import { containsBall } from "./quadric.js";
import { Written } from "./written.js";

export type Ball = Pick<PlacedSphere, "center" | "radius">;

/** Whether it is proved that each of the balls crosses a wall that has this clearance, or lies beyond one. */
export function allCrossWalls(
  { dimension, container, periodic }: AnyProblem,
  plugin: ContainerPlugin,
  size: number,
  kind: Wall["clearance"],
  balls: readonly Ball[],
): boolean {
  if (balls.length === 0) return true;
  const problem = { dimension, container, periodic, spheres: balls.map(({ radius }) => ({ radius })) };
  const written = new Written({ problem, size, spheres: balls }, [...balls.keys()]);
  if (plugin.drawn) return kind === "wall" && allCrossBoundary(written, plugin.drawn.written(container));
  if (plugin.byFormula) {
    const prove = createProver(written, plugin);
    return kind === "wall" && balls.every((_, i) => prove(i) === "outside");
  }
  const walls = exactSpace(written, plugin).walls?.filter(({ clearance }) => clearance === kind) ?? [];
  return balls.every((_, i) => {
    const [center, radius] = [written.center(i), written.radius(i)];
    return walls.some((wall) => !containsBall(wall, center, radius));
  });
}
