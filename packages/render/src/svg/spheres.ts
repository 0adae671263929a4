import { type Attributes, element, text } from "../markup.js";
import { hatchOf } from "../page/hatch.js";
import { labelsOf } from "../page/labels.js";
import { type Disc, ringPath } from "../page/page.js";
import { css, ink, paintsOf, pale, shadeOf } from "../scene/palette.js";
import { isPinnedIn, type Scene } from "../scene/scene.js";

export const drawHatch = (disc: Disc): string =>
  element("path", { d: hatchOf(disc), stroke: ink.faint, "stroke-width": 0.8 });

/** Light from the upper left. The ids hold the colour, so that several pictures can share one page. */
export function drawShading({ flat, palette }: Scene): string[] {
  if (flat) return [];
  const stops = [
    [0, 0.62],
    [0.3, 0.14],
    [0.7, -0.12],
    [1, -0.42],
  ];
  const gradients = paintsOf(palette).map((color) =>
    element(
      "radialGradient",
      { id: `shade-${css(color).slice(1)}`, cx: 0.42, cy: 0.4, r: 0.64, fx: 0.33, fy: 0.28 },
      stops.map(([offset, tint]) => element("stop", { offset, "stop-color": css(color, tint) })),
    ),
  );
  return [element("defs", {}, gradients)];
}

export function drawSpheres(scene: Scene, discs: readonly Disc[]): string {
  const { flat, palette, contacts } = scene;
  const styles = paintsOf(palette).map((color) => ({
    fill: flat ? css(color) : `url(#shade-${css(color).slice(1)})`,
    stroke: css(color, -0.5),
  }));
  const circles = discs.flatMap((disc) => {
    const { index, x, y, r, hole } = disc;
    // The line lies within the sphere, so that touching spheres do not seem to overlap.
    const line = Math.min(flat ? 0.8 : 0.5, r / 8, (r - (hole ?? 0)) / 2);
    const shape: Attributes = hole ? { d: ringPath(disc, line) } : { cx: x, cy: y, r: Math.max(r - line / 2, 0.05) };
    const isPinned = isPinnedIn(scene, index);
    const circle = element(hole ? "path" : "circle", {
      ...shape,
      "stroke-width": line,
      ...styles[shadeOf(palette, disc)],
      ...(hole && { class: "ring" }),
      ...((isPinned || disc.isImage) && { class: disc.isImage ? "image" : "pinned" }),
    });
    return isPinned && flat && !hole ? [circle, drawHatch(disc)] : circle;
  });
  return element("g", { class: "spheres", ...(contacts.length > 0 && { opacity: pale }) }, circles);
}

export function drawLabels(scene: Scene, discs: readonly Disc[]): string {
  const labels = labelsOf(scene, discs, scene.contacts.length > 0).map(({ content, x, y, size, fill }) =>
    text(content, { x, y, "font-size": size, fill }),
  );
  return element("g", { class: "labels", "text-anchor": "middle" }, labels);
}
