// What a person gets with a ruler: rows and layers in a box, and lattices trimmed to a round wall. It shares no code with
// the search. Lengths are those that the centres may span, in distances between neighbouring centres.

/** An exact fit counts, whatever the rounding. */
const fits = 1e-11;
const whole = (x: number): number => Math.floor(x + fits);

/** Two rows that take turns along a length: their counts, and how far one is shifted against the other. */
interface RowPair {
  readonly long: number;
  readonly short: number;
  readonly shift: number;
}

function rowPairs(length: number): RowPair[] {
  const pairs: RowPair[] = [];
  for (let long = whole(length) + 1; long >= Math.max(1, length / 2); long--) {
    if (long > 1) pairs.push({ long, short: long - 1, shift: length / (long - 1) / 2 });
    pairs.push({ long, short: long, shift: Math.max(0, Math.min(length / (2 * long - 1), length - (long - 1))) });
  }
  return pairs;
}

/** Layers that take turns up a height, `rise` apart, with any number of the first laid squarely on each other. */
function stack(first: number, second: number, rise: number, height: number): number {
  let most = 0;
  for (let square = 0; square <= whole(height); square++) {
    const layers = whole((height - square) / rise) + 1;
    most = Math.max(most, (square + Math.ceil(layers / 2)) * first + Math.floor(layers / 2) * second);
  }
  return most;
}

const riseOver = (...shifts: number[]): number => Math.sqrt(Math.max(0.25, 1 - Math.hypot(...shifts) ** 2));

function inRectangle(width: number, height: number): number {
  const rows = (across: number, up: number): number[] =>
    rowPairs(across).map(({ long, short, shift }) => stack(long, short, riseOver(shift), up));
  return Math.max(...rows(width, height), ...rows(height, width));
}

function inLayers(a: number, b: number, height: number): number {
  const counts = [inRectangle(a, b) * (whole(height) + 1)];
  for (const x of rowPairs(a)) {
    for (const y of rowPairs(b))
      counts.push(stack(x.long * y.long, x.short * y.short, riseOver(x.shift, y.shift), height));
  }
  // Close-packed layers: the second lies in the hollows of the first, a third of a row further on.
  const row = Math.sqrt(3) / 2;
  const [long, short] = [whole(a) + 1, whole(a - 0.5) + 1];
  const layer = (rows: number, even: number, odd: number): number => Math.ceil(rows / 2) * even + (rows >> 1) * odd;
  const [lower, upper] = [layer(whole(b / row) + 1, long, short), layer(whole(b / row - 1 / 3) + 1, short, long)];
  counts.push(stack(lower, upper, Math.sqrt(2 / 3), height));
  // The black squares of a chessboard, then the white ones.
  for (let i = 1; i <= 2 * a; i++) {
    for (let j = 1; j <= 2 * b; j++) {
      const [p, q, squares] = [a / i, b / j, (i + 1) * (j + 1)];
      if (Math.hypot(p, q) >= 1)
        counts.push(stack(Math.ceil(squares / 2), squares >> 1, riseOver(Math.min(p, q)), height));
    }
  }
  return Math.max(...counts);
}

/** The most spheres in a box of two or three lengths. */
export function inBox([a, b, c]: readonly number[]): number {
  if (Math.min(a, b, c ?? 0) < -fits) return 0;
  return c === undefined
    ? inRectangle(a, b)
    : Math.max(
        inLayers(a, b, c),
        inLayers(b, a, c),
        inLayers(a, c, b),
        inLayers(c, a, b),
        inLayers(b, c, a),
        inLayers(c, b, a),
      );
}

/** A plane lattice by its second basis vector, where the first is (1, 0), and the shifts and the rise of its layers. */
interface Layering {
  readonly step: readonly [number, number];
  readonly shifts: readonly (readonly [number, number])[];
  readonly rise: number;
}

const triangles = [0.5, Math.sqrt(3) / 2] as const;
const hollow = (k: number): [number, number] => [k / 2, (k * Math.sqrt(3)) / 6];
const layerings: readonly Layering[] = [
  { step: triangles, shifts: [hollow(0), hollow(1)], rise: Math.sqrt(2 / 3) },
  { step: triangles, shifts: [hollow(0), hollow(1), hollow(2)], rise: Math.sqrt(2 / 3) },
  { step: [0, 1], shifts: [hollow(0), [0.5, 0.5]], rise: Math.SQRT1_2 },
];

/** The squared distances from a point to the sites of one layer that are within a radius. */
function squaredDistances([slant, pitch]: Layering["step"], x: number, y: number, radius: number): number[] {
  const found: number[] = [];
  for (let j = Math.floor((y - radius) / pitch); j * pitch <= y + radius + 1; j++) {
    for (let i = Math.floor(x - j * slant - radius); i + j * slant <= x + radius + 1; i++) {
      const squared = (i + j * slant - x) ** 2 + (j * pitch - y) ** 2;
      if (squared <= radius * radius + fits) found.push(squared);
    }
  }
  return found;
}

/** Centres spread over a cell. They include its corners, the middles of its edges and its hollows. */
function centers([slant, pitch]: Layering["step"], parts: number): [number, number][] {
  return Array.from({ length: parts * parts }, (_, at) => {
    const [u, v] = [(at % parts) / parts, Math.floor(at / parts) / parts];
    return [u + v * slant, v * pitch];
  });
}

/** The least radius that holds so many centres, in 2D or 3D. */
export function ballRadius(dimension: number, count: number): number {
  const reach = (dimension === 2 ? 0.6 * Math.sqrt(count) : 0.6 * Math.cbrt(count)) + 2;
  let least = Infinity;
  for (const { step, shifts, rise } of layerings) {
    const top = dimension === 2 ? 0 : Math.ceil(reach / rise);
    for (const [x, y] of centers(step, dimension === 2 ? 24 : 6)) {
      for (const z of dimension === 2 ? [0] : [0, 0.25, 0.5]) {
        const squares: number[] = [];
        for (let layer = -top; layer <= top; layer++) {
          const [u, v] = shifts[(layer + 6 * top) % shifts.length];
          const up = ((layer - z) * rise) ** 2;
          for (const squared of squaredDistances(step, x - u, y - v, reach)) squares.push(squared + up);
        }
        least = Math.min(least, Math.sqrt(Float64Array.from(squares).sort()[count - 1]));
      }
    }
  }
  return least;
}

function inRings(radius: number): number {
  return radius < 0.5 ? Number(radius >= 0) : whole(Math.PI / Math.asin(0.5 / radius)) + inRings(radius - 1);
}

/** The least height at which a tube of this radius holds so many centres. */
export function tubeHeight(radius: number, count: number): number {
  let least = Math.ceil(count / inRings(radius)) - 1;
  for (const { step, shifts, rise } of layerings) {
    for (const [x, y] of centers(step, 24)) {
      const counts = shifts.map(([u, v]) => squaredDistances(step, x - u, y - v, radius).length);
      if (counts[0] === 0) continue;
      let layers = 0;
      for (let held = 0; held < count; layers++) held += counts[layers % counts.length];
      least = Math.min(least, (layers - 1) * rise, Math.ceil(count / counts[0]) - 1);
    }
  }
  return least;
}
