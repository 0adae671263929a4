// The walls of one piece, in its own coordinates.

import type { Wall } from "@phipack/core";
import { Interval } from "@phipack/core/internal";
import { type Open, surfacesOf } from "../algebra/conditions.js";
import type { Piece } from "../algebra/pieces.js";
import { type Box, longestSide, middleOf, rangeOver } from "../intervals/range.js";
import { Feet, mostFeet } from "./feet.js";
import { Manifold, norm } from "./manifold.js";
import { quadricField } from "./quadric-field.js";
import { createFootFinder } from "./seeds.js";
import { holdsAt, Surface } from "./surface.js";

/** The half-space normal·x + offset ≥ 0 at size 1, for a unit normal. */
export interface Plane {
  readonly normal: readonly number[];
  readonly offset: number;
}

/** Returns the signed distance from a point to a wall at size 1, and writes its gradient. */
export type Field = ((point: Float64Array, reach: number, gradient: Float64Array) => number) &
  Pick<Wall, "isSecondary">;

/** One field for the nearest foot, and secondary ones for the next. */
export const byRank = (count: number, fieldOf: (rank: number) => Field): Field[] =>
  Array.from({ length: count }, (_, rank) => Object.assign(fieldOf(rank), { isSecondary: rank > 0 }));

function planeOf({ surface: term, sign }: Open & { kind: "side" }, n: number): Plane {
  const surface = new Surface(term, n);
  const value = surface.differentiate(new Float64Array(n));
  const slope = sign * norm(surface.gradient);
  return { normal: Array.from(surface.gradient, (x) => x / slope + 0), offset: value / slope + 0 };
}

/** On a line, the ends of the region, if it is one stretch. */
function endsOf(condition: Open, box: Box): Plane[] | undefined {
  const [{ low, high }] = box;
  const roots = new Set<number>();
  for (const term of surfacesOf(condition)) {
    const find = createFootFinder(new Manifold([new Surface(term, 1)], 1, high - low), box);
    find(Float64Array.of(middleOf(box[0])), { sight: Infinity, take: (_, [root]) => roots.add(root) });
  }
  const marks = [low, ...[...roots].filter((root) => root > low && root < high).sort((a, b) => a - b), high];
  const holds = marks.slice(1).map((mark, at) => holdsAt(condition, [(marks[at] + mark) / 2]));
  const [first, last] = [holds.indexOf(true), holds.lastIndexOf(true)];
  if (first < 0 || holds.slice(first, last).includes(false)) return undefined;
  return [
    ...(first > 0 ? [{ normal: [1], offset: 0 - marks[first] }] : []),
    ...(last < holds.length - 1 ? [{ normal: [-1], offset: marks[last + 1] }] : []),
  ];
}

/** How far the verifier's rounding may blur the surfaces near some points. A formula whose terms cancel has much. */
function blurOf(condition: Open, points: readonly Float64Array[], feet: Feet): number {
  const surfaces = surfacesOf(condition).map((term) => new Surface(term, points[0].length));
  const blurs = points.flatMap((point) => {
    feet.find(point, 1, Infinity);
    const foot = point.map((x, k) => x - feet.distances[0] * feet.normals[k]);
    const box = Array.from(foot, (x) => new Interval(x));
    return surfaces.flatMap((surface) => {
      const [value, { low, high }] = [surface.differentiate(foot), rangeOver(surface.term, box)];
      return feet.count > 0 && Math.abs(value) < 1e3 * (high - low) ? (high - low) / norm(surface.gradient) : [];
    });
  });
  return 4 * (blurs.sort((a, b) => a - b)[Math.floor(0.9 * blurs.length)] ?? 0);
}

/**
 * The distance to a piece has a ridge wherever two feet are equally near, on which a descent would zigzag. So a piece in
 * which that happens is several walls: the nearest foot, the next, and so on. The later ones see only twice the reach.
 */
function curvedFields(condition: Open, box: Box, points: readonly Float64Array[]): Field[] {
  const feet = new Feet(condition, box);
  const n = box.length;
  const far = 4 * longestSide(box);
  const blur = blurOf(condition, points, feet);
  const seen = points.reduce((most, point) => {
    feet.find(point, 1, Infinity);
    feet.find(point, mostFeet, 1.5 * feet.distances[0]);
    return Math.max(most, feet.count);
  }, 1);
  const count = seen > 1 ? Math.min(Math.max(seen, n), n + 1, mostFeet) : 1;
  return byRank(count, (rank) => (point, reach, gradient) => {
    const isSought = rank === 0 || reach > 0;
    if (isSought) feet.find(point, rank + 1, rank === 0 ? Infinity : 2 * reach);
    const isFound = isSought && feet.count > rank && (rank === 0 || feet.isInside);
    for (let k = 0; k < n; k++) gradient[k] = isFound ? feet.normals[rank * n + k] : 0;
    if (isFound) return (feet.isInside ? feet.distances[rank] : -feet.distances[rank]) - blur;
    return rank === 0 ? (feet.isInside ? far : -far) : 2 * reach || far;
  });
}

/** `around` holds the region, and `points` are in it. Both are in the piece's coordinates. */
export function fieldsOf(piece: Piece, around: Box, points: readonly Float64Array[]): (Plane | Field)[] {
  const { condition, dimension, isRadial } = piece;
  if (condition.kind === "side" && condition.surface.degree === 1) return [planeOf(condition, dimension)];
  const quadric =
    condition.kind === "side" && dimension > 1 && quadricField(condition, dimension, 4 * longestSide(around));
  if (quadric) return [quadric];
  const margin = longestSide(around) / 8;
  const box = around.map(({ low, high }, k) => {
    // Beyond the axis lies only the mirror image.
    const least = isRadial && k === 0 ? (dimension > 1 ? -margin / 4 : 0) : -Infinity;
    return new Interval(Math.max(low - margin, least), high + margin);
  });
  return (dimension === 1 && endsOf(condition, box)) || curvedFields(condition, box, points);
}
