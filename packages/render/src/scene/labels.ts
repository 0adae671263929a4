import type { Disc } from "./page.js";
import { textOn } from "./palette.js";
import type { Scene } from "./scene.js";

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
  return discs.flatMap(({ index, x, y, r }, depth) => {
    const content = spheres[index].label;
    if (!content) return [];
    const width = textWidth(content);
    const size = Math.min(largestSize, (1.8 * r) / Math.hypot(width, 1));
    const beyond = (offset: number, length: number): number => Math.max(0, Math.abs(offset) - (size * length) / 2);
    const covers = (other: Disc, otherDepth: number): boolean =>
      otherDepth > depth && beyond(other.x - x, width) ** 2 + beyond(other.y - y, 1) ** 2 < other.r ** 2;
    if (size < smallestSize || (!flat && discs.some(covers))) return [];
    return [{ content, x, y: y + 0.35 * size, size, fill: textOn(palette.colors[palette.shades[index]], isPale) }];
  });
}
