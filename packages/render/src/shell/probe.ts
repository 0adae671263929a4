import type { Wall } from "@phipack/core";
import { createWallBatch } from "@phipack/geometry";
import type { Frame } from "../scene/frame.js";
import type { Vector } from "../vector.js";

/** A wall's signed distance and inward normal at each of some points, all in the picture's space. */
export type Probe = (points: readonly Vector[]) => { readonly distances: Float64Array; normal(at: number): Vector };

/** Axes that the picture does not show are held at the container's middle. */
export function createProbe(wall: Wall, size: number, { middle, scale }: Frame): Probe {
  const n = middle.length;
  return (points) => {
    const batch = { ...createWallBatch(n, points.length), size };
    const { centers, phi, gradient } = batch;
    for (let at = 0; at < points.length; at++) {
      for (let k = 0; k < n; k++) centers[at * n + k] = middle[k];
      centers[at * n] += scale * points[at][0];
      centers[at * n + 1] += scale * points[at][1];
      centers[at * n + n - 1] += scale * points[at][2];
    }
    wall.evaluate(batch);
    for (let at = 0; at < points.length; at++) phi[at] /= scale;
    return { distances: phi, normal: (at) => [gradient[at * n], gradient[at * n + 1], gradient[at * n + n - 1]] };
  };
}
