/** A regular polygon. */
export const polygon = (sides, radius, [x, y] = [0, 0]) =>
  Array.from({ length: sides }, (_, k) => [
    x + radius * Math.cos((2 * Math.PI * k) / sides),
    y + radius * Math.sin((2 * Math.PI * k) / sides),
  ]);

export const rectangle = (x, y, width, height) => [
  [x, y],
  [x + width, y],
  [x + width, y + height],
  [x, y + height],
];

export function brick(low, high) {
  const vertices = [0, 1, 2, 3, 4, 5, 6, 7].map((corner) => low.map((x, k) => ((corner >> k) & 1 ? high[k] : x)));
  const faces = ["0231", "4576", "0154", "2673", "0462", "1375"].map((face) => [...face].map(Number));
  return {
    vertices,
    triangles: faces.flatMap(([a, b, c, d]) => [
      [a, b, c],
      [a, c, d],
    ]),
  };
}

/** The surface that a closed profile of [ρ, z] points sweeps around the z axis. */
export function revolve(profile, steps) {
  const vertices = polygon(steps, 1).flatMap(([x, y]) => profile.map(([rho, z]) => [rho * x, rho * y, z]));
  const m = profile.length;
  const triangles = vertices.flatMap((_, a) => {
    const b = a - (a % m) + ((a + 1) % m);
    const [c, d] = [b, a].map((vertex) => (vertex + m) % vertices.length);
    return [
      [a, b, c],
      [a, c, d],
    ];
  });
  return { vertices, triangles };
}

export const together = (...parts) =>
  parts.reduce((all, part) => ({
    vertices: [...all.vertices, ...part.vertices],
    triangles: [...all.triangles, ...part.triangles.map((corners) => corners.map((at) => at + all.vertices.length))],
  }));
