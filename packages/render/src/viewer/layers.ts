// The stage is three canvases: the container's far side, the spheres, and all that lies in front of them.
import type { Camera } from "three";
import { labelsOf } from "../scene/labels.js";
import { type Disc, discsOf, type Page, pathOf } from "../scene/page.js";
import { css, ink, pale } from "../scene/palette.js";
import type { Ball, Scene } from "../scene/scene.js";
import { bordersFacing } from "../shell/mesh.js";
import { dot, times, type Vector } from "../vector.js";
import type { Cut } from "./cut.js";
import { make } from "./dom.js";
import { createSolidSpheres, type SolidSpheres } from "./solid-spheres.js";

/** One frame of the viewer. */
export interface Sight {
  readonly scene: Scene;
  readonly balls: readonly Ball[];
  readonly page: Page;
  readonly camera: Camera;
  readonly cut: Cut;
  readonly withContacts: boolean;
}

export interface Layers {
  draw(sight: Sight): void;
  dispose(): void;
}

function clear(canvas: HTMLCanvasElement): CanvasRenderingContext2D {
  canvas.width = canvas.clientWidth * devicePixelRatio;
  canvas.height = canvas.clientHeight * devicePixelRatio;
  const context = canvas.getContext("2d") as CanvasRenderingContext2D;
  context.scale(devicePixelRatio, devicePixelRatio);
  return Object.assign(context, { lineJoin: "round", textAlign: "center" });
}

function stroke(context: CanvasRenderingContext2D, path: Path2D, strokeStyle: string, lineWidth: number): void {
  Object.assign(context, { strokeStyle, lineWidth }).stroke(path);
}

function drawDiscs(context: CanvasRenderingContext2D, { palette }: Scene, discs: readonly Disc[]): void {
  const styles = palette.colors.map((color) => ({ fillStyle: css(color), strokeStyle: css(color, -0.5) }));
  for (const { index, x, y, r } of discs) {
    const lineWidth = Math.min(0.8, r / 8);
    Object.assign(context, styles[palette.shades[index]], { lineWidth });
    context.beginPath();
    context.arc(x, y, r - lineWidth / 2, 0, 2 * Math.PI);
    context.fill();
    if (r > 2) context.stroke();
  }
}

export function createLayers(stage: HTMLElement): Layers {
  const [back, middle, front] = [make("canvas"), make("canvas"), make("canvas")];
  stage.prepend(back, middle, front);
  let solid: SolidSpheres | undefined;
  let loaded: readonly Ball[] | undefined;

  return {
    draw({ scene, balls, page, camera, cut, withContacts }) {
      const [behind, ahead] = [clear(back), clear(front)];
      const outline = (direction: Vector): Path2D =>
        new Path2D(pathOf(bordersFacing(scene.walls, direction), page, "Z"));
      const far = outline(page.view.toward);
      behind.fillStyle = ink.wash;
      behind.fill(far);
      stroke(behind, far, ink.faint, 0.8);

      // WebGL starts with the first packing that needs it. Without it, spheres are flat discs in depth order.
      if (!scene.flat) solid ??= createSolidSpheres(middle);
      const spheres = scene.flat ? undefined : solid;
      const isKept = (point: Vector): boolean => dot(point, cut.normal) <= cut.offset;
      const isOnStage = ({ x, y, r }: Disc): boolean =>
        x + r > 0 && y + r > 0 && x - r < front.width && y - r < front.height;
      // What a cut leaves of a sphere need not lie under its centre, where the label goes.
      const needsDiscs = !spheres || (!cut.isOn && scene.spheres.some((sphere) => sphere.label));
      const kept = needsDiscs ? balls.filter((ball) => isKept(ball.center)) : [];
      const discs = discsOf(kept, page).filter(isOnStage);
      behind.globalAlpha = withContacts ? pale : 1;
      middle.style.opacity = String(spheres ? behind.globalAlpha : 0);
      if (spheres) {
        if (loaded !== balls) spheres.load(balls, scene.palette);
        loaded = balls;
        spheres.draw(camera, cut);
      } else drawDiscs(behind, scene, discs);

      stroke(ahead, scene.flat ? far : outline(times(page.view.toward, -1)), ink.line, 1.2);
      const contacts = withContacts ? scene.contacts.filter((ends) => ends.every(isKept)) : [];
      stroke(ahead, new Path2D(pathOf(contacts, page)), ink.contact, Math.min(1.5, 30 / Math.sqrt(contacts.length)));
      for (const { content, x, y, size, fill } of labelsOf(scene, discs, withContacts)) {
        Object.assign(ahead, { font: `${size}px system-ui, sans-serif`, fillStyle: fill }).fillText(content, x, y);
      }
    },
    dispose: () => solid?.dispose(),
  };
}
