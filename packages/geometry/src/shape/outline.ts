import type { Container, Wall } from "@phipack/core";
import { boundaryLoops } from "../boundary/loops.js";
import { createWallBatch } from "../walls/batch.js";

type Point = readonly [number, number];

/** A wall's signed distance at a point of the plane, and its two derivatives there. */
type Probe = (point: Point) => readonly [number, number, number];

/** Even, so that a grid line runs along the axis, through a cone's tip and an hourglass's waist. */
const cells = 96;

const middleOf = (a: Point, b: Point): Point => [(a[0] + b[0]) / 2, (a[1] + b[1]) / 2];
const distance = (a: Point, b: Point): number => Math.hypot(a[0] - b[0], a[1] - b[1]);

function nearestWall(probes: readonly Probe[], point: Point): Probe {
  return probes.reduce((nearest, probe) => (probe(point)[0] < nearest(point)[0] ? probe : nearest));
}

function bisect(isInside: (point: Point) => boolean, inside: Point, outside: Point): Point {
  const ends = [inside, outside];
  for (let step = 0; step < 60; step++) {
    const middle = middleOf(ends[0], ends[1]);
    ends[isInside(middle) ? 0 : 1] = middle;
  }
  return ends[0];
}

/** Marching squares: the points where the boundary crosses a grid, in loops that have the region on their left. */
function traceLoops(isInside: (point: Point) => boolean, low: Point, high: Point): Point[][] {
  const side = cells + 1;
  const middle = middleOf(low, high);
  const along = (k: number, step: number): number => middle[k] + 1.013 * (high[k] - low[k]) * (step / cells - 0.5);
  const nodes = Array.from({ length: side ** 2 }, (_, at): Point => [along(0, at % side), along(1, (at / side) | 0)]);
  const inside = nodes.map(isInside);
  // A crossing is numbered by the node inside and the node outside.
  const onward = new Map<number, number>();
  for (let cell = 0; cell < cells * side; cell++) {
    if (cell % side === cells) continue;
    const corners = [cell, cell + 1, cell + side + 1, cell + side];
    const edges = corners.map((from, k) => [from, corners[(k + 1) % 4]]).filter(([a, b]) => inside[a] !== inside[b]);
    for (const [k, [from, to]] of edges.entries()) {
      const [out, back] = edges[(k + 1) % edges.length];
      if (inside[from]) onward.set(from * nodes.length + to, back * nodes.length + out);
    }
  }
  const loops: Point[][] = [];
  for (const start of onward.keys()) {
    const loop: Point[] = [];
    for (let at = start, next = onward.get(at); next !== undefined; at = next, next = onward.get(at)) {
      loop.push(bisect(isInside, nodes[Math.floor(at / nodes.length)], nodes[at % nodes.length]));
      onward.delete(at);
    }
    loops.push(loop);
  }
  return loops;
}

/** Newton's method for the point where two walls meet or, if they are the same, for a near point of that wall. */
function intersect(first: Probe, second: Probe, start: Point): Point {
  let [x, y] = start;
  for (let step = 0; step < 12; step++) {
    const [f, fx, fy] = first([x, y]);
    const [g, gx, gy] = first === second ? [0, -fy, fx] : second([x, y]);
    const determinant = fx * gy - fy * gx;
    if (determinant === 0) break;
    x -= (f * gy - g * fy) / determinant;
    y -= (g * fx - f * gx) / determinant;
  }
  return [x, y];
}

/** The points from `a` up to but without `b`, with the corners between them and enough others to follow a curve. */
function refine(probes: readonly Probe[], a: Point, b: Point, tolerance: number, depth: number = 0): Point[] {
  const gapAt = (point: Point): number => Math.abs(nearestWall(probes, point)(point)[0]);
  const middle = middleOf(a, b);
  if (depth === 16 || gapAt(middle) <= tolerance) return [a];
  const [first, second, nearest] = [a, b, middle].map((point) => nearestWall(probes, point));
  const guesses = [intersect(first, second, middle), intersect(nearest, nearest, middle)];
  const isNew = (point: Point): boolean => Math.min(distance(a, point), distance(b, point)) > tolerance;
  const between = guesses.find((point) => gapAt(point) <= tolerance && isNew(point));
  if (!between) return [a];
  return [...refine(probes, a, between, tolerance, depth + 1), ...refine(probes, between, b, tolerance, depth + 1)];
}

/** Drops the points that lie on the straight line between their neighbours. */
function straighten(loop: readonly Point[], rounding: number): Point[] {
  const kept: Point[] = [];
  for (const [at, point] of loop.entries()) {
    const [before, after] = [kept.at(-1) ?? loop[loop.length - 1], loop[at + 1] ?? kept[0] ?? point];
    const area = (point[0] - before[0]) * (after[1] - before[1]) - (point[1] - before[1]) * (after[0] - before[0]);
    if (Math.abs(area) > rounding * distance(before, after)) kept.push(point);
  }
  return kept;
}

/**
 * The boundary of a 2D container, or of a plane section of any other, as closed polygons with the region on their left.
 * Corners are sharp, and an edge strays from a curved wall by about a millionth of the bounds' shorter side at most.
 * The plane runs along `axes`, by default the first and the last, and holds the point `through`, by default the middle.
 */
export function containerOutline(
  container: Container,
  size: number,
  plane: { readonly axes?: readonly [number, number]; readonly through?: readonly number[] } = {},
): (readonly [number, number])[][] {
  if (container.boundary && container.dimension === 2 && (plane.axes?.[0] ?? 0) === 0) {
    return boundaryLoops(container.boundary, size);
  }
  const { low, high } = container.bounds(size);
  const [u, v] = plane.axes ?? [0, container.dimension - 1];
  const batch = { ...createWallBatch(container.dimension, 1), size };
  batch.centers.set(plane.through ?? low.map((least, k) => (least + high[k]) / 2));
  const probeOf = (wall: Wall): Probe => {
    return (point) => {
      [batch.centers[u], batch.centers[v]] = point;
      wall.evaluate(batch);
      return [batch.phi[0], batch.gradient[u], batch.gradient[v]];
    };
  };
  const probes = container.walls.map(probeOf);
  const isInside = (point: Point): boolean => probes.every((probe) => probe(point)[0] >= 0);
  const rounding = 1e-14 * Math.max(...[low[u], low[v], high[u], high[v]].map(Math.abs));
  const tolerance = Math.max(1e-6 * Math.min(high[u] - low[u], high[v] - low[v]), 10 * rounding);
  return traceLoops(isInside, [low[u], low[v]], [high[u], high[v]])
    .map((loop) => loop.flatMap((point, at) => refine(probes, point, loop[(at + 1) % loop.length], tolerance)))
    .map((loop) => straighten(loop, rounding))
    .filter((loop) => loop.length > 2);
}
