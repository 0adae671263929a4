import { dot } from "../vector.js";
import type { Ball, Scene, View } from "./scene.js";

/** The least and the greatest value along the view's `right` and `up`. */
export interface Extent {
  readonly left: number;
  readonly right: number;
  readonly bottom: number;
  readonly top: number;
}

/** What the container and the spheres cover in a view. Spheres stick out only when a packing is not feasible. */
export function extentOf(scene: Scene, balls: readonly Ball[], view: View): Extent {
  const extent = { left: 0, right: 0, bottom: 0, top: 0 };
  const corners = scene.walls.flatMap((wall) => wall.points.map((center) => ({ center, radius: 0 })));
  for (const { center, radius } of [...corners, ...balls]) {
    const [x, y] = [dot(center, view.right), dot(center, view.up)];
    extent.left = Math.min(extent.left, x - radius);
    extent.right = Math.max(extent.right, x + radius);
    extent.bottom = Math.min(extent.bottom, y - radius);
    extent.top = Math.max(extent.top, y + radius);
  }
  return extent;
}
