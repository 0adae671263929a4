import { element, text } from "../markup.js";
import { extentOf } from "../page/extent.js";
import { fitGrid } from "../page/grid.js";
import { binLabels, captionHeight } from "../page/labels.js";
import { offsetOf } from "../page/page.js";
import { ballsOf, firstView, type Scene, shellsOf } from "../scene/scene.js";
import { type Block, place } from "./block.js";
import { drawPanels } from "./panels.js";

/** The page grows slowly with the number of layouts, up to this width. */
const [leastWidth, mostWidth] = [620, 1800];

/** The distinct layouts in rows, each with its name. */
export function drawBins(scene: Scene): Block {
  const view = firstView(scene);
  const balls = ballsOf(scene);
  const count = scene.panels.length;
  const cell = extentOf(scene, balls, view);
  const room = Math.min(mostWidth, leastWidth * count ** 0.2);
  const grid = fitGrid(count, cell, room, 0.8 * room, captionHeight);
  const { left, right, bottom, top } = grid.extent;
  const zoom = Math.min(room / (right - left), (0.8 * room) / (top - bottom));
  const page = { view, zoom, x: -zoom * left, y: zoom * top, grid };
  const { shared, blocks } = drawPanels(
    scene,
    balls,
    page,
    shellsOf(scene).map(() => cell),
  );
  const names = binLabels(scene, page, cell).map(({ content, x, y, size }) =>
    text(content, { x, y, "font-size": size }),
  );
  const parts = [
    ...shared,
    ...blocks.map((block, panel) => place(block, ...offsetOf(page, panel))),
    element("g", { class: "bins", "text-anchor": "middle" }, names),
  ];
  return { width: zoom * (right - left), height: zoom * (top - bottom), parts };
}
