import { cross, dot, times, type Vector } from "../vector.js";
import type { Mesh } from "./mesh.js";

const unit = (a: Vector): Vector => times(a, 1 / Math.hypot(...a));

/** Enough of the plane `normal·x + distance = 0` to cross the box within ±`half`, in cells. */
export function sheet(normal: Vector, distance: number, half: Vector, cells: number): Mesh {
  // A flat wall across an axis that is not shown.
  if (dot(normal, normal) === 0) return { points: [], normals: [], faces: [] };
  const origin = times(normal, -distance / dot(normal, normal));
  const across = unit(cross(normal, Math.abs(normal[2]) > 0.9 ? [1, 0, 0] : [0, 0, 1]));
  const [u, v] = [across, unit(cross(normal, across))].map((along) =>
    times(along, dot([Math.abs(along[0]), Math.abs(along[1]), Math.abs(along[2])], half)),
  );
  const side = cells + 1;
  const points = Array.from({ length: side ** 2 }, (_, at): Vector => {
    const [s, t] = [(2 * (at % side)) / cells - 1, (2 * Math.floor(at / side)) / cells - 1];
    return [origin[0] + s * u[0] + t * v[0], origin[1] + s * u[1] + t * v[1], origin[2] + s * u[2] + t * v[2]];
  });
  const corners = [...points.keys()].filter((at) => at % side < cells && at < side * cells);
  return {
    points,
    normals: points.map(() => normal),
    faces: corners.map((at) => [at, at + 1, at + 1 + side, at + side]),
  };
}
