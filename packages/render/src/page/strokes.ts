import { ink } from "../scene/palette.js";
import type { Scene, Shell } from "../scene/scene.js";
import { isFaceted, viewFacets } from "../shell/facets.js";
import { bordersFacing } from "../shell/mesh.js";
import { times, type Vector } from "../vector.js";
import { type Page, pathOf } from "./page.js";

/** A path for SVG or a canvas, filled by the nonzero rule. */
export interface Stroke {
  readonly d: string;
  readonly fill?: string;
  readonly opacity?: number;
  readonly line?: readonly [color: string, width: number];
  readonly dash?: readonly number[];
}

/** Lines are thinner where many copies of the container share a page at this zoom. */
export const lineWeight = (zoom: number): number => Math.min(1, Math.sqrt(zoom / 200));

/** The sides of a periodic cell in 2D: dashed where they repeat, and solid where they are walls. */
function cellSides({ walls, frame, periods = [] }: Shell, page: Page, width: number): Stroke[] {
  const edges = bordersFacing(walls, page.view.toward).flatMap((loop) =>
    loop.map((point, at) => [point, loop[(at + 1) % loop.length]]),
  );
  const repeats = ([from, to]: Vector[]): boolean =>
    [0, 2].some((axis, k) => periods[k] > 0 && Math.abs(Math.abs(from[axis] + to[axis]) / frame.half[axis] - 2) < 1e-6);
  const [faces, solid] = [edges.filter(repeats), edges.filter((edge) => !repeats(edge))];
  return [
    { d: pathOf(faces, page), line: [ink.line, width], dash: [6, 4] },
    { d: pathOf(solid, page), line: [ink.line, width] },
  ];
}

/** One copy of the container on a page: what goes behind the spheres, and what goes in front. `weight` scales lines. */
export function containerStrokes(
  { flat }: Scene,
  shell: Shell,
  page: Page,
  weight: number = 1,
): { behind: Stroke[]; ahead: Stroke[] } {
  const { walls, periods } = shell;
  const farLine = [ink.faint, 0.8 * weight] as const;
  if (isFaceted(walls)) {
    const { shading, farLines, nearLines } = viewFacets(walls[0], page.view);
    const layers = shading.map((loops) => pathOf(loops, page, "Z"));
    return {
      behind: [
        { d: layers[0], fill: ink.wash },
        { d: pathOf(farLines, page), line: farLine },
      ],
      ahead: [
        ...layers.filter(Boolean).map((d, at) => ({ d, fill: ink.glass, opacity: at === 0 ? 0.07 : 0.03 })),
        { d: pathOf(nearLines, page), line: [ink.line, weight * Math.min(1, 2500 / nearLines.length)] },
      ],
    };
  }
  const far = pathOf(bordersFacing(walls, page.view.toward), page, "Z");
  if (flat && periods) return { behind: [{ d: far, fill: ink.wash }], ahead: cellSides(shell, page, 1.2 * weight) };
  const near = flat ? far : pathOf(bordersFacing(walls, times(page.view.toward, -1)), page, "Z");
  return { behind: [{ d: far, fill: ink.wash, line: farLine }], ahead: [{ d: near, line: [ink.line, 1.2 * weight] }] };
}
