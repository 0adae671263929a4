import type { PictureOptions } from "@phipack/core";
import { element, escapeText } from "../markup.js";
import { ink } from "../scene/palette.js";
import type { Scene } from "../scene/scene.js";
import { drawBins } from "./bins.js";
import { type Block, fontSize, paragraph, place } from "./block.js";
import { drawPacking } from "./drawing.js";
import { drawLegend } from "./legend.js";

const margin = 20;
/** The margin of a bare picture. */
const rim = 6;
const gap = 26;
const leastWidth = 420;

/** The title and the facts, the drawing with its legend, what is left over, and what a projection shows. */
function withWords(scene: Scene, drawing: Block): Block {
  const { title, facts, projection, leftOver } = scene.captions;
  const legend = drawLegend(scene);
  const inner = Math.max(leastWidth, drawing.width + gap + legend.width);
  const heading = paragraph(title.split(" "), " ", inner, 17, 2);
  const subheading = paragraph(facts, " · ", inner);
  const items = leftOver.map((lot, at) => (at === 0 ? `Left over: ${lot}` : lot));
  const list = paragraph(items, " · ", inner);
  const note = paragraph(projection?.split(" ") ?? [], " ", inner, 12);

  const left = margin + (inner - drawing.width - gap - legend.width) / 2;
  const top = margin + heading.height + subheading.height + 16;
  const bottom = top + Math.max(drawing.height, legend.height) + (projection || list.height > 0 ? 16 : 0);
  const parts = [
    place(heading, margin, margin - 4),
    place(subheading, margin, margin - 4 + heading.height),
    place(drawing, left, top),
    place(legend, left + drawing.width + gap, top),
    ...(list.height > 0 ? [place(list, margin, bottom)] : []),
    place(note, margin, bottom + list.height),
  ];
  return { width: inner + 2 * margin, height: bottom + list.height + note.height + margin, parts };
}

export function alone(drawing: Block): Block {
  return { width: drawing.width + 2 * rim, height: drawing.height + 2 * rim, parts: [place(drawing, rim, rim)] };
}

export function svgElement(page: Block, title: string): string {
  const [width, height] = [page.width, page.height].map(Math.ceil);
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
    element("title", {}, [escapeText(title)]),
    element("rect", { width, height, fill: "#ffffff" }),
    ...page.parts,
  ];
  return element("svg", attributes, parts);
}

export function drawSvg(scene: Scene, { bare = false }: PictureOptions = {}): string {
  const drawing = scene.panels.length > 0 ? drawBins(scene) : drawPacking(scene, bare);
  const page = bare ? alone(drawing) : withWords(scene, drawing);
  return `${svgElement(page, [scene.captions.title, ...scene.captions.facts].join("; "))}\n`;
}
