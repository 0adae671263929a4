import type { Wall, WallBatch } from "@phipack/core";
import { type EdgeGrid, gridSide, unknown, unlisted } from "../index/edge-grid.js";
import { leastSize, type Placement } from "./placement.js";

/** The fast way to evaluate a wall of an outline. A sphere for which the grid has no list goes to `evaluateOne`. */
export function throughGrid(
  grid: EdgeGrid,
  { shift, length }: Placement,
  evaluateOne: (batch: WallBatch, sphere: number) => void,
): Wall["evaluate"] {
  const { starts } = grid;
  const [shiftX, shiftY] = shift.map((x) => x / length);
  return (batch) => {
    const { count, centers, reach, phi, gradient, sizeGradient } = batch;
    const scale = Math.max(batch.size, leastSize) * length;
    const shrink = 1 / scale;
    for (let i = 0; i < count; i++) {
      const x = centers[2 * i] * shrink - shiftX;
      const y = centers[2 * i + 1] * shrink - shiftY;
      let start = unlisted;
      if (Math.abs(x) < 0.9999 && Math.abs(y) < 0.9999) {
        const cell = ((((y + 1) * gridSide) / 2) | 0) * gridSide + ((((x + 1) * gridSide) / 2) | 0);
        start = starts[cell] === unknown ? grid.fill(cell) : starts[cell];
      }
      const { edges } = grid;
      const horizon = reach[i] > 0 ? 2 * reach[i] * shrink : Infinity;
      const end = start === unlisted || edges[start] >= horizon ? 0 : edges[start + 1] | 0;
      if (start === unlisted || end === start + 2) {
        evaluateOne(batch, i);
        continue;
      }
      let least = horizon * horizon;
      let awayX = 0;
      let awayY = 0;
      for (let at = start + 2; at < end; at += 5) {
        const px = x - edges[at];
        const py = y - edges[at + 1];
        const along = px * edges[at + 2] + py * edges[at + 3];
        const across = px * edges[at + 3] - py * edges[at + 2];
        const beyond = along < 0 ? along : along > edges[at + 4] ? along - edges[at + 4] : 0;
        const squared = across * across + beyond * beyond;
        if (squared >= least) continue;
        least = squared;
        awayX = beyond * edges[at + 2] + across * edges[at + 3];
        awayY = beyond * edges[at + 3] - across * edges[at + 2];
      }
      const isFar = awayX === 0 && awayY === 0;
      const distance = Math.sqrt(least);
      const slopeX = awayX / distance;
      const slopeY = awayY / distance;
      gradient[2 * i] = slopeX;
      gradient[2 * i + 1] = slopeY;
      sizeGradient[i] = isFar ? 0 : length * (distance - slopeX * (x + shiftX) - slopeY * (y + shiftY));
      phi[i] = isFar ? reach[i] : distance * scale - reach[i];
    }
  };
}
