import { element, text } from "../markup.js";
import { extentOf } from "../page/extent.js";
import { fitGrid } from "../page/grid.js";
import { binLabels, captionHeight } from "../page/labels.js";
import { discsOf, offsetOf } from "../page/page.js";
import { containerStrokes, lineWeight } from "../page/strokes.js";
import { type Ball, ballsOf, firstView, type Scene } from "../scene/scene.js";
import { type Block, place } from "./block.js";
import { crop, drawContacts, drawStrokes } from "./container.js";
import { withoutHidden } from "./hidden.js";
import { drawLabels, drawShading, drawSpheres } from "./spheres.js";

/** The page grows slowly with the number of containers, up to this width. */
const [leastWidth, mostWidth] = [620, 1800];

/** A name for some markup, so that several pictures can share one page. */
function idOf(parts: readonly string[]): string {
  let hash = 0;
  for (const letter of parts.join("")) hash = (Math.imul(hash, 31) + letter.charCodeAt(0)) >>> 0;
  return `part-${hash.toString(36)}`;
}

/** The copies of the container in rows, each with its number. The container is written once, however intricate. */
export function drawBins(scene: Scene): Block {
  const view = firstView(scene);
  const balls = ballsOf(scene);
  const count = scene.binNotes.length;
  const cell = extentOf(scene, balls, view);
  const room = Math.min(mostWidth, leastWidth * count ** 0.2);
  const grid = fitGrid(count, cell, room, 0.8 * room, captionHeight);
  const { left, right, bottom, top } = grid.extent;
  const zoom = Math.min(room / (right - left), (0.8 * room) / (top - bottom));
  const page = { view, zoom, x: -zoom * left, y: zoom * top };
  const [width, height] = [zoom * (cell.right - left), zoom * (top - cell.bottom)];

  const strokes = containerStrokes(scene, page, lineWeight(zoom));
  const sides = [drawStrokes(strokes.behind), drawStrokes(strokes.ahead, "container")];
  const ids = sides.map(idOf);
  const [behind, ahead] = ids.map((id) => element("use", { href: `#${id}` }));
  const contents = Array.from({ length: count }, (): Ball[] => []);
  for (const ball of balls) contents[ball.bin].push(ball);
  const copies = contents.map((inside, bin) => {
    const discs = withoutHidden(discsOf(inside, page), width, height);
    const [spheres, labels] = [drawSpheres, drawLabels].map((draw) => crop(cell, page, draw(scene, discs)));
    const parts = [behind, spheres, ahead, ...drawContacts(scene, bin, page), labels];
    return place({ width, height, parts }, ...offsetOf({ ...page, grid }, bin));
  });
  const numbers = binLabels(scene, { ...page, grid }, cell).map(({ content, x, y, size }) =>
    text(content, { x, y, "font-size": size }),
  );
  const parts = [
    ...drawShading(scene),
    element(
      "defs",
      {},
      sides.map((side, at) => element("g", { id: ids[at] }, side)),
    ),
    ...copies,
    element("g", { class: "bins", "text-anchor": "middle" }, numbers),
  ];
  return { width: zoom * (right - left), height: zoom * (top - bottom), parts };
}
