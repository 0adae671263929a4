import { offsetOf, type Page, type Spot } from "../../page/page.js";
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
    const [toRight, down] = offsetOf(page, ball.bin);
    const [x, y] = [(spot[0] - page.x - toRight) / page.zoom, (page.y + down - spot[1]) / page.zoom];
    const squared = ball.radius ** 2 - (x - dot(ball.center, right)) ** 2 - (y - dot(ball.center, up)) ** 2;
    if (squared < 0 || squared > ball.radius ** 2 - (ball.hole ?? 0) ** 2) continue;
    // The line of sight keeps the depths at which depth·tilt ≤ room.
    const room = offset - dot(normal, right) * x - dot(normal, up) * y;
    const [front, back] = [1, -1].map((side) => dot(ball.center, toward) + side * Math.sqrt(squared));
    if (front * tilt > room && back * tilt > room) continue;
    const depth = front * tilt > room ? room / tilt : front;
    if (depth > nearestDepth) [nearest, nearestDepth] = [ball, depth];
  }
  return nearest;
}
