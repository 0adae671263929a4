import { formatNumber } from "@phipack/core/internal";
import type { Scene } from "../scene/scene.js";
import { isFaceted } from "../shell/facets.js";
import { fontSize, shorten } from "./block.js";

/** What the dimension line measures: a radius across the picture, or the height between two levels. */
export interface Measure {
  readonly caption: string;
  readonly levels: readonly [low: number, high: number] | "radius";
}

/** The size where it is the container's radius or height, and otherwise the height. A mesh has no edge to measure along. */
export function measureOf({ size, frame, walls, captions }: Scene): Measure | undefined {
  if (isFaceted(walls)) return undefined;
  const points = walls.flatMap((wall) => wall.points);
  const [across, upright] = [0, 2].map((axis): [number, number] => [
    points.reduce((least, point) => Math.min(least, point[axis]), 0),
    points.reduce((most, point) => Math.max(most, point[axis]), 0),
  ]);
  // A plugin's bounds may be wider than its container, so they count only where the drawn walls reach them.
  const spans = (half: number, [low, high]: readonly number[], length: number): boolean =>
    Math.abs((2 * half * frame.scale) / length - 1) < 1e-6 && high - low > 1.96 * half;
  const caption = (name: string, value: string): string => shorten(`${name} ${value}${captions.unit}`, 240, fontSize);
  const [halfWidth, , halfHeight] = frame.half;
  const ofSize = captions.sizeName && caption(captions.sizeName, formatNumber(size, "up"));
  if (ofSize && spans(halfHeight, upright, size)) return { caption: ofSize, levels: [-halfHeight, halfHeight] };
  if (ofSize && spans(halfHeight, upright, 2 * size) && spans(halfWidth, across, 2 * size)) {
    return { caption: ofSize, levels: "radius" };
  }
  return {
    caption: caption("height", formatNumber((upright[1] - upright[0]) * frame.scale, "nearest", 4)),
    levels: upright,
  };
}
