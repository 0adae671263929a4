import { element, escapeText } from "../markup.js";
import { ink } from "../scene/palette.js";
import type { Scene } from "../scene/scene.js";
import { fontSize, paragraph, place } from "./block.js";
import { drawPacking } from "./drawing.js";
import { drawLegend } from "./legend.js";

const margin = 20;
const gap = 26;
const leastWidth = 420;

/** The title and the facts, the drawing with its legend, and what a projection shows. */
export function drawSvg(scene: Scene): string {
  const { title, facts, projection } = scene.captions;
  const [drawing, legend] = [drawPacking(scene), drawLegend(scene)];
  const inner = Math.max(leastWidth, drawing.width + gap + legend.width);
  const heading = paragraph([title], "", inner, 17);
  const subheading = paragraph(facts, " · ", inner);
  const note = paragraph(projection?.split(" ") ?? [], " ", inner, 12);

  const left = margin + (inner - drawing.width - gap - legend.width) / 2;
  const top = margin + heading.height + subheading.height + 16;
  const bottom = top + Math.max(drawing.height, legend.height) + (projection ? 16 : 0);
  const [width, height] = [inner + 2 * margin, bottom + note.height + margin].map(Math.ceil);
  const attributes = {
    xmlns: "http://www.w3.org/2000/svg",
    width,
    height,
    viewBox: `0 0 ${width} ${height}`,
    role: "img",
    "font-family": "DejaVu Sans, Helvetica, Arial, sans-serif",
    "font-size": fontSize,
    fill: ink.line,
  };
  const parts = [
    element("title", {}, [escapeText([title, ...facts].join("; "))]),
    element("rect", { width, height, fill: "#ffffff" }),
    place(heading, margin, margin - 4),
    place(subheading, margin, margin - 4 + heading.height),
    place(drawing, left, top),
    place(legend, left + drawing.width + gap, top),
    place(note, margin, bottom),
  ];
  return `${element("svg", attributes, parts)}\n`;
}
