import { ink, paintsOf, shadeOf, textOn } from "../scene/palette.js";
import type { Scene } from "../scene/scene.js";
import type { Extent } from "./extent.js";
import { type Disc, offsetOf, type Page } from "./page.js";

/** A text, by the middle of its baseline and its font size in pixels. */
export interface Label {
  readonly content: string;
  readonly x: number;
  readonly y: number;
  readonly size: number;
  readonly fill: string;
}

const [smallestSize, largestSize] = [7, 15];

/** About how wide a text is in DejaVu Sans, in multiples of the font size. Most other fonts are narrower. */
export function textWidth(text: string): number {
  let width = 0;
  for (const letter of text) {
    if (/[ !'(),.:;I[\]fijlrt|/-]/.test(letter)) width += 0.38;
    else if (/[\da-ln-vx-z]/.test(letter)) width += 0.64;
    else width += /[@MWmw%]/.test(letter) || letter > "\u2dff" ? 1 : 0.8;
  }
  return width;
}

/** The labels that fit their spheres at a readable size and that no nearer sphere covers. */
export function labelsOf({ flat, spheres, palette }: Scene, discs: readonly Disc[], isPale: boolean): Label[] {
  const paints = paintsOf(palette);
  return discs.flatMap((disc, depth) => {
    const { index, x, r, hole = 0 } = disc;
    const { label: content, isHost } = spheres[index];
    if (!content) return [];
    const width = textWidth(content);
    // A ring's label is on its upper rim if that has room, and otherwise in its hole if that is empty.
    const onRim = Math.min(0.7 * (r - hole), (1.1 * Math.sqrt(r * r - hole * hole)) / width);
    const isOnRim = hole > 0 && (isHost || onRim >= smallestSize);
    const size = Math.min(largestSize, isOnRim ? onRim : (1.8 * (hole || r)) / Math.hypot(width, 1));
    const y = disc.y - (isOnRim ? (r + hole) / 2 : 0);
    const beyond = (offset: number, length: number): number => Math.max(0, Math.abs(offset) - (size * length) / 2);
    const covers = (other: Disc, otherDepth: number): boolean =>
      otherDepth > depth && beyond(other.x - x, width) ** 2 + beyond(other.y - y, 1) ** 2 < other.r ** 2;
    if (size < smallestSize || (!flat && discs.some(covers))) return [];
    return [
      {
        content,
        x,
        y: y + 0.35 * size,
        size,
        fill: textOn(paints[shadeOf(palette, disc)], isPale || (hole > 0 && !isOnRim)),
      },
    ];
  });
}

/** The pixels that a layout's name needs below it. */
export const captionHeight = 20;

/** The name below each layout, in the fullest wording that fits them all. Of crowded layouts, only some are named. */
export function binLabels({ panels }: Scene, page: Page, cell: Extent): Label[] {
  if (!page.grid) return [];
  const { columns, pitch } = page.grid;
  const [across, below] = [page.zoom * pitch[0], page.zoom * (pitch[1] - cell.top + cell.bottom)];
  const room = Math.max(smallestSize, Math.min(12, 0.6 * below));
  const widest = (wording: number): number =>
    panels.reduce((most, { names }) => Math.max(most, textWidth(names[wording])), 0) / (0.95 * across);
  const fullest = panels[0].names.findIndex((_, wording) => Math.min(room, 9) * widest(wording) < 1);
  const wording = fullest < 0 ? panels[0].names.length - 1 : fullest;
  const size = Math.max(smallestSize, Math.min(room, 0.99 / widest(wording)));
  const everyColumn = Math.ceil(size * widest(wording));
  const everyRow = Math.ceil((1.2 * size) / (page.zoom * pitch[1]));
  const [x, y] = [page.x + (page.zoom * (cell.left + cell.right)) / 2, page.y - page.zoom * cell.bottom + 1.15 * size];
  return [...panels.keys()]
    .filter((bin) => (bin % columns) % everyColumn === 0 && Math.floor(bin / columns) % everyRow === 0)
    .map((bin) => {
      const [right, down] = offsetOf(page, bin);
      return { content: panels[bin].names[wording], x: x + right, y: y + down, size, fill: ink.line };
    });
}
