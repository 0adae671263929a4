import { ordinal } from "@phipack/core/internal";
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
    const { index, x, y, r } = disc;
    const content = spheres[index].label;
    if (!content) return [];
    const width = textWidth(content);
    const size = Math.min(largestSize, (1.8 * r) / Math.hypot(width, 1));
    const beyond = (offset: number, length: number): number => Math.max(0, Math.abs(offset) - (size * length) / 2);
    const covers = (other: Disc, otherDepth: number): boolean =>
      otherDepth > depth && beyond(other.x - x, width) ** 2 + beyond(other.y - y, 1) ** 2 < other.r ** 2;
    if (size < smallestSize || (!flat && discs.some(covers))) return [];
    return [{ content, x, y: y + 0.35 * size, size, fill: textOn(paints[shadeOf(palette, disc)], isPale) }];
  });
}

/** The pixels that a bin's number needs below it. */
export const captionHeight = 20;

/** The number below each copy of the container, with as much of its note as fits. Crowded copies share numbers. */
export function binLabels({ binNotes }: Scene, page: Page, cell: Extent): Label[] {
  if (!page.grid) return [];
  const { columns, pitch } = page.grid;
  const [across, below] = [page.zoom * pitch[0], page.zoom * (pitch[1] - cell.top + cell.bottom)];
  const size = Math.max(smallestSize, Math.min(12, 0.6 * below, across / 3.5));
  const named = (bin: number): string => ordinal(bin, "container");
  const wordings = [(bin: number): string => `${named(bin)}: ${binNotes[bin]}`, named];
  const fits = (word: (bin: number) => string): boolean =>
    binNotes.every((_, bin) => size * textWidth(word(bin)) < 0.95 * across);
  const word = wordings.find(fits) ?? ((bin: number): string => ordinal(bin));
  const everyColumn = Math.ceil((size * textWidth(word(binNotes.length - 1))) / (0.95 * across));
  const everyRow = Math.ceil((1.2 * size) / (page.zoom * pitch[1]));
  const [x, y] = [page.x + (page.zoom * (cell.left + cell.right)) / 2, page.y - page.zoom * cell.bottom + 1.15 * size];
  return [...binNotes.keys()]
    .filter((bin) => (bin % columns) % everyColumn === 0 && Math.floor(bin / columns) % everyRow === 0)
    .map((bin) => {
      const [right, down] = offsetOf(page, bin);
      return { content: word(bin), x: x + right, y: y + down, size, fill: ink.line };
    });
}
