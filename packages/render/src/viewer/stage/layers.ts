// The stage is three canvases: the container's far side, the spheres, and all that lies in front of them.
import type { Camera } from "three";
import type { Extent } from "../../page/extent.js";
import { binLabels, labelsOf } from "../../page/labels.js";
import { type Disc, discOf, discsOf, offsetOf, type Page, pathOf, type Spot } from "../../page/page.js";
import { containerStrokes, lineWeight } from "../../page/strokes.js";
import { contactWidth, ink, pale } from "../../scene/palette.js";
import { type Ball, type Scene, shellIn, shellsOf } from "../../scene/scene.js";
import { dot, type Vector } from "../../vector.js";
import type { Cut } from "../controls/cut.js";
import { create } from "../dom.js";
import { clear, drawDiscs, drawStrokes } from "./canvas.js";
import { createSolidSpheres, type SolidSpheres } from "./solid-spheres.js";

/** One frame of the viewer. */
export interface Snapshot {
  readonly scene: Scene;
  readonly balls: readonly Ball[];
  /** What one copy of the container covers. */
  readonly cell: Extent;
  readonly page: Page;
  /** The bin on show, when the page has no grid. */
  readonly bin: number;
  readonly camera: Camera;
  readonly cut: Cut;
  readonly withContacts: boolean;
}

export interface Layers {
  draw(snapshot: Snapshot): void;
  dispose(): void;
}

/** The copies of the container that can be seen on a stage of this size, each with its offset from bin 0. */
function binsOnStage({ scene, cell, page, bin }: Snapshot, width: number, height: number): Map<number, Spot> {
  const { zoom } = page;
  if (!page.grid) return new Map([[bin, [0, 0]]]);
  const [left, top] = [page.x + zoom * cell.left, page.y - zoom * cell.top];
  const [right, bottom] = [page.x + zoom * cell.right, page.y - zoom * cell.bottom];
  const all = scene.panels.map((_, copy): [number, Spot] => [copy, offsetOf(page, copy)]);
  return new Map(all.filter(([, [x, y]]) => x + right > 0 && y + bottom > 0 && x + left < width && y + top < height));
}

export function createLayers(stage: HTMLElement): Layers {
  const [back, middle, front] = [create("canvas"), create("canvas"), create("canvas")];
  stage.prepend(back, middle, front);
  let solid: SolidSpheres | undefined;
  let loaded: readonly Ball[] | undefined;

  return {
    draw(snapshot) {
      const { scene, balls, cell, page, camera, cut, withContacts } = snapshot;
      const [behind, ahead] = [clear(back), clear(front)];
      const bins = binsOnStage(snapshot, stage.clientWidth, stage.clientHeight);
      const shells = shellsOf(scene).map((shell) => ({
        strokes: containerStrokes(scene, shell, page, page.grid ? lineWeight(page.zoom) : 1),
        offsets: [...bins].flatMap(([bin, offset]) => (shellIn(scene, bin) === shell ? [offset] : [])),
      }));
      for (const { strokes, offsets } of shells) drawStrokes(behind, strokes.behind, offsets);

      // WebGL starts with the first packing that needs it. Without it, spheres are flat discs in depth order.
      if (!scene.flat) solid ??= createSolidSpheres(middle);
      const spheres = scene.flat ? undefined : solid;
      const isKept = (point: Vector): boolean => dot(point, cut.normal) <= cut.offset;
      const isOnStage = ({ x, y, r }: Disc): boolean =>
        x + r > 0 && y + r > 0 && x - r < front.width && y - r < front.height;
      // What a cut leaves of a sphere need not lie under its centre, where the label goes.
      const needsDiscs = !spheres || (!cut.isOn && scene.spheres.some((sphere) => sphere.label));
      const kept = needsDiscs ? balls.filter((ball) => isKept(ball.center)) : [];
      const discs = (scene.flat ? kept.map((ball) => discOf(ball, page)) : discsOf(kept, page)).filter(isOnStage);
      behind.globalAlpha = withContacts ? pale : 1;
      middle.style.opacity = String(spheres ? behind.globalAlpha : 0);
      if (spheres) {
        if (loaded !== balls) spheres.load(balls, scene.palette);
        loaded = balls;
        spheres.draw(camera, cut, page.grid);
      } else drawDiscs(behind, scene, discs);

      for (const { strokes, offsets } of shells) drawStrokes(ahead, strokes.ahead, offsets);
      for (const [bin, offset] of withContacts ? bins : []) {
        const lines = scene.contacts[bin].filter((ends) => ends.every(isKept));
        const line = [ink.contact, contactWidth(lines.length * bins.size)] as const;
        drawStrokes(ahead, [{ d: pathOf(lines, page), line }], [offset]);
      }
      const labels = [...labelsOf(scene, discs, withContacts), ...binLabels(scene, page, cell)];
      for (const { content, x, y, size, fill } of labels) {
        Object.assign(ahead, { font: `${size}px system-ui, sans-serif`, fillStyle: fill }).fillText(content, x, y);
      }
    },
    dispose: () => solid?.dispose(),
  };
}
