import type { PlacedSphere } from "@phipack/core";
import { extractLayout, type LoneLayout, type PlanSummary, type Summary } from "@phipack/core/internal";
import { createContainer, createWallBatch } from "@phipack/geometry";
import { findContacts } from "@phipack/geometry/report";
import { type Frame, toPicture } from "./frame.js";
import { type Scene, type Segment, shellIn } from "./scene.js";

/** If one circle lies in the other's hole: its centre, and its point nearest to the wall of the hole. */
function toHoleWall(first: PlacedSphere, second: PlacedSphere): [readonly number[], number[]] | undefined {
  const [inner, ring] = first.radius < second.radius ? [first, second] : [second, first];
  const offset = inner.center.map((x, k) => x - ring.center[k]);
  const distance = Math.hypot(...offset);
  if (distance >= ring.radius) return undefined;
  return [inner.center, inner.center.map((x, k) => x + (inner.radius * offset[k]) / (distance || 1))];
}

/** A line for each contact: between two centres, or from a centre to the nearest point of the wall. */
function segmentsIn({ solution: arrangement, container: plugin }: LoneLayout, frame: Frame): Segment[] {
  const { problem, size, spheres } = arrangement;
  const walls = new Map(createContainer(problem, plugin).walls.map((wall) => [wall.name, wall]));
  const batch = { ...createWallBatch(problem.dimension, 1), size };
  const footOn = (wall: string, center: readonly number[]): number[] => {
    batch.centers.set(center);
    walls.get(wall)?.evaluate(batch);
    return center.map((value, k) => value - batch.phi[0] * batch.gradient[k]);
  };
  const segments: Segment[] = [];
  for (const { spheres: touching, wall, shift } of findContacts(arrangement, plugin)) {
    const [first, second] = touching.map((index) => spheres[index]);
    const add = (...ends: [readonly number[], readonly number[]]): unknown =>
      segments.push([toPicture(frame, ends[0]), toPicture(frame, ends[1])]);
    const inHole = wall === undefined && !shift && toHoleWall(first, second);
    if (inHole) add(...inHole);
    else if (!shift) add(first.center, wall === undefined ? second.center : footOn(wall, first.center));
    else {
      // Across a periodic face, each sphere touches an image of the other, and its line ends where it does.
      const toImage = second.center.map((x, k) => x + shift[k] - first.center[k]);
      const toward = ({ center, radius }: PlacedSphere, sign: number): number[] =>
        center.map((x, k) => x + (sign * toImage[k] * radius) / (first.radius + second.radius));
      add(first.center, toward(first, 1));
      add(second.center, toward(second, -1));
    }
  }
  return segments;
}

/** For each layout, or none if nothing touches. */
export function contactSegments(summary: Summary, plan: PlanSummary, scene: Scene): Segment[][] {
  const segments = plan.layouts.map((layout, at) =>
    segmentsIn(extractLayout(summary, plan, layout), shellIn(scene, at).frame),
  );
  return segments.some((lines) => lines.length > 0) ? segments : [];
}
