// Marching tetrahedra. A cell's corners are numbered 0 to 7, with one bit for each axis.
import { cross, dot, minus, mix, type Vector } from "../vector.js";
import type { Mesh } from "./mesh.js";
import type { Probe } from "./probe.js";

/** A corner inside the wall and one outside it. */
type Crossing = readonly [number, number];

/** Six tetrahedra fill a cell, one for each order in which the axes lead from its lowest corner to its highest. */
const tetrahedra = [1, 2, 4].flatMap((a) => [1, 2, 4].filter((b) => b !== a).map((b) => [0, a, a + b, 7]));

const cornerAt = (corner: number): Vector => [corner & 1, (corner >> 1) & 1, corner >> 2];

/** The faces in a cell whose inside corners are the bits of `mask`. Each turns anticlockwise as seen from inside. */
function facesFor(mask: number): Crossing[][] {
  return tetrahedra.flatMap((corners) => {
    const [inside, outside] = [1, 0].map((bit) => corners.filter((corner) => ((mask >> corner) & 1) === bit));
    const face = inside.flatMap((from, at) =>
      (at === 1 ? outside.toReversed() : outside).map((to): Crossing => [from, to]),
    );
    if (face.length === 0) return [];
    const [a, b, c] = face.map(([from, to]) => mix(cornerAt(from), cornerAt(to), 0.5));
    const inward = minus(cornerAt(inside[0]), cornerAt(outside[0]));
    return [dot(cross(minus(b, a), minus(c, a)), inward) > 0 ? face : face.reverse()];
  });
}

/** Finds the wall on each edge by bisection, and then by a secant. */
function locate(probe: Probe, inside: Vector[], outside: Vector[]): Vector[] {
  for (let step = 0; step < 2; step++) {
    const middles = inside.map((point, at) => mix(point, outside[at], 0.5));
    const { distances } = probe(middles);
    for (let at = 0; at < middles.length; at++) (distances[at] >= 0 ? inside : outside)[at] = middles[at];
  }
  const [near, far] = [probe(inside).distances, probe(outside).distances];
  return inside.map((point, at) => mix(point, outside[at], near[at] / (near[at] - far[at])));
}

/** A curved wall within the box ±`half`. An even number of cells puts nodes on the axis, and so finds a cone's tip. */
export function surface(probe: Probe, half: Vector, cells: number): Mesh {
  const side = cells + 1;
  const along = (axis: number, step: number): number => half[axis] * ((2 * (Math.floor(step) % side)) / cells - 1);
  const nodeAt = (node: number): Vector => [along(0, node), along(1, node / side), along(2, node / side / side)];
  const distances = new Float64Array(side ** 3);
  for (let first = 0; first < distances.length; first += side * side) {
    distances.set(probe(Array.from({ length: side * side }, (_, at) => nodeAt(first + at))).distances, first);
  }

  const [inner, outer]: Vector[][] = [[], []];
  const offsets = Array.from({ length: 8 }, (_, corner) => dot(cornerAt(corner), [1, side, side * side]));
  // An edge is known by its lower node and its direction. The array holds its point's index plus one.
  const known = new Int32Array(8 * distances.length);
  const pointOn = (cell: number, from: number, to: number): number => {
    const edge = 8 * (cell + offsets[from & to]) + (from ^ to);
    if (known[edge] === 0) {
      known[edge] = inner.push(nodeAt(cell + offsets[from]));
      outer.push(nodeAt(cell + offsets[to]));
    }
    return known[edge] - 1;
  };
  const cases: Crossing[][][] = [];
  const faces: number[][] = [];
  for (let cell = 0; cell < side * side * cells; cell++) {
    if (cell % side === cells || cell % (side * side) >= side * cells) continue;
    let mask = 0;
    for (let corner = 0; corner < 8; corner++) if (distances[cell + offsets[corner]] >= 0) mask |= 1 << corner;
    cases[mask] ??= facesFor(mask);
    for (const face of cases[mask]) faces.push(face.map((ends) => pointOn(cell, ends[0], ends[1])));
  }
  const points = locate(probe, inner, outer);
  const { normal } = probe(points);
  return { points, normals: points.map((_, at) => normal(at)), faces };
}
