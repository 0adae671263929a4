import type { BoxTree } from "../box-tree.js";
import type { FloatFacet } from "./float-facet.js";

/** Visits every ball of a 3D tree whose gap to the facet might be `window()` or less, with the distance of its centre. */
export function forNearFacet(
  tree: BoxTree,
  facet: FloatFacet,
  window: () => number,
  visit: (ball: number, distance: number) => void,
): void {
  const [x, y, z] = facet.corners;
  tree.descend((box, ball) => {
    const range = (window() + facet.error + box[6]) * (1 + 4e-8);
    const dx = Math.max(0, box[0] - x, x - box[3]);
    const dy = Math.max(0, box[1] - y, y - box[4]);
    const dz = Math.max(0, box[2] - z, z - box[5]);
    if (Math.sqrt(dx * dx + dy * dy + dz * dz) - facet.span > range) return false;
    // That test took the facet for a ball. Its true distance is worth the cost only for a box that is smaller.
    const halfDiagonal = 0.5001 * Math.sqrt((box[3] - box[0]) ** 2 + (box[4] - box[1]) ** 2 + (box[5] - box[2]) ** 2);
    if (ball < 0 && halfDiagonal >= facet.span) return true;
    const distance = facet.distance((box[0] + box[3]) / 2, (box[1] + box[4]) / 2, (box[2] + box[5]) / 2);
    if (distance - halfDiagonal > range) return false;
    if (ball >= 0) visit(ball, distance);
    return true;
  });
}
