import { formatCount } from "@phipack/core/internal";
import { element, text } from "../markup.js";
import { textWidth } from "../page/labels.js";
import { css, imageOf, ink, pinColor } from "../scene/palette.js";
import type { Scene } from "../scene/scene.js";
import { legendTexts } from "../words/captions.js";
import { type Block, fontSize, shorten } from "./block.js";
import { drawHatch } from "./spheres.js";

const rowHeight = 21;
const barHeight = 165;

/** Swatches with counts when the sizes are few, and otherwise a colour bar. */
export function drawLegend({ flat, captions, palette, contacts }: Scene): Block {
  if (palette.shades.length === 0) return { width: 0, height: 0, parts: [] };
  const texts = legendTexts(captions, palette);
  const heading = palette.colors.length === 0 ? "" : shorten(texts.heading, 160, fontSize);
  const colors = palette.colors.toReversed();
  const spacing = palette.counts ? rowHeight : barHeight / (texts.rows.length - 1);
  const middleOf = (row: number): number => 32 + row * spacing;
  const band = barHeight / colors.length;
  const keys = colors.map((color, at) => {
    const fill = css(color);
    if (palette.counts) return element("circle", { cx: 7, cy: middleOf(at), r: 7, fill, stroke: css(color, -0.5) });
    // Each band reaches the end of the bar, so that no seam shows between them.
    return element("rect", { y: middleOf(0) + at * band, width: 14, height: barHeight - at * band, fill });
  });
  const rows = texts.rows.map((row, at): [string, number] => [row, middleOf(at)]);
  const nextLevel = (): number => (rows.length > 0 ? rows[rows.length - 1][1] + 1.4 * rowHeight : 8);
  if (palette.pinned > 0) {
    const cy = nextLevel();
    keys.push(element("circle", { cx: 7, cy, r: 7, fill: css(pinColor), stroke: css(pinColor, -0.5) }));
    if (flat) keys.push(drawHatch({ index: 0, x: 7, y: cy, r: 7 }));
    rows.push([`pinned × ${formatCount(palette.pinned)}`, cy]);
  }
  if (palette.hasImages) {
    const [cy, color] = [nextLevel(), imageOf(palette.colors.at(palette.colors.length / 2) ?? pinColor)];
    keys.push(element("circle", { cx: 7, cy, r: 7, fill: css(color), stroke: css(color, -0.5) }));
    rows.push(["periodic image", cy]);
  }
  if (contacts.length > 0) {
    const y = nextLevel();
    keys.push(element("line", { x2: 14, y1: y, y2: y, stroke: ink.contact, "stroke-width": 1.5 }));
    rows.push(["contact", y]);
  }
  return {
    width: Math.max(fontSize * textWidth(heading), ...rows.map(([row]) => 22 + fontSize * textWidth(row))),
    height: rows[rows.length - 1][1] + 10,
    parts: [text(heading, { y: 12 }), ...keys, ...rows.map(([row, y]) => text(row, { x: 22, y: y + 4.5 }))],
  };
}
