import { element, pixels, text } from "../markup.js";
import { textWidth } from "../page/labels.js";

export const fontSize = 13;

/** A piece of the picture, drawn from its own upper left corner. */
export interface Block {
  readonly width: number;
  readonly height: number;
  readonly parts: readonly string[];
}

export function place({ parts }: Block, x: number, y: number): string {
  return element("g", { transform: `translate(${pixels(x)} ${pixels(y)})` }, parts);
}

/** Cuts a text off with an ellipsis where it would pass this width. */
export function shorten(content: string, width: number, size: number): string {
  if (size * textWidth(content) <= width) return content;
  let kept = "";
  for (const letter of content) {
    if (size * textWidth(`${kept}${letter}…`) > width) break;
    kept += letter;
  }
  return `${kept}…`;
}

/** Joins pieces of text into lines no wider than `width`. What the last line cannot hold is cut off. */
export function paragraph(
  pieces: readonly string[],
  joint: string,
  width: number,
  size: number = fontSize,
  mostLines: number = Infinity,
): Block {
  const lines: string[] = [];
  for (const piece of pieces) {
    const joined = `${lines.at(-1)}${joint}${piece}`;
    if (lines.length > 0 && size * textWidth(joined) <= width) lines[lines.length - 1] = joined;
    else if (lines.length < mostLines) lines.push(shorten(piece, width, size));
    else {
      lines[lines.length - 1] = shorten(joined, width, size);
      break;
    }
  }
  const parts = lines.map((line, at) => text(line, { y: size * (1 + 1.5 * at), "font-size": size }));
  return { width, height: 1.5 * size * lines.length, parts };
}
