import { element } from "../markup.js";
import type { extentOf } from "../page/extent.js";
import { discsOf, type Page } from "../page/page.js";
import { containerStrokes, lineWeight } from "../page/strokes.js";
import { type Ball, type Scene, shellsOf } from "../scene/scene.js";
import type { Block } from "./block.js";
import { crop, drawContacts, drawStrokes } from "./container.js";
import { withoutHidden } from "./hidden.js";
import { drawLabels, drawShading, drawSpheres } from "./spheres.js";

type Cell = ReturnType<typeof extentOf>;

/** A name for some markup, so that several pictures can share one page. */
function idOf(parts: readonly string[]): string {
  let hash = 0;
  for (const letter of parts.join("")) hash = (Math.imul(hash, 31) + letter.charCodeAt(0)) >>> 0;
  return `part-${hash.toString(36)}`;
}

/**
 * A block for each layout, which covers the cell of its shell. They refer to `shared`, where each container is written
 * once, however intricate.
 */
export function drawPanels(
  scene: Scene,
  balls: readonly Ball[],
  { view, zoom }: Pick<Page, "view" | "zoom">,
  cells: readonly Cell[],
): { shared: string[]; blocks: Block[] } {
  const pages = cells.map(({ left, top }) => ({ view, zoom, x: -zoom * left, y: zoom * top }));
  const sides = shellsOf(scene).map((shell, at) => {
    const { behind, ahead } = containerStrokes(scene, shell, pages[at], lineWeight(zoom));
    return [drawStrokes(behind), drawStrokes(ahead, "container")].map((parts) => ({ id: idOf(parts), parts }));
  });
  const contents = scene.panels.map((): Ball[] => []);
  for (const ball of balls) contents[ball.bin].push(ball);
  const blocks = scene.panels.map(({ shell }, panel) => {
    const [cell, page] = [cells[shell], pages[shell]];
    const [width, height] = [zoom * (cell.right - cell.left), zoom * (cell.top - cell.bottom)];
    const all = discsOf(contents[panel], page);
    const discs = scene.flat ? all : withoutHidden(all, width, height);
    const [spheres, labels] = [drawSpheres, drawLabels].map((draw) => crop(cell, page, draw(scene, discs)));
    const [behind, ahead] = sides[shell].map(({ id }) => element("use", { href: `#${id}` }));
    return { width, height, parts: [behind, spheres, ahead, ...drawContacts(scene, panel, page), labels] };
  });
  const groups = Array.from(new Map(sides.flat().map(({ id, parts }) => [id, parts])), ([id, parts]) =>
    element("g", { id }, parts),
  );
  return { shared: [...drawShading(scene), element("defs", {}, groups)], blocks };
}
