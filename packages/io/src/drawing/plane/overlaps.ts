// A side is often drawn as lines that overlap. Cut at each other's ends, they only repeat one another.
import { distance, type Point } from "./affine.js";
import { bezier, type Curve, endOf, startOf } from "./curve.js";
import type { Stroke } from "./sketch.js";

/** How far an end may be off a line that it lies on, as a share of the drawing's size. */
const offLine = 1e-6;
/** Each end is compared with each line. A drawing that would take more is left as it is. */
const mostComparisons = 2e7;

function cutLine(line: Curve, ends: readonly Point[], tolerance: number): Curve[] {
  const [from, to] = [startOf(line), endOf(line)];
  const length = distance(from, to);
  const [dx, dy] = [(to[0] - from[0]) / length, (to[1] - from[1]) / length];
  const along = (point: Point): number => (point[0] - from[0]) * dx + (point[1] - from[1]) * dy;
  const isOn = (point: Point): boolean =>
    Math.abs((point[0] - from[0]) * dy - (point[1] - from[1]) * dx) <= tolerance &&
    along(point) > tolerance &&
    along(point) < length - tolerance;
  const stops = [from, ...ends.filter(isOn).sort((a, b) => along(a) - along(b)), to];
  return stops.slice(1).map((stop, at) => bezier(stops[at], stop));
}

/** Cuts each straight line at those of the ends that lie on it. An open stroke becomes one for each of its pieces. */
export function cutAtEnds(strokes: readonly Stroke[], ends: readonly Point[], size: number): Stroke[] | undefined {
  if (ends.length * strokes.reduce((sum, { curves }) => sum + curves.length, 0) > mostComparisons) return undefined;
  return strokes.flatMap((stroke) => {
    const curves = stroke.curves.flatMap((curve) =>
      curve.length === 2 ? cutLine(curve, ends, offLine * size) : [curve],
    );
    return stroke.isClosed ? { ...stroke, curves } : curves.map((curve) => ({ ...stroke, curves: [curve] }));
  });
}
