import type { PlacedSphere } from "@phipack/core";
import type { PlanSummary, Summary } from "@phipack/core/internal";
import { createContainer } from "@phipack/geometry";
import { periodsOf } from "@phipack/geometry/internal";
import { createShell } from "../shell/shell.js";
import { createCaptions, nameLayouts } from "../words/captions.js";
import { atOneScale, createFrame } from "./frame.js";
import { createPalette } from "./palette.js";
import type { Scene, Shell, ShownSphere } from "./scene.js";

/** Cells along each side of the grid on which curved walls are traced. */
const cells = { screen: 22, print: 36 } as const;

export type Medium = keyof typeof cells;

function createShells({ model }: Summary, sizes: ReadonlyMap<number, number>, medium: Medium): Shell[] {
  const { dimension, isPeriodic } = model.space;
  const shapes = Array.from(sizes, ([binType, size]) => {
    const { problem, container: plugin } = model.binTypes[binType];
    // The faces of a periodic cell are no walls, but they are drawn.
    const container = createContainer({ container: problem.container, dimension }, plugin);
    const periods = periodsOf(problem, plugin, size)?.map((period, k) => (k < 2 || k === dimension - 1 ? period : 0));
    return { container, size, periods: periods && [...periods] };
  });
  const own = shapes.map(({ container, size }) => createFrame(container, size));
  return atOneScale(own, dimension === 2 && !isPeriodic).map((frame, at) => {
    const { container, size, periods } = shapes[at];
    return { periods, frame, walls: createShell(container, size, frame, cells[medium]) };
  });
}

/** The spheres of the first copy of each layout, and the pinned ones. */
function showSpheres({ solution, model }: Summary, { layoutOf, rows, hosts }: PlanSummary): ShownSphere[] {
  const isHost = new Set(hosts);
  const shown: ShownSphere[] = [];
  const show = (sphere: PlacedSphere, number: number): void => {
    const [{ bin = 0 }, { hole }] = [sphere, model.itemTypes[rows[number]]];
    const layout = layoutOf[bin];
    if (layout.bins[0] !== bin) return;
    const isSame = hole === 0 && number === shown.length && bin === layout.number - 1;
    const ring = hole > 0 && { hole, isHost: isHost.has(number) };
    shown.push(isSame ? sphere : { ...sphere, bin: layout.number - 1, number, ...ring });
  };
  solution.spheres.forEach(show);
  return shown;
}

/** A scene without contacts. */
export function createScene(summary: Summary, plan: PlanSummary, medium: Medium): Scene {
  const { model, result, solution } = summary;
  const sizes = new Map(result.layouts.map(({ binType, size }) => [binType, size]));
  const [shell, ...otherShells] = createShells(summary, sizes, medium);
  const spheres = showSpheres(summary, plan);
  const isPinned = plan.rows.map((row) => model.problem.spheres[row].center !== undefined);
  const palette = createPalette(solution.spheres, isPinned);
  const shades = spheres.map(({ number }, at) => palette.shades[number ?? at]);
  const binTypes = [...sizes.keys()];
  const names = model.objective.supply > 1 ? nameLayouts(summary, plan) : [];
  return {
    ...shell,
    flat: model.space.dimension === 2,
    size: result.layouts[0].size,
    spheres,
    otherShells,
    contacts: [],
    panels: names.map((own, at) => ({ shell: binTypes.indexOf(plan.layouts[at].binType), names: own })),
    palette: { ...palette, shades, hasImages: shell.periods !== undefined },
    captions: createCaptions(summary, plan),
  };
}
