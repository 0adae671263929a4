import { element, pixels, text } from "../markup.js";
import { type Page, project, type Spot } from "../page/page.js";
import { ink } from "../scene/palette.js";
import type { Scene } from "../scene/scene.js";
import { times } from "../vector.js";
import { type End, heightEnds } from "./height-ends.js";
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

/**
 * Marks the size beside a drawing whose left edge is at `left`, or below one whose lower edge is at `bottom`. One part
 * of the mark goes behind the spheres, and any other in front.
 */
export function drawSizeMark(
  scene: Scene,
  { caption, levels }: Measure,
  page: Page,
  left: number,
  bottom: number,
): { behind: string[]; ahead: string[] } {
  const mark = (leaders: string[], transform: string, parts: string[]): string[] => [
    element("g", { class: "size" }, [
      element("path", { d: leaders.join(""), fill: "none", stroke: ink.faint, "stroke-width": 0.6 }),
      element("g", { transform }, parts),
    ]),
  ];
  if (levels === "radius") {
    const y = bottom + standOff;
    const ends = [0, scene.frame.half[0]].map((length) => project(page, times(page.view.right, length)));
    const leaders = [line([ends[0][0], bottom], [ends[0][0], y + 5]), line(ends[1], [ends[1][0], y + 5])];
    const parts = dimensionLine(ends[0][0], ends[1][0], caption, "below");
    return { behind: mark(leaders, `translate(0 ${pixels(y)})`, parts), ahead: [] };
  }
  const x = left - standOff;
  const ends = heightEnds(scene, page, levels);
  const [low, high] = ends.map(({ leader }) => leader[leader.length - 1][1]);
  const leaders = ends.map(({ leader }, at) => line(...leader, [x - 5, [low, high][at]]));
  const dashed = { fill: "none", stroke: ink.line, "stroke-width": 0.6, "stroke-dasharray": "4 3" };
  const pointer = ({ leader: [[cx, cy]] }: End, at: number): string[] => [
    element("path", { d: leaders[at], ...dashed }),
    element("circle", { class: "pole", cx, cy, r: 2.5, stroke: "#ffffff" }),
  ];
  return {
    behind: mark(leaders, `translate(${pixels(x)} 0) rotate(-90)`, dimensionLine(-low, -high, caption, "above")),
    ahead: ends.flatMap((end, at) => (end.isBuried ? pointer(end, at) : [])),
  };
}
