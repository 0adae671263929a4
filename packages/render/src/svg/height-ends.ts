import { type Page, project, type Spot } from "../page/page.js";
import type { Scene } from "../scene/scene.js";
import { dot, minus, type Vector } from "../vector.js";

/** One end of a dimension line that measures a height. */
export interface End {
  /** From the container to the level at which the dimension line ends. */
  readonly leader: readonly Spot[];
  /** Whether the leader starts well within the container's silhouette, where spheres may cover it. */
  readonly isBuried: boolean;
}

/** The share of its length by which a dimension line may grow at one end to reach the silhouette. */
const mostStretch = 0.25;

/** The leftmost point of the container at its top or bottom, or that level on the axis if no point lies there. */
function leftmostAt(points: readonly Vector[], right: Vector, level: number): { point: Vector; isRound: boolean } {
  const onLevel = points.filter((point) => Math.abs(point[2] - level) < 1e-9);
  const isLeft = (a: Vector, b: Vector): boolean => dot(a, right) < dot(b, right) - 1e-9;
  const point = onLevel.reduce((best, one) => (isLeft(one, best) ? one : best), onLevel[0] ?? [0, 0, level]);
  return { point, isRound: onLevel.every((other) => Math.hypot(...minus(other, point)) < 1e-6) };
}

/**
 * The lower and the upper end. In a tilted view, the silhouette of a rounded bottom or top reaches past its pole, and
 * the dimension line is stretched to meet it. If that would stretch the line too far, its leader points to the pole.
 */
export function heightEnds({ walls }: Scene, page: Page, levels: readonly number[]): End[] {
  const points = walls.flatMap((wall) => wall.points);
  const { right, up } = page.view;
  const ends = levels.map((level) => leftmostAt(points, right, level));
  // Both ends are taken on one upright line, or the mark would measure a slant.
  const [x, y] = ends[dot(ends[0].point, right) < dot(ends[1].point, right) ? 0 : 1].point;
  return ends.map(({ point, isRound }, at) => {
    const outward = (one: Vector): number => (at === 0 ? -1 : 1) * dot(one, up);
    const farthest = points.reduce((best, one) => (outward(one) > outward(best) ? one : best), point);
    const bulge = isRound ? outward(farthest) - outward(point) : 0;
    const isBuried = bulge > mostStretch * (levels[1] - levels[0]) * up[2];
    const leader: Vector[] = bulge > 0 && !isBuried ? [farthest] : [point, [x, y, point[2]]];
    return { leader: leader.map((one) => project(page, one)), isBuried };
  });
}
