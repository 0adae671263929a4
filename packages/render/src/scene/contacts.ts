import { type AnyArrangement, binCount, type ContainerPlugin, type PlacedSphere } from "@phipack/core";
import { createContainer, createWallBatch } from "@phipack/geometry";
import { findContacts } from "@phipack/geometry/report";
import { type Frame, toPicture } from "./frame.js";
import type { Segment } from "./scene.js";

/** For each bin, a line for each contact: between two centres, or from a centre to the nearest point of the wall. */
export function contactSegments(arrangement: AnyArrangement, plugin: ContainerPlugin, frame: Frame): Segment[][] {
  const { problem, size, spheres } = arrangement;
  const walls = new Map(createContainer(problem, plugin).walls.map((wall) => [wall.name, wall]));
  const batch = { ...createWallBatch(problem.dimension, 1), size };
  const footOn = (wall: string, center: readonly number[]): number[] => {
    batch.centers.set(center);
    walls.get(wall)?.evaluate(batch);
    return center.map((value, k) => value - batch.phi[0] * batch.gradient[k]);
  };
  const segments = Array.from({ length: binCount(arrangement) }, (): Segment[] => []);
  for (const { spheres: touching, wall, shift } of findContacts(arrangement, plugin)) {
    const [first, second] = touching.map((index) => spheres[index]);
    // A pinned sphere says bin 0, whichever bin it touches a sphere in.
    const add = (...ends: [readonly number[], readonly number[]]): unknown =>
      segments[first.bin || second?.bin || 0].push([toPicture(frame, ends[0]), toPicture(frame, ends[1])]);
    if (!shift) add(first.center, wall === undefined ? second.center : footOn(wall, first.center));
    else {
      // Across a periodic face, each sphere touches an image of the other, and its line ends where it does.
      const toImage = second.center.map((x, k) => x + shift[k] - first.center[k]);
      const toward = ({ center, radius }: PlacedSphere, sign: number): number[] =>
        center.map((x, k) => x + (sign * toImage[k] * radius) / (first.radius + second.radius));
      add(first.center, toward(first, 1));
      add(second.center, toward(second, -1));
    }
  }
  return segments.some((lines) => lines.length > 0) ? segments : [];
}
