import { offsetOf, type Page, project, type Spot } from "../../page/page.js";
import type { Ball } from "../../scene/scene.js";
import { dot } from "../../vector.js";
import type { Cut } from "../controls/cut.js";

/** The sphere that is seen at this spot, if any. The shader in solid-spheres.ts finds the same surface. */
export function pick(balls: readonly Ball[], page: Page, { normal, offset }: Cut, spot: Spot): Ball | undefined {
  const { right, up, toward } = page.view;
  const tilt = dot(normal, toward);
  let nearest: Ball | undefined;
  let nearestDepth = -Infinity;
  for (const ball of balls) {
    const [shiftX, shiftY] = offsetOf(page, ball.bin);
    const [x, y] = [spot[0] - shiftX, spot[1] - shiftY];
    const [atX, atY] = project(page, ball.center);
    const squared = ball.radius ** 2 - ((x - atX) ** 2 + (y - atY) ** 2) / page.zoom ** 2;
    if (squared < 0) continue;
    // The line of sight keeps the depths at which depth·tilt ≤ room.
    const room = offset - (dot(normal, right) * (x - page.x) + dot(normal, up) * (page.y - y)) / page.zoom;
    const [front, back] = [1, -1].map((side) => dot(ball.center, toward) + side * Math.sqrt(squared));
    if (front * tilt > room && back * tilt > room) continue;
    const depth = front * tilt > room ? room / tilt : front;
    if (depth > nearestDepth) [nearest, nearestDepth] = [ball, depth];
  }
  return nearest;
}
