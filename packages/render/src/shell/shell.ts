import type { Container } from "@phipack/core";
import { containerOutline } from "@phipack/geometry/internal";
import { type Frame, toPicture } from "../scene/frame.js";
import { times, type Vector } from "../vector.js";
import { facetsOf } from "./facets.js";
import { clip, type Mesh } from "./mesh.js";
import { createProbe, type Probe } from "./probe.js";
import { sheet } from "./sheet.js";
import { surface } from "./surface.js";

const trim = (mesh: Mesh, probe: Probe): Mesh => clip(mesh, probe(mesh.points).distances);

/** A 2D container as one wall behind the circles, with a face for each loop of its outline. */
function region(container: Container, size: number, frame: Frame): Mesh {
  const points: Vector[] = [];
  const faces = containerOutline(container, size).map((loop) =>
    loop.map((at) => points.push(toPicture(frame, at)) - 1),
  );
  return { points, normals: points.map(() => [0, -1, 0]), faces };
}

/** The container's surface. Unless it is drawn, it comes from distances alone: each wall, less what the others cut off. */
export function createShell(container: Container, size: number, frame: Frame, cells: number): Mesh[] {
  if (container.dimension === 2) return [region(container, size, frame)];
  const { boundary } = container;
  const walls = container.walls.filter(({ isSecondary }) => !isSecondary);
  if (boundary && container.dimension === 3) return [facetsOf(boundary, size, frame)];
  const probes = walls.map((wall) => createProbe(wall, size, frame));
  // A little more than the container's box, so that every wall is crossed.
  const half = times(frame.half, 1.013);
  const sheetCells = walls.every((wall) => wall.flat) ? 1 : 2 * cells;
  return probes.map((probe, at) => {
    const middle = probe([[0, 0, 0]]);
    const whole = walls[at].flat
      ? sheet(middle.normal(0), middle.distances[0], half, sheetCells)
      : surface(probe, half, cells);
    return probes.filter((other) => other !== probe).reduce(trim, whole);
  });
}
