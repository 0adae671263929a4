// A region that a plugin gives by the signed distance to its boundary, at size 1.
import { dot, fault, formatNumber, Interval } from "@phipack/core/internal";
import { type Box, middleOf } from "./intervals/range.js";
import type { Measures } from "./region/measure.js";
import { everywhere, horizon, type Tile } from "./region/paving.js";
import { byRank, type Field } from "./walls/fields.js";
import { norm } from "./walls/manifold.js";

export type Distance = (point: readonly number[]) => number;

/** Positive inside. */
type Depth = (point: ArrayLike<number>) => number;

/** The given function may be positive on either side: whichever sign it has far away is outside. */
export function distanceTile(given: Distance, n: number, name: string): { distance: Depth; whole: Tile | undefined } {
  const copy = new Array<number>(n).fill(0);
  const short = (x: number): string => formatNumber(x, "nearest", 4);
  const refuse = (point: ArrayLike<number>, value: string, reason: string): never => {
    const where = Array.from(point, short).join(", ");
    throw fault(
      "bad-plugin",
      `The ${name} container's distance is ${value} at (${where}), ${reason}.`,
      "container.type",
    );
  };
  const signed: Depth = (point) => {
    for (let k = 0; k < n; k++) copy[k] = point[k];
    const value = given(copy);
    if (typeof value === "number" && !Number.isNaN(value)) return value;
    return refuse(point, String(value), "where it must be a number");
  };
  const afar = copy.map((_, k) => horizon / (2 + k));
  const fromAfar = signed(afar);
  if (Math.abs(fromAfar) > 1.001 * Math.hypot(...afar)) {
    refuse(
      afar,
      short(fromAfar),
      "which is too much. Make it the true distance to the boundary, or give a formula as `inside`",
    );
  }
  const sign = fromAfar > 0 ? -1 : 1;
  const distance: Depth = (point) => sign * signed(point);
  const holds = (point: ArrayLike<number>): boolean => distance(point) >= 0;
  const within = (box: Box): Tile | undefined => {
    const depth = distance(box.map(middleOf));
    const radius = (0.5 + 1e-9) * Math.hypot(...box.map(({ low, high }) => high - low));
    return depth < -radius ? undefined : depth > radius ? { box } : { box, partly: { holds, within } };
  };
  return { distance, whole: within(boxAround(distance, n)) };
}

/** Seen from far enough along an axis, the nearest point of a region is about its furthest on that side. */
function boxAround(distance: Depth, n: number): Box {
  let box = everywhere(n);
  for (let far = horizon; far > 1e-20; ) {
    const reachAlong = (axis: number, side: number): number =>
      far + distance(box.map((_, k) => (k === axis ? side * far : 0)));
    const ends = box.map((_, axis) => [reachAlong(axis, -1), reachAlong(axis, 1)]);
    const extent = Math.max(...ends.flat().map(Math.abs), 1e-14 * far);
    if (!(extent < 1e-3 * far)) break;
    const margin = (n * extent * extent) / far + 1e-14 * far;
    box = ends.map(([back, ahead]) => new Interval(-back - margin, ahead + margin));
    if (far < 1e8 * extent) break;
    far = 1e7 * extent;
  }
  return box;
}

/**
 * One distance shows only the nearest wall, although a sphere in a corner touches several. Each further one is found by
 * stepping away from those before it: if the distance then grows by less than it should, another wall has taken over.
 */
export function distanceFields(distance: Depth, { box, length }: Measures): Field[] {
  const n = box.length;
  const count = Math.min(n, 3);
  const probe = new Float64Array(n);
  /** Of the walls found so far, made orthonormal, and the step that draws back from each of them alike. */
  const basis = Array.from({ length: count }, () => new Float64Array(n));
  const retreat = new Float64Array(n);
  /** By central differences. */
  const differentiate = (gradient: Float64Array, step: number): number => {
    for (let k = 0; k < n; k++) {
      const x = probe[k];
      probe[k] = x + step;
      const ahead = distance(probe);
      probe[k] = x - step;
      gradient[k] = (ahead - distance(probe)) / (2 * step);
      probe[k] = x;
    }
    return distance(probe);
  };
  const step = 1e-7 * length;
  return byRank(count, (rank) => (point, reach, gradient) => {
    for (let k = 0; k < n; k++) probe[k] = point[k];
    const nearest = rank === 0 || reach > 0 ? differentiate(gradient, step) : 0;
    if (rank === 0) return nearest;
    const back = Math.max(2 * (reach - nearest), 1e3 * step);
    let found = nearest > 0 && nearest < reach + back ? nearest : Number.NaN;
    retreat.fill(0);
    for (let at = 0; at < rank && !Number.isNaN(found); at++) {
      const own = basis[at];
      for (let k = 0; k < n; k++) own[k] = gradient[k];
      for (const earlier of basis.slice(0, at)) {
        for (let k = 0, part = dot(own, earlier); k < n; k++) own[k] -= part * earlier[k];
      }
      const [free, gained] = [norm(own), dot(retreat, gradient)];
      for (let k = 0; k < n; k++) {
        own[k] /= free;
        retreat[k] += (own[k] * (1 - gained)) / free;
        probe[k] = point[k] + back * retreat[k];
      }
      const there = free > 0.05 ? differentiate(gradient, step) : Number.NaN;
      const rate = dot(retreat, gradient);
      found = rate < 0.99 ? Math.max(there - back * rate, nearest) : Number.NaN;
    }
    if (found < 2 * reach) return found;
    gradient.fill(0, 0, n);
    return 2 * reach || 8 * length;
  });
}
