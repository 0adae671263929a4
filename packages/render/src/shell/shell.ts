import type { Container } from "@phipack/core";
import type { Frame } from "../scene/frame.js";
import { times } from "../vector.js";
import { clip, type Mesh } from "./mesh.js";
import { createProbe, type Probe } from "./probe.js";
import { sheet } from "./sheet.js";
import { surface } from "./surface.js";

const trim = (mesh: Mesh, probe: Probe): Mesh => clip(mesh, probe(mesh.points).distances);

/** The container's surface, from nothing but its walls' distances: each wall, less what the others cut off. */
export function createShell({ dimension, walls }: Container, size: number, frame: Frame, cells: number): Mesh[] {
  const probes = walls.map((wall) => createProbe(wall, size, frame));
  // A little more than the container's box, so that every wall is crossed.
  const half = times(frame.half, 1.013);
  const sheetCells = walls.every((wall) => wall.flat) ? 1 : 2 * cells;
  if (dimension === 2) return [probes.reduce(trim, sheet([0, -1, 0], 0, half, sheetCells))];
  return probes.map((probe, at) => {
    const middle = probe([[0, 0, 0]]);
    const whole = walls[at].flat
      ? sheet(middle.normal(0), middle.distances[0], half, sheetCells)
      : surface(probe, half, cells);
    return probes.filter((other) => other !== probe).reduce(trim, whole);
  });
}
