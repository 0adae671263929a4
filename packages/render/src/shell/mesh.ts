import { dot, minus, mix, times, type Vector } from "../vector.js";

/**
 * The visible part of one wall. Faces share their points and all turn the same way. Normals point inward. A
 * surface of flat triangles has none.
 */
export interface Mesh {
  readonly points: readonly Vector[];
  readonly normals: readonly Vector[];
  readonly faces: readonly (readonly number[])[];
}

/** A point on an edge, lifted by as much as the normals say that the wall bulges there. This smooths silhouettes. */
function along({ points, normals }: Mesh, from: number, to: number, t: number): Vector {
  const turn = minus(normals[to], normals[from]);
  const isSmooth = dot(turn, turn) < 0.3;
  const bulge = isSmooth ? (t * (t - 1) * dot(minus(points[to], points[from]), turn)) / 2 : 0;
  return minus(mix(points[from], points[to], t), times(mix(normals[from], normals[to], t), bulge));
}

/** The part of a mesh where `values`, one for each point and linear between them, are not negative. */
export function clip(mesh: Mesh, values: ArrayLike<number>): Mesh {
  const points = mesh.points.filter((_, at) => values[at] >= 0);
  const normals = mesh.normals.filter((_, at) => values[at] >= 0);
  let count = 0;
  const renumbered = mesh.points.map((_, at) => (values[at] >= 0 ? count++ : -1));
  const crossings = new Map<number, number>();
  const between = (kept: number, lost: number): number => {
    const edge = kept * values.length + lost;
    if (!crossings.has(edge)) {
      const t = values[kept] / (values[kept] - values[lost]);
      crossings.set(edge, points.push(along(mesh, kept, lost, t)) - 1);
      normals.push(mix(mesh.normals[kept], mesh.normals[lost], t));
    }
    return crossings.get(edge) as number;
  };
  const faces: number[][] = [];
  for (const face of mesh.faces) {
    const left: number[] = [];
    for (let at = 0, from = face[face.length - 1]; at < face.length; from = face[at++]) {
      const to = face[at];
      if (renumbered[from] < 0 !== renumbered[to] < 0)
        left.push(renumbered[to] < 0 ? between(from, to) : between(to, from));
      if (renumbered[to] >= 0) left.push(renumbered[to]);
    }
    if (left.length > 0) faces.push(left);
  }
  return { points, normals, faces };
}

/** The closed lines round the edge of a mesh. */
export function borders({ points, faces }: Mesh): Vector[][] {
  // An edge between two faces is walked once each way, and cancels.
  const onward = points.map((): number[] => []);
  for (const face of faces) {
    for (let at = 0, from = face[face.length - 1]; at < face.length; from = face[at++]) {
      const to = face[at];
      const back = onward[to].indexOf(from);
      if (back < 0) onward[from].push(to);
      else onward[to].splice(back, 1);
    }
  }
  return loopsOf(points, new Map(onward.entries()));
}

/** Chains edges into closed lines. `onward` lists where the edges from each point lead, and is used up. */
export function loopsOf(points: readonly Vector[], onward: ReadonlyMap<number, number[]>): Vector[][] {
  const loops: Vector[][] = [];
  for (const first of onward.values()) {
    const loop: Vector[] = [];
    for (let at = first.pop(); at !== undefined; at = onward.get(at)?.pop()) loop.push(points[at]);
    if (loop.length > 0) loops.push(loop);
  }
  return loops;
}

/** The borders of the parts of the walls whose inner side faces this direction: their creases and silhouettes. */
export function bordersFacing(walls: readonly Mesh[], direction: Vector): Vector[][] {
  return walls.flatMap((wall) => {
    const facing = wall.normals.map((normal) => dot(normal, direction));
    return borders(clip(wall, facing));
  });
}
