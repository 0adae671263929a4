import { cross, dot, minus, mix, type Vector } from "../vector.js";
import type { Mesh } from "./mesh.js";

/** A wall's signed distance and inward normal at each of some points. */
export type Probe = (points: readonly Vector[]) => { readonly distances: number[]; normal(at: number): Vector };

/** A grid node inside the wall and a neighbour outside it. */
type Crossing = readonly [number, number];

/** Six tetrahedra fill a cell, one for each order in which the axes lead from its lowest corner to its highest. */
const axisOrders = ["01", "02", "10", "12", "20", "21"].map((order) => [...order].map(Number));

/** Nodes round the box within ±`half`. An even number of cells puts nodes on the axis, and so finds a cone's tip. */
function gridNodes(half: Vector, cells: number): Vector[] {
  const side = cells + 1;
  const along = (axis: number, step: number): number => 1.013 * half[axis] * ((2 * (step % side)) / cells - 1);
  return Array.from({ length: side ** 3 }, (_, at) => [
    along(0, at),
    along(1, Math.floor(at / side)),
    along(2, Math.floor(at / side ** 2)),
  ]);
}

/** The triangle or quadrilateral in which the wall cuts a tetrahedron, turning anticlockwise as seen from inside. */
function cut(inside: readonly number[], outside: readonly number[], nodes: readonly Vector[]): Crossing[] {
  const face = inside.flatMap((one, at) => (at === 1 ? outside.toReversed() : outside).map((o): Crossing => [one, o]));
  // The middles of the edges turn the same way as the crossings, and never coincide.
  const [a, b, c] = face.map(([from, to]) => mix(nodes[from], nodes[to], 0.5));
  const inward = minus(nodes[inside[0]], nodes[outside[0]]);
  return dot(cross(minus(b, a), minus(c, a)), inward) > 0 ? face : face.reverse();
}

/** Finds the wall on each edge by bisection, and then by a secant, which is exact on a flat wall. */
function locate(probe: Probe, inside: Vector[], outside: Vector[]): Vector[] {
  for (let step = 0; step < 4; step++) {
    const middles = inside.map((point, at) => mix(point, outside[at], 0.5));
    for (const [at, distance] of probe(middles).distances.entries())
      (distance >= 0 ? inside : outside)[at] = middles[at];
  }
  const [near, far] = [probe(inside).distances, probe(outside).distances];
  return inside.map((point, at) => mix(point, outside[at], near[at] / (near[at] - far[at])));
}

/** The surface of one wall within the box ±`half`, by marching tetrahedra. */
export function surface(probe: Probe, half: Vector, cells: number): Mesh {
  const nodes = gridNodes(half, cells);
  const isInside = probe(nodes).distances.map((distance) => distance >= 0);
  const strides = [1, cells + 1, (cells + 1) ** 2];
  const diagonal = strides[0] + strides[1] + strides[2];
  const tetrahedra = axisOrders.map(([a, b]) => [0, strides[a], strides[a] + strides[b], diagonal]);
  const corners = [...new Set(tetrahedra.flat())];

  const [inner, outer]: Vector[][] = [[], []];
  const known = new Map<number, number>();
  const pointOn = ([from, to]: Crossing): number => {
    const key = from * nodes.length + to;
    if (!known.has(key)) {
      known.set(key, inner.push(nodes[from]) - 1);
      outer.push(nodes[to]);
    }
    return known.get(key) as number;
  };
  const faces: number[][] = [];
  for (let cell = 0; cell + diagonal < nodes.length; cell++) {
    if (corners.every((offset) => isInside[cell + offset] === isInside[cell])) continue;
    if (strides.some((stride) => Math.floor(cell / stride) % (cells + 1) === cells)) continue;
    for (const offsets of tetrahedra) {
      const tetrahedron = offsets.map((offset) => cell + offset);
      const inside = tetrahedron.filter((node) => isInside[node]);
      const outside = tetrahedron.filter((node) => !isInside[node]);
      if (inside.length > 0 && outside.length > 0) faces.push(cut(inside, outside, nodes).map(pointOn));
    }
  }
  const points = locate(probe, inner, outer);
  const { normal } = probe(points);
  return { points, normals: points.map((_, at) => normal(at)), faces };
}

/** The plane of a 2D picture, in cells, facing the eye. */
export function sheet(half: Vector, cells: number): Mesh {
  const side = cells + 1;
  const along = (axis: number, step: number): number => 1.013 * half[axis] * ((2 * (step % side)) / cells - 1);
  const points = Array.from(
    { length: side ** 2 },
    (_, at): Vector => [along(0, at), 0, along(2, Math.floor(at / side))],
  );
  const corners = [...points.keys()].filter((at) => at % side < cells && at < side * cells);
  return {
    points,
    normals: points.map(() => [0, -1, 0]),
    faces: corners.map((at) => [at, at + 1, at + 1 + side, at + side]),
  };
}
