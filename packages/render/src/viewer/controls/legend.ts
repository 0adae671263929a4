import { formatCount } from "@phipack/core/internal";
import { css, imageOf, pinColor } from "../../scene/palette.js";
import type { Scene } from "../../scene/scene.js";
import { legendTexts } from "../../words/captions.js";
import { create } from "../dom.js";

/** The legend as a row: swatches with counts when the sizes are few, and otherwise a colour bar. */
export function legendItems({ captions, palette }: Scene): HTMLElement[] {
  const { heading, rows } = legendTexts(captions, palette);
  const colors = palette.colors.map((color) => css(color));
  const key = (kind: string, background: string): HTMLElement => {
    const element = create("i", { className: kind });
    element.style.background = background;
    return element;
  };
  const items = palette.counts
    ? rows.map((row, at) => create("span", {}, key("swatch", colors[colors.length - 1 - at]), row))
    : [create("span", {}, rows[rows.length - 1], key("bar", `linear-gradient(to right, ${colors.join()})`), rows[0])];
  const pins = create("span", {}, key("swatch", css(pinColor)), `pinned × ${formatCount(palette.pinned)}`);
  const image = imageOf(palette.colors.at(colors.length / 2) ?? pinColor);
  return [
    ...(items.length > 0 ? [create("span", {}, heading)] : []),
    ...items,
    ...(palette.pinned > 0 ? [pins] : []),
    ...(palette.hasImages ? [create("span", {}, key("swatch", css(image)), "periodic image")] : []),
  ];
}
