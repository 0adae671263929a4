import { element, text } from "../markup.js";
import { ink } from "../scene/palette.js";
import { fontSize } from "../svg/block.js";
import { alone, svgElement } from "../svg/svg.js";
import { chartBlock, lineColor } from "./line-chart.js";

/** One count of a sweep. */
interface Point {
  readonly count: number;
  readonly density: number;
  readonly mark?: keyof typeof marks;
}

const marks = {
  beaten: { color: ink.contact, name: "better than known" },
  matched: { color: "#2e8540", name: "as known" },
  missed: { color: ink.faint, name: "worse than known" },
};
const [width, height, legendPitch] = [760, 420, 170];

/** Density against count, as an SVG file. Dots show how each count stands to a known value. */
export function drawSweep(points: readonly Point[]): string {
  const chart = {
    title: "Density against count",
    across: { name: "count", values: points.map(({ count }) => count) },
    up: { name: "density", values: points.map(({ density }) => density) },
    dots: points.map(({ mark }) => (mark ? marks[mark].color : lineColor)),
  };
  const used = Object.values(marks).filter(({ color }) => chart.dots.includes(color));
  const legend = used.flatMap(({ color, name }, at) => [
    element("circle", { cx: 56 + at * legendPitch, cy: height + fontSize - 4, r: 4, fill: color }),
    text(name, { x: 66 + at * legendPitch, y: height + fontSize }),
  ]);
  const parts = [...chartBlock(chart, width, height).parts, ...legend];
  return `${svgElement(alone({ width, height: height + (used.length > 0 ? 1.5 * fontSize : 0), parts }), chart.title)}\n`;
}
