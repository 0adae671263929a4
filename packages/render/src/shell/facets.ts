// Draws a surface of triangles from its edges alone. Half-edge 3f + k runs from corner k of face f to the next corner.
import type { Boundary } from "@phipack/core";
import { type Frame, toPicture } from "../scene/frame.js";
import type { View } from "../scene/scene.js";
import { cross, dot, minus, times, type Vector } from "../vector.js";
import { loopsOf, type Mesh } from "./mesh.js";

/** An edge is drawn where its faces meet at more than 25° or, if that makes too many, at more than 80°. */
const [creaseCosine, sharpCosine] = [0.906, 0.17];
/** A rough surface, such as a scan, keeps only its longest creases and pieces of silhouette. */
const mostLines = 10_000;
/** The near side is shaded by so many translucent layers, or by one if their outlines would have too many edges. */
const [layers, mostLayerEdges] = [9, 30_000];

interface Topology {
  readonly corners: Int32Array;
  /** The half-edge that runs the other way, or −1. */
  readonly twins: Int32Array;
  /** Each face's outward unit normal. */
  readonly normals: readonly Vector[];
  readonly creases: readonly number[];
}

const next = (edge: number): number => (edge % 3 === 2 ? edge - 2 : edge + 1);
const faceOf = (edge: number): number => Math.floor(edge / 3);

const meshes = new WeakMap<Boundary, Mesh>();

/** A drawn container's triangles, as a mesh without normals. Its frame grows with it, so it is the same at any size. */
export function facetsOf(boundary: Boundary, size: number, frame: Frame): Mesh {
  const { vertices, facets } = boundary;
  const triple = (list: ArrayLike<number>, at: number): Vector => [list[3 * at], list[3 * at + 1], list[3 * at + 2]];
  const mesh = meshes.get(boundary) ?? {
    points: Array.from({ length: vertices.length / 3 }, (_, at) => toPicture(frame, times(triple(vertices, at), size))),
    normals: [],
    faces: Array.from({ length: facets.length / 3 }, (_, at) => triple(facets, at)),
  };
  meshes.set(boundary, mesh);
  return mesh;
}

export const isFaceted = (walls: readonly Mesh[]): boolean =>
  walls.some((wall) => wall.normals.length < wall.points.length);

function longest(edges: number[], corners: Int32Array, points: readonly Vector[]): number[] {
  if (edges.length <= mostLines) return edges;
  const lengths = Float64Array.from(edges, (edge) => {
    const along = minus(points[corners[edge]], points[corners[next(edge)]]);
    return dot(along, along);
  });
  const least = lengths.toSorted()[edges.length - mostLines];
  return edges.filter((_, at) => lengths[at] >= least);
}

function analyse({ points, faces }: Mesh): Topology {
  const corners = Int32Array.from(faces.flat());
  const twins = new Int32Array(corners.length).fill(-1);
  const single = new Map<number, number>();
  for (let edge = 0; edge < corners.length; edge++) {
    const [from, to] = [corners[edge], corners[next(edge)]];
    const twin = single.get(to * points.length + from);
    if (twin === undefined) single.set(from * points.length + to, edge);
    else {
      [twins[edge], twins[twin]] = [twin, edge];
      single.delete(to * points.length + from);
    }
  }
  const normals = faces.map(([a, b, c]) => {
    const normal = cross(minus(points[b], points[a]), minus(points[c], points[a]));
    return times(normal, 1 / (Math.sqrt(dot(normal, normal)) || 1));
  });
  const cosineAt = (edge: number): number => {
    const [one, other] = [normals[faceOf(edge)], normals[faceOf(twins[edge])]];
    // A face without area has no normal.
    return dot(one, one) * dot(other, other) === 0 ? 1 : dot(one, other);
  };
  const bent = [...corners.keys()].filter((edge) => twins[edge] > edge && cosineAt(edge) < creaseCosine);
  const creases = bent.length > mostLines ? bent.filter((edge) => cosineAt(edge) < sharpCosine) : bent;
  return { corners, twins, normals, creases: longest(creases, corners, points) };
}

const topologies = new WeakMap<Mesh, Topology>();

/** For each level from 1 up, the loops round the faces that have that level or more. */
function loopsByLevel({ points }: Mesh, { corners, twins }: Topology, levels: Uint8Array): Vector[][][] {
  let edges: number[][] = Array.from({ length: layers }, () => []);
  for (let edge = 0; edge < twins.length; edge++) {
    const own = levels[faceOf(edge)];
    for (let level = twins[edge] < 0 ? 0 : levels[faceOf(twins[edge])]; level < own; level++) edges[level].push(edge);
  }
  if (edges.reduce((sum, list) => sum + list.length, 0) > mostLayerEdges) edges = edges.slice(0, 1);
  return edges.map((list) => {
    const onward = new Map<number, number[]>(list.map((edge) => [corners[edge], []]));
    for (const edge of list) onward.get(corners[edge])?.push(corners[next(edge)]);
    return loopsOf(points, onward);
  });
}

export interface FacetView {
  /** The outlines of the translucent layers: first the side that faces the eye, then ever darker parts of it. */
  readonly shading: Vector[][][];
  /** Creases on the far side, and creases and silhouettes on the near side. */
  readonly farLines: Vector[][];
  readonly nearLines: Vector[][];
}

/** One pass over the faces and two over the edges. The mesh is analysed at the first call. */
export function viewFacets(mesh: Mesh, { right, up, toward }: View): FacetView {
  const topology = topologies.get(mesh) ?? analyse(mesh);
  topologies.set(mesh, topology);
  const { corners, twins, normals, creases } = topology;
  const light: Vector = [0, 1, 2].map((k) => -0.36 * right[k] + 0.48 * up[k] + 0.8 * toward[k]) as [
    number,
    number,
    number,
  ];
  // How many layers shade each face: 0 if it is turned away.
  const levels = new Uint8Array(normals.length);
  for (let face = 0; face < levels.length; face++) {
    if (dot(normals[face], toward) <= 1e-9) continue;
    levels[face] = Math.min(layers, 1 + Math.floor(layers * Math.abs(1 - Math.max(0, dot(normals[face], light)))));
  }
  const isNear = (edge: number): boolean => edge >= 0 && levels[faceOf(edge)] > 0;
  const silhouette: number[] = [];
  for (let edge = 0; edge < twins.length; edge++) if (isNear(edge) && !isNear(twins[edge])) silhouette.push(edge);
  const lineOf = (edge: number): Vector[] => [mesh.points[corners[edge]], mesh.points[corners[next(edge)]]];
  const nearCreases = creases.filter((edge) => isNear(edge) && isNear(twins[edge]));
  return {
    shading: loopsByLevel(mesh, topology, levels),
    farLines: creases.filter((edge) => !isNear(edge) && !isNear(twins[edge])).map(lineOf),
    nearLines: [...longest(silhouette, corners, mesh.points), ...nearCreases].map(lineOf),
  };
}
