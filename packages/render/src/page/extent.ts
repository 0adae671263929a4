import { type Ball, isPinnedIn, type Scene, shellsOf, type View } from "../scene/scene.js";
import { dot } from "../vector.js";

/** The least and the greatest value along the view's `right` and `up`. */
export interface Extent {
  readonly left: number;
  readonly right: number;
  readonly bottom: number;
  readonly top: number;
}

/** How far a pinned sphere may widen the picture on each side. The container's box has a diagonal of 2. */
const mostOverhang = 0.3;

function widen(start: Extent, balls: readonly Pick<Ball, "center" | "radius">[], view: View): Extent {
  const extent = { ...start };
  for (const { center, radius } of balls) {
    const [x, y] = [dot(center, view.right), dot(center, view.up)];
    extent.left = Math.min(extent.left, x - radius);
    extent.right = Math.max(extent.right, x + radius);
    extent.bottom = Math.min(extent.bottom, y - radius);
    extent.top = Math.max(extent.top, y + radius);
  }
  return extent;
}

/**
 * What the containers and their spheres cover, laid over each other, in a view. A pinned sphere may lie anywhere and be
 * of any size, so the extent may crop it. Others stick out only when a packing is not feasible.
 */
export function extentOf(
  scene: Scene,
  balls: readonly Ball[],
  view: View,
  overhang: number = mostOverhang,
): Extent & { readonly crops: boolean } {
  const corners = shellsOf(scene)
    .flatMap(({ walls }) => walls)
    .flatMap((wall) => wall.points.map((center) => ({ center, radius: 0 })));
  const free = balls.filter(({ index }) => !isPinnedIn(scene, index));
  const [x, y] = [view.right, view.up].map((axis) => dot(corners[0]?.center ?? [0, 0, 0], axis));
  const inner = widen({ left: x, right: x, bottom: y, top: y }, [...corners, ...free], view);
  const all = widen(inner, balls, view);
  const within = (side: keyof Extent): number =>
    Math.max(inner[side] - overhang, Math.min(all[side], inner[side] + overhang));
  const sides = ["left", "right", "bottom", "top"] as const;
  const [left, right, bottom, top] = sides.map(within);
  return { left, right, bottom, top, crops: sides.some((side) => within(side) !== all[side]) };
}
