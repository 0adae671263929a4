import type { Arrangement, ContainerPlugin } from "@phipack/core";
import { createContainer, createWallBatch } from "@phipack/geometry";
import { findContacts } from "@phipack/geometry/report";
import { type Frame, toPicture } from "./frame.js";
import type { Segment } from "./scene.js";

/** A line for each contact: between two centres, or from a centre to the nearest point of the wall. */
export function contactSegments(arrangement: Arrangement, plugin: ContainerPlugin, frame: Frame): Segment[] {
  const { problem, size, spheres } = arrangement;
  const walls = new Map(createContainer(problem, plugin).walls.map((wall) => [wall.name, wall]));
  const batch = { ...createWallBatch(problem.dimension, 1), size };
  const footOn = (wall: string, center: readonly number[]): number[] => {
    batch.centers.set(center);
    walls.get(wall)?.evaluate(batch);
    return center.map((value, k) => value - batch.phi[0] * batch.gradient[k]);
  };
  return findContacts(arrangement, plugin).map(({ spheres: [i, j], wall }) => {
    const { center } = spheres[i];
    return [toPicture(frame, center), toPicture(frame, wall === undefined ? spheres[j].center : footOn(wall, center))];
  });
}
