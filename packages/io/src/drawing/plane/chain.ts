import { distance, type Point } from "./affine.js";
import { bezier, type Curve, endOf, halve, startOf } from "./curve.js";
import { cutAtEnds } from "./overlaps.js";
import type { Stroke } from "./sketch.js";

/** The widest gap between two ends that is closed, as a share of the drawing's size. */
const widestGap = 1e-4;

export interface End {
  readonly point: Point;
  readonly layer: string;
}

/** About the longer side of the box around some curves. */
export function sizeOf(curves: readonly Curve[]): number {
  const points = curves.flatMap((curve) => [startOf(curve), endOf(halve(curve)[0]), endOf(curve)]);
  const span = (k: number): number =>
    points.reduce((most, point) => Math.max(most, point[k]), -Infinity) -
    points.reduce((least, point) => Math.min(least, point[k]), Infinity);
  return Math.max(span(0), span(1));
}

/** Leaves out the specks, and the strokes that only draw again what others have drawn. */
function distinct(strokes: readonly Stroke[], size: number): Stroke[] {
  const drawn = new Set<string>();
  const keyOf = (curve: Curve): string => {
    const places = curve.map(({ point }) => point.map((x) => Math.round(x / size / 1.1e-9)).join());
    return [places.join(), places.reverse().join()].sort()[0];
  };
  return [...strokes.filter(({ isClosed }) => isClosed), ...strokes.filter(({ isClosed }) => !isClosed)].filter(
    ({ curves }) => {
      const known = drawn.size;
      for (const curve of curves) if (sizeOf([curve]) > 1e-12 * size) drawn.add(keyOf(curve));
      return drawn.size > known;
    },
  );
}

/** For each end, the one that it meets, or -1. Nearer ends are paired first, so that short lines are not skipped. */
function pairEnds(ends: readonly End[], size: number): number[] {
  const partners = ends.map(() => -1);
  for (const share of [1e-6, 1e-4, 1e-2, 1e-1, 1]) {
    const gap = share * widestGap * size;
    const waiting = new Map<string, number[]>();
    for (const [end, { point }] of ends.entries()) {
      if (partners[end] >= 0) continue;
      const [column, row] = point.map((x, k) => Math.floor((x - ends[0].point[k]) / gap));
      const cells = [-1, 0, 1].flatMap((right) => [-1, 0, 1].map((up) => `${column + right} ${row + up}`));
      const away = (other: number): number => distance(point, ends[other].point);
      const near = cells
        .flatMap((cell) => waiting.get(cell) ?? [])
        .filter((other) => partners[other] < 0 && away(other) <= gap);
      const [nearest] = near.sort((a, b) => away(a) - away(b));
      if (nearest !== undefined) [partners[end], partners[nearest]] = [nearest, end];
      else waiting.set(cells[4], [...(waiting.get(cells[4]) ?? []).filter((other) => partners[other] < 0), end]);
    }
  }
  return partners;
}

/** Bridges each gap with a line. Where it is only rounding, a curve's end moves to the drawn end of its neighbour. */
function joined(curves: readonly Curve[], size: number): Curve[] {
  const whole = [...curves];
  const bridges = curves.map((_, at): Curve[] => {
    const next = (at + 1) % whole.length;
    const [from, to] = [endOf(whole[at]), startOf(whole[next])];
    if (distance(from, to) > 1e-12 * size + 1e-15 * Math.hypot(...from)) return [bezier(from, to)];
    if (whole[at].length === 2) whole[next] = whole[next].with(0, { ...whole[next][0], point: from });
    else whole[at] = whole[at].with(-1, { ...whole[at][whole[at].length - 1], point: to });
    return [];
  });
  return whole.flatMap((curve, at) => [curve, ...bridges[at]]);
}

interface Chained {
  readonly loops: Stroke[];
  readonly looseEnds: End[];
}

function chainEnds(strokes: readonly Stroke[], size: number): Chained {
  const kept = distinct(strokes, size);
  const open = kept.filter(({ isClosed }) => !isClosed);
  const ends = open.flatMap(({ curves, layer }) =>
    [startOf(curves[0]), endOf(curves[curves.length - 1])].map((point) => ({ point, layer })),
  );
  const partners = pairEnds(ends, size);
  const looseEnds = ends.filter((_, end) => partners[end] < 0);
  if (looseEnds.length > 0) return { loops: [], looseEnds };

  const loops = kept.filter(({ isClosed }) => isClosed);
  const used = new Set<number>();
  for (const [first, { layer }] of open.entries()) {
    const curves: Curve[] = [];
    for (let end = 2 * first; !used.has(end >> 1); end = partners[end ^ 1]) {
      used.add(end >> 1);
      const own = open[end >> 1].curves;
      for (const curve of end % 2 === 0 ? own : own.map((one) => one.toReversed()).reverse()) curves.push(curve);
    }
    if (sizeOf(curves) > widestGap * size) loops.push({ curves, layer, isClosed: true });
  }
  return { loops: loops.map((loop) => ({ ...loop, curves: joined(loop.curves, size) })), looseEnds };
}

/** Joins strokes end to end into loops, unless some ends meet no other. Straight lines may overlap. */
export function chain(strokes: readonly Stroke[], size: number): Chained {
  const asDrawn = chainEnds(strokes, size);
  if (asDrawn.looseEnds.length === 0) return asDrawn;
  const ends = strokes.flatMap(({ curves }) => curves.flatMap((curve) => [startOf(curve), endOf(curve)]));
  const loose = asDrawn.looseEnds.map(({ point }) => point);
  // A line that overlaps another may end at a corner, which is no loose end.
  const cut = cutAtEnds(strokes, ends, size) ?? cutAtEnds(strokes, loose, size);
  const whenCut = cut && chainEnds(cut, size);
  return whenCut?.looseEnds.length === 0 ? whenCut : asDrawn;
}
