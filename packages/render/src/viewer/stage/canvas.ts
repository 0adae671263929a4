import { hatchOf } from "../../page/hatch.js";
import { type Disc, ringPath } from "../../page/page.js";
import type { Stroke } from "../../page/strokes.js";
import { css, ink, paintsOf, shadeOf } from "../../scene/palette.js";
import { isPinnedIn, type Scene } from "../../scene/scene.js";

/** Empties a canvas, and gives it as many pixels as the screen has there. */
export function clear(canvas: HTMLCanvasElement): CanvasRenderingContext2D {
  canvas.width = canvas.clientWidth * devicePixelRatio;
  canvas.height = canvas.clientHeight * devicePixelRatio;
  const context = canvas.getContext("2d") as CanvasRenderingContext2D;
  context.scale(devicePixelRatio, devicePixelRatio);
  return Object.assign(context, { lineJoin: "round", textAlign: "center" });
}

/** Draws the strokes once at each of these offsets. */
export function drawStrokes(
  context: CanvasRenderingContext2D,
  strokes: readonly Stroke[],
  offsets: readonly (readonly [number, number])[],
): void {
  for (const { d, fill, opacity = 1, line, dash = [] } of strokes) {
    const path = new Path2D(d);
    for (const [x, y] of offsets) {
      context.save();
      context.translate(x, y);
      context.setLineDash(dash);
      if (fill) Object.assign(context, { fillStyle: fill, globalAlpha: opacity }).fill(path);
      if (line) Object.assign(context, { strokeStyle: line[0], lineWidth: line[1] }).stroke(path);
      context.restore();
    }
  }
}

export function drawDiscs(context: CanvasRenderingContext2D, scene: Scene, discs: readonly Disc[]): void {
  const { palette } = scene;
  const styles = paintsOf(palette).map((color) => ({ fillStyle: css(color), strokeStyle: css(color, -0.5) }));
  let style: object | undefined;
  for (const disc of discs) {
    const { index, x, y, r, hole } = disc;
    const own = styles[shadeOf(palette, disc)];
    if (own !== style) Object.assign(context, own);
    style = own;
    if (hole) {
      context.lineWidth = Math.min(0.8, r / 8, (r - hole) / 2);
      const path = new Path2D(ringPath(disc, context.lineWidth));
      context.fill(path);
      context.stroke(path);
      continue;
    }
    // Below a pixel or two, a square of the same area looks the same and is far quicker.
    if (r < 1.2) {
      context.fillRect(x - 0.886 * r, y - 0.886 * r, 1.772 * r, 1.772 * r);
      continue;
    }
    context.lineWidth = Math.min(0.8, r / 8);
    context.beginPath();
    context.arc(x, y, r - context.lineWidth / 2, 0, 2 * Math.PI);
    context.fill();
    if (r > 2) context.stroke();
    if (!isPinnedIn(scene, index)) continue;
    Object.assign(context, { strokeStyle: ink.faint }).stroke(new Path2D(hatchOf(disc)));
    style = undefined;
  }
}
