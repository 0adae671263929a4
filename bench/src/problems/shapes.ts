// Drawn containers for the benchmarks.

type Points = number[][];
export type Outline = { type: "outline"; points: Points };
export type Mesh = { type: "mesh"; vertices: Points; triangles: Points };

export function rectangle(width: number, height: number): Outline {
  return { type: "outline", points: [0, 1, 3, 2].map((corner) => [width * (corner & 1), height * (corner >> 1)]) };
}

const halves = ([a, b, c, d]: readonly number[]): Points => [
  [a, b, c],
  [a, c, d],
];

export function brick(...sides: number[]): Mesh {
  const vertices = Array.from({ length: 8 }, (_, corner) => sides.map((side, k) => side * ((corner >> k) & 1)));
  const faces = ["0231", "4576", "0154", "2673", "0462", "1375"].map((face) => [...face].map(Number));
  return { type: "mesh", vertices, triangles: faces.flatMap(halves) };
}

/** A drum on a funnel, with a shaft through both and six shallow flutes, cut into about this many triangles. */
export function hopper(triangles: number): Mesh {
  // biome-ignore format: distance from the axis, and height
  const corners = [[8, 0], [20, 0], [50, 40], [50, 100], [8, 100]];
  const perSide = Math.max(1, Math.round(Math.sqrt(triangles / 2) / corners.length));
  const profile = corners.flatMap((from, side) => {
    const to = corners[(side + 1) % corners.length];
    return Array.from({ length: perSide }, (_, at) => from.map((x, k) => x + ((to[k] - x) * at) / perSide));
  });
  const rows = profile.length;
  const turns = Math.ceil(triangles / 2 / rows);
  const vertices = Array.from({ length: turns }, (_, turn) => (2 * Math.PI * turn) / turns).flatMap((angle) =>
    profile.map(([rho, z]) => {
      const fluted = rho * (1 + 0.03 * Math.cos(6 * angle));
      return [fluted * Math.cos(angle), fluted * Math.sin(angle), z].map((x) => Number(x.toFixed(6)));
    }),
  );
  const faces = vertices.map((_, a) => {
    const b = a - (a % rows) + ((a + 1) % rows);
    return [a, b, (b + rows) % vertices.length, (a + rows) % vertices.length];
  });
  return { type: "mesh", vertices, triangles: faces.flatMap(halves) };
}
