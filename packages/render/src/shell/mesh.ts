import { dot, mix, type Vector } from "../vector.js";

/** The visible part of one wall. Faces share their points and all turn the same way. Normals point inward. */
export interface Mesh {
  readonly points: readonly Vector[];
  readonly normals: readonly Vector[];
  readonly faces: readonly (readonly number[])[];
}

/** The part of a mesh where `values`, one for each point and linear between them, are not negative. */
export function clip(mesh: Mesh, values: readonly number[]): Mesh {
  const points: Vector[] = [];
  const normals: Vector[] = [];
  const known = new Map<number, number>();
  const between = (kept: number, lost: number): number => {
    const key = kept * values.length + lost;
    if (!known.has(key)) {
      const t = kept === lost ? 0 : values[kept] / (values[kept] - values[lost]);
      known.set(key, points.push(mix(mesh.points[kept], mesh.points[lost], t)) - 1);
      normals.push(mix(mesh.normals[kept], mesh.normals[lost], t));
    }
    return known.get(key) as number;
  };
  const faces = mesh.faces.map((face) => {
    const left: number[] = [];
    for (const [at, from] of face.entries()) {
      const to = face[(at + 1) % face.length];
      if (values[from] >= 0) left.push(between(from, from));
      if (values[from] >= 0 && values[to] < 0) left.push(between(from, to));
      if (values[from] < 0 && values[to] >= 0) left.push(between(to, from));
    }
    return left;
  });
  return { points, normals, faces: faces.filter((face) => face.length > 2) };
}

/** The closed lines round the edge of a mesh. */
export function borders({ points, faces }: Mesh): Vector[][] {
  // An edge between two faces is walked once each way, and cancels.
  const onward = points.map((): number[] => []);
  for (const face of faces) {
    for (const [at, from] of face.entries()) {
      const to = face[(at + 1) % face.length];
      const back = onward[to].indexOf(from);
      if (back < 0) onward[from].push(to);
      else onward[to].splice(back, 1);
    }
  }
  const loops: Vector[][] = [];
  for (const start of points.keys()) {
    const loop: Vector[] = [];
    for (let at = onward[start].pop(); at !== undefined; at = onward[at].pop()) loop.push(points[at]);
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
