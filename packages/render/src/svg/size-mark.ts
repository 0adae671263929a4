import { element, pixels, text } from "../markup.js";
import { type Page, project, type Spot } from "../scene/page.js";
import { ink } from "../scene/palette.js";
import type { Scene } from "../scene/scene.js";
import { dot, times, type Vector } from "../vector.js";
import type { Measure } from "./measure.js";

/** The room that the mark needs beside or below the drawing. */
export const markRoom = 40;
const standOff = 16;

const line = (...spots: Spot[]): string => `M${spots.flat().map(pixels).join(" ")}`;

/** A dimension line along x, from `from` to `to` at y = 0, with its text above or below. */
function dimensionLine(from: number, to: number, caption: string, side: "above" | "below"): string[] {
  const head = Math.min(8, (to - from) / 3);
  const arrow = (tip: number, back: number): string => `${line([tip, 0], [back, -head / 3], [back, head / 3])}Z`;
  const y = side === "above" ? -7 : 17;
  return [
    element("path", { d: line([from + head, 0], [to - head, 0]), stroke: ink.line }),
    element("path", { d: arrow(from, from + head) + arrow(to, to - head) }),
    text(caption, { x: (from + to) / 2, y, "text-anchor": "middle" }),
  ];
}

/** The leftmost point of the container at its top or bottom, or that level on the axis if it is rounded there. */
function leftmostAt({ walls }: Scene, page: Page, level: number): Vector {
  const onLevel = walls.flatMap((wall) => wall.points.filter((point) => Math.abs(point[2] - level) < 1e-9));
  const { right } = page.view;
  return onLevel.reduce((best, point) => (dot(point, right) < dot(best, right) - 1e-9 ? point : best), [0, 0, level]);
}

/** Marks the size beside a drawing whose left edge is at `left`, or below one whose lower edge is at `bottom`. */
export function drawSizeMark(
  scene: Scene,
  { caption, levels }: Measure,
  page: Page,
  left: number,
  bottom: number,
): string {
  const mark = (leaders: string[], transform: string, parts: string[]): string =>
    element("g", { class: "size" }, [
      element("path", { d: leaders.join(""), stroke: ink.faint, "stroke-width": 0.6 }),
      element("g", { transform }, parts),
    ]);
  if (levels === "radius") {
    const y = bottom + standOff;
    const ends = [0, scene.frame.half[0]].map((length) => project(page, times(page.view.right, length)));
    const leaders = [line([ends[0][0], bottom], [ends[0][0], y + 5]), line(ends[1], [ends[1][0], y + 5])];
    return mark(leaders, `translate(0 ${pixels(y)})`, dimensionLine(ends[0][0], ends[1][0], caption, "below"));
  }
  const x = left - standOff;
  const [foot, top] = levels.map((level) => leftmostAt(scene, page, level));
  // Both ends are taken on one upright line, or the mark would measure a slant.
  const upright = dot(foot, page.view.right) < dot(top, page.view.right) ? foot : top;
  const [low, high] = [foot, top].map((end) => project(page, [upright[0], upright[1], end[2]])[1]);
  const leaders = [
    line([project(page, foot)[0], low], [x - 5, low]),
    line([project(page, top)[0], high], [x - 5, high]),
  ];
  return mark(leaders, `translate(${pixels(x)} 0) rotate(-90)`, dimensionLine(-low, -high, caption, "above"));
}
