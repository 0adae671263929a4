export type Point = readonly [number, number, number];
export type Triangle = readonly [Point, Point, Point];

const golden = (1 + Math.sqrt(5)) / 2;

const dot = (a: Point, b: Point): number => a[0] * b[0] + a[1] * b[1] + a[2] * b[2];

function unit(point: Point): Point {
  const length = Math.sqrt(dot(point, point));
  return [point[0] / length, point[1] / length, point[2] / length];
}

/** The direction in which a triangle faces, seen from which its corners turn anticlockwise. */
export function normalOf([a, b, c]: Triangle): Point {
  const [u, v] = [b, c].map((to) => to.map((value, k) => value - a[k]));
  return unit([u[1] * v[2] - u[2] * v[1], u[2] * v[0] - u[0] * v[2], u[0] * v[1] - u[1] * v[0]]);
}

/** A turn about a skew axis. Without it, spheres that touch in a lattice would share a corner, and so one surface. */
const askew = ([x, y, z]: Point): Point => [
  (-20 * x + 4 * y + 22 * z) / 30,
  (20 * x - 10 * y + 20 * z) / 30,
  (10 * x + 28 * y + 4 * z) / 30,
];

function icosahedron(): Triangle[] {
  const corners = [1, -1].flatMap((a) =>
    [golden, -golden].flatMap((b): Point[] => [
      [0, a, b],
      [a, b, 0],
      [b, 0, a],
    ]),
  );
  const later = (from: Point): Point[] => corners.slice(corners.indexOf(from) + 1).filter((to) => dot(from, to) > 1);
  return corners
    .flatMap((a) => later(a).flatMap((b) => later(b).map((c): Triangle => [a, b, c])))
    .filter(([a, , c]) => dot(a, c) > 1)
    .map(([a, b, c]) => (dot(normalOf([a, b, c]), a) > 0 ? [a, b, c] : [a, c, b]));
}

/**
 * A closed surface of 20·`cuts`² triangles that face outward, with its corners on the unit sphere. Each edge of an
 * icosahedron is cut into `cuts` parts. A corner has the same bits in every triangle that shares it.
 */
export function geodesicSphere(cuts: number): Triangle[] {
  return icosahedron().flatMap(([a, b, c]) => {
    const at = (i: number, j: number): Point => {
      const along = (k: number): number => (cuts - i - j) * a[k] + i * b[k] + j * c[k];
      return unit(askew([along(0), along(1), along(2)]));
    };
    const triangles: Triangle[] = [];
    for (let i = 0; i < cuts; i++) {
      for (let j = 0; i + j < cuts; j++) {
        triangles.push([at(i, j), at(i + 1, j), at(i, j + 1)]);
        if (j > 0) triangles.push([at(i, j), at(i + 1, j - 1), at(i + 1, j)]);
      }
    }
    return triangles;
  });
}
