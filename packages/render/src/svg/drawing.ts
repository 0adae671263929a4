import { element } from "../markup.js";
import { extentOf } from "../scene/extent.js";
import { textWidth } from "../scene/labels.js";
import { discsOf, pathOf } from "../scene/page.js";
import { ink } from "../scene/palette.js";
import { ballsOf, firstView, type Scene } from "../scene/scene.js";
import { bordersFacing } from "../shell/mesh.js";
import { times } from "../vector.js";
import { type Block, fontSize } from "./block.js";
import { withoutHidden } from "./hidden.js";
import { measureOf } from "./measure.js";
import { drawSizeMark, markRoom } from "./size-mark.js";
import { drawLabels, drawShading, drawSpheres } from "./spheres.js";

const mostWidth = 620;
const mostHeight = 680;

/** The far side of the container, the spheres, the near side, and the size. */
export function drawPacking(scene: Scene): Block {
  const view = firstView(scene);
  const balls = ballsOf(scene);
  const { left, right, bottom, top } = extentOf(scene, balls, view);
  const zoom = Math.min(mostWidth / (right - left), mostHeight / (top - bottom));
  const [width, height] = [zoom * (right - left), zoom * (top - bottom)];
  const measure = measureOf(scene);
  const [beside, below] = measure.levels === "radius" ? [0, markRoom] : [markRoom, 0];
  // A shallow container leaves room for the text that runs up its side.
  const padding = Math.max(0, fontSize * textWidth(measure.caption) - height) / 2;
  const page = { view, zoom, x: beside - zoom * left, y: padding + zoom * top };

  const discs = withoutHidden(discsOf(balls, page), beside + width, padding + height);
  const far = pathOf(bordersFacing(scene.walls, view.toward), page, "Z");
  const near = scene.flat ? far : pathOf(bordersFacing(scene.walls, times(view.toward, -1)), page, "Z");
  const stroke = { "stroke-linejoin": "round", "stroke-linecap": "round" };
  const contactWidth = Math.min(1.5, 30 / Math.sqrt(scene.contacts.length));
  const contacts = { d: pathOf(scene.contacts, page), stroke: ink.contact, "stroke-width": contactWidth };
  const parts = [
    ...(scene.flat ? [] : [drawShading(scene.palette)]),
    element("path", { d: far, fill: ink.wash, stroke: ink.faint, "stroke-width": 0.8, ...stroke }),
    drawSizeMark(scene, measure, page, beside, padding + height),
    drawSpheres(scene, discs),
    element("path", { class: "container", d: near, fill: "none", stroke: ink.line, "stroke-width": 1.2, ...stroke }),
    ...(scene.contacts.length > 0 ? [element("path", { class: "contacts", ...contacts, ...stroke })] : []),
    drawLabels(scene, discs),
  ];
  return { width: beside + width, height: height + 2 * padding + below, parts };
}
