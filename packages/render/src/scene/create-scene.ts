import type { AnyArrangement, ContainerPlugin } from "@phipack/core";
import { pinnedFlags, summarize } from "@phipack/core/internal";
import { createContainer } from "@phipack/geometry";
import { periodsOf } from "@phipack/geometry/internal";
import { createShell } from "../shell/shell.js";
import { createCaptions } from "../words/captions.js";
import { createFrame } from "./frame.js";
import { createPalette } from "./palette.js";
import type { Scene } from "./scene.js";

/** Cells along each side of the grid on which curved walls are traced. */
const cells = { screen: 22, print: 36 } as const;

export type Medium = keyof typeof cells;

/** A scene without contacts. */
export function createScene(arrangement: AnyArrangement, plugin: ContainerPlugin, medium: Medium): Scene {
  const { problem, size, spheres } = arrangement;
  const { dimension } = problem;
  // The faces of a periodic cell are no walls, but they are drawn.
  const container = createContainer({ container: problem.container, dimension }, plugin);
  const periods = periodsOf(problem, plugin, size)?.map((period, k) => (k < 2 || k === dimension - 1 ? period : 0));
  const frame = createFrame(container, size);
  const summary = summarize(arrangement, plugin);
  return {
    flat: problem.dimension === 2,
    size,
    spheres,
    periods: periods && [...periods],
    frame,
    walls: createShell(container, size, frame, cells[medium]),
    contacts: [],
    binNotes: summary.bins,
    palette: { ...createPalette(spheres, pinnedFlags(arrangement)), hasImages: periods !== undefined },
    captions: createCaptions(summary, container),
  };
}
