import { pixels } from "../markup.js";
import type { Ball, View } from "../scene/scene.js";
import { dot, type Vector } from "../vector.js";
import type { Grid } from "./grid.js";

/** A view laid on a page, whose y points down. */
export interface Page {
  readonly view: View;
  /** Pixels for a length of 1. */
  readonly zoom: number;
  /** Where the origin lands. */
  readonly x: number;
  readonly y: number;
  /** Where the other copies of the container lie, if there are any. */
  readonly grid?: Grid;
}

export type Spot = readonly [x: number, y: number];

/** A sphere on the page. */
export interface Disc {
  readonly index: number;
  readonly x: number;
  readonly y: number;
  readonly r: number;
  /** The radius of a ring's hole. */
  readonly hole?: number;
  readonly isImage?: boolean;
}

export function project({ view, zoom, x, y }: Page, point: Vector): Spot {
  return [x + zoom * dot(point, view.right), y - zoom * dot(point, view.up)];
}

/** How many pixels a bin lies to the right of bin 0, and how many below. */
export function offsetOf({ grid, zoom }: Page, bin: number): Spot {
  if (!grid) return [0, 0];
  return [zoom * ((bin % grid.columns) * grid.pitch[0]), zoom * (Math.floor(bin / grid.columns) * grid.pitch[1])];
}

export function discOf({ index, bin, center, radius, hole, isImage }: Ball, page: Page): Disc {
  const [[x, y], [right, down]] = [project(page, center), offsetOf(page, bin)];
  return { index, x: x + right, y: y + down, r: radius * page.zoom, hole: hole && hole * page.zoom, isImage };
}

/** From the farthest to the nearest. Without perspective, the order of centres is exact for spheres that do not meet. */
export function discsOf(balls: readonly Ball[], page: Page): Disc[] {
  const { toward } = page.view;
  const depths = Float64Array.from(balls, ({ center }) => dot(center, toward));
  const order = Uint32Array.from(balls.keys()).sort((a, b) => depths[a] - depths[b] || a - b);
  return Array.from(order, (at) => discOf(balls[at], page));
}

/** Path data for a ring, with a line of this width within its material. It is filled by the nonzero rule. */
export function ringPath({ x, y, r, hole = 0 }: Disc, line: number): string {
  const loop = (radius: number, sweep: number): string => {
    const half = pixels(radius);
    const arc = (sign: number): string => `a${half} ${half} 0 1 ${sweep} ${2 * sign * Number(half)} 0`;
    return `M${pixels(x - radius)} ${pixels(y)}${arc(1)}${arc(-1)}Z`;
  };
  return loop(r - line / 2, 0) + loop(hole + line / 2, 1);
}

/** Path data for SVG or a canvas. Points that would not show are left out. */
export function pathOf(lines: readonly (readonly Vector[])[], page: Page, end: "Z" | "" = ""): string {
  const paths = lines.map((line) => {
    const spots = line.map((point) => project(page, point));
    let [lastX, lastY] = spots[0];
    const kept = spots.filter(([x, y], at) => {
      if (at === 0 || at === spots.length - 1) return true;
      const [toX, toY] = [spots[at + 1][0] - lastX, spots[at + 1][1] - lastY];
      const [along, aside] = [(x - lastX) * toX + (y - lastY) * toY, (x - lastX) * toY - (y - lastY) * toX];
      const length = Math.hypot(toX, toY);
      if (Math.abs(aside) <= 0.01 * length && along >= 0 && along < length * length) return false;
      [lastX, lastY] = [x, y];
      return true;
    });
    return `M${kept.map(([x, y]) => `${x.toFixed(2)} ${y.toFixed(2)}`).join(" ")}${end}`;
  });
  return paths.join("");
}
