import type { Container, Wall } from "@phipack/core";
import { createWallBatch } from "@phipack/geometry";
import { type Frame, shown } from "../scene/frame.js";
import { clip, type Mesh } from "./mesh.js";
import { type Probe, sheet, surface } from "./surface.js";

/** Measures from points of the picture. Axes that it does not show are held at the container's middle. */
function probeOf(wall: Wall, size: number, { middle, scale }: Frame): Probe {
  const n = middle.length;
  return (points) => {
    const batch = { ...createWallBatch(n, points.length), size };
    for (const [at, [x, y, z]] of points.entries()) {
      batch.centers.set(middle, at * n);
      batch.centers[at * n] += scale * x;
      batch.centers[at * n + 1] += scale * y;
      batch.centers[at * n + n - 1] += scale * z;
    }
    wall.evaluate(batch);
    return { distances: Array.from(batch.phi), normal: (at) => shown(batch.gradient.subarray(at * n, (at + 1) * n)) };
  };
}

/** The container's surface, from nothing but its walls' distances: each wall, less what the others cut off. */
export function createShell(container: Container, size: number, frame: Frame, cells: number): Mesh[] {
  const probes = container.walls.map((wall) => probeOf(wall, size, frame));
  const trim = (mesh: Mesh, probe: Probe): Mesh => clip(mesh, probe(mesh.points).distances);
  const isPolyhedron = container.walls.every((wall) => wall.flat);
  if (container.dimension === 2) return [probes.reduce(trim, sheet(frame.half, isPolyhedron ? 2 : 3 * cells))];
  return probes.map((probe) =>
    probes.filter((other) => other !== probe).reduce(trim, surface(probe, frame.half, isPolyhedron ? 2 : cells)),
  );
}
