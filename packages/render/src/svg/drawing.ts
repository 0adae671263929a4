import { extentOf } from "../page/extent.js";
import { textWidth } from "../page/labels.js";
import { discsOf } from "../page/page.js";
import { containerStrokes } from "../page/strokes.js";
import { ballsOf, firstView, type Scene } from "../scene/scene.js";
import { type Block, fontSize } from "./block.js";
import { crop, drawContacts, drawStrokes } from "./container.js";
import { withoutHidden } from "./hidden.js";
import { measureOf } from "./measure.js";
import { drawSizeMark, markRoom } from "./size-mark.js";
import { drawLabels, drawShading, drawSpheres } from "./spheres.js";

const mostWidth = 620;
const mostHeight = 680;

/** The far side of the container, the spheres, the near side, and the size. */
export function drawPacking(scene: Scene, isBare: boolean): Block {
  const view = firstView(scene);
  const balls = ballsOf(scene);
  const extent = extentOf(scene, balls, view);
  const { left, right, bottom, top } = extent;
  const zoom = Math.min(mostWidth / (right - left), mostHeight / (top - bottom));
  const [width, height] = [zoom * (right - left), zoom * (top - bottom)];
  const measure = isBare ? undefined : measureOf(scene);
  const [beside, below] = measure?.levels === "radius" ? [0, markRoom] : [measure ? markRoom : 0, 0];
  // A shallow container leaves room for the text that runs up its side.
  const padding = Math.max(0, fontSize * textWidth(measure?.caption ?? "") - height) / 2;
  const page = { view, zoom, x: beside - zoom * left, y: padding + zoom * top };

  const discs = withoutHidden(discsOf(balls, page), beside + width, padding + height);
  const { behind, ahead } = containerStrokes(scene, scene, page);
  const mark = measure ? drawSizeMark(scene, measure, page, beside, padding + height) : { behind: [], ahead: [] };
  const parts = [
    ...drawShading(scene),
    ...drawStrokes(behind),
    ...mark.behind,
    crop(extent, page, drawSpheres(scene, discs)),
    ...drawStrokes(ahead, "container"),
    ...drawContacts(scene, 0, page),
    ...mark.ahead,
    crop(extent, page, drawLabels(scene, discs)),
  ];
  return { width: beside + width, height: height + 2 * padding + below, parts };
}
