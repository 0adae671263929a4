import { type Extent, extentOf } from "../../page/extent.js";
import { type Ball, firstView, type Scene, shellsOf } from "../../scene/scene.js";

/** What one container covers in the first view or, if it has neighbours that it must keep clear of, in any view. */
export function cellOf(scene: Scene, balls: readonly Ball[]): Extent {
  if (scene.panels.length < 2) return extentOf(scene, balls, firstView(scene));
  // The stage crops nothing, so a pinned sphere must not reach the next copy.
  const extent = extentOf(scene, balls, firstView(scene), Infinity);
  if (scene.flat) return extent;
  let [across, upright] = [Math.max(-extent.left, extent.right), Math.max(-extent.bottom, extent.top)];
  for (const [x, y, z] of shellsOf(scene).flatMap(({ walls }) => walls.flatMap((wall) => wall.points))) {
    across = Math.max(across, Math.hypot(x, y));
    upright = Math.max(upright, Math.hypot(x, y, z));
  }
  return { left: -across, right: across, bottom: -upright, top: upright };
}
