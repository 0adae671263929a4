// Each facet is kept in a frame of its own, `frameSize` numbers long: a corner, the unit vectors u, v and w, and then
// length, apex and height. In that frame a triangle is (0, 0), (length, 0), (apex, height), with its longest edge first,
// and w is its normal. Distances found so are as accurate for a sliver as for any other triangle. An edge in 2D is a
// triangle of height 0 in the plane z = 0, with v along z.
export const frameSize = 15;
export const [uAt, vAt, wAt, lengthAt, apexAt, heightAt] = [3, 6, 9, 12, 13, 14];

export function dotAt(values: Float64Array, at: number, x: number, y: number, z: number): number {
  return values[at] * x + values[at + 1] * y + values[at + 2] * z;
}

/** Stores the vector at length 1, or the x axis if it has none, and returns the length that it had. */
export function storeUnit(values: Float64Array, at: number, x: number, y: number, z: number): number {
  const length = Math.sqrt(x * x + y * y + z * z);
  values[at] = length > 1e-150 ? x / length : 1;
  values[at + 1] = length > 1e-150 ? y / length : 0;
  values[at + 2] = length > 1e-150 ? z / length : 0;
  return length;
}

/** Stores a unit vector at right angles to the one at `other`, as near to (x, y, z) as it can be. */
export function storeAcross(values: Float64Array, at: number, other: number, x: number, y: number, z: number): void {
  storeUnit(values, at, x, y, z);
  // The second pass removes what cancellation left of the first.
  for (let pass = 0, good = 0; good < 2 && pass < 5; pass++) {
    const along = dotAt(values, other, values[at], values[at + 1], values[at + 2]);
    for (let k = 0; k < 3; k++) values[at + k] -= along * values[other + k];
    const left = storeUnit(values, at, values[at], values[at + 1], values[at + 2]);
    good = left > 0.5 ? 2 : 0;
    if (left > 1e-150) continue;
    values.fill(0, at, at + 3);
    values[at + (Math.abs(values[other]) < 0.6 ? 0 : 1)] = 1;
  }
}

export function storeCross(values: Float64Array, at: number, a: number, b: number): void {
  values[at] = values[a + 1] * values[b + 2] - values[a + 2] * values[b + 1];
  values[at + 1] = values[a + 2] * values[b] - values[a] * values[b + 2];
  values[at + 2] = values[a] * values[b + 1] - values[a + 1] * values[b];
}

function squaredSpan(points: Float64Array, a: number, b: number): number {
  return (points[a] - points[b]) ** 2 + (points[a + 1] - points[b + 1]) ** 2 + (points[a + 2] - points[b + 2]) ** 2;
}

/** `points` has three coordinates for each vertex. Each w points to the right of an edge, or as a triangle turns. */
export function createFrames(points: Float64Array, facets: ArrayLike<number>, n: number): Float64Array {
  const frames = new Float64Array((facets.length / n) * frameSize);
  for (let first = 0, at = 0; first < facets.length; first += n, at += frameSize) {
    let turn = 0;
    for (let k = 0, longest = 0; n === 3 && k < 3; k++) {
      const span = squaredSpan(points, 3 * facets[first + k], 3 * facets[first + ((k + 1) % 3)]);
      if (span > longest) [turn, longest] = [k, span];
    }
    const a = 3 * facets[first + turn];
    const b = 3 * facets[first + ((turn + 1) % n)];
    const c = 3 * facets[first + ((turn + 2) % n)];
    for (let k = 0; k < 3; k++) frames[at + k] = points[a + k];
    const [x, y, z] = [points[c] - points[a], points[c + 1] - points[a + 1], points[c + 2] - points[a + 2]];
    const [ux, uy, uz] = [points[b] - points[a], points[b + 1] - points[a + 1], points[b + 2] - points[a + 2]];
    frames[at + lengthAt] = storeUnit(frames, at + uAt, ux, uy, uz);
    storeAcross(frames, at + vAt, at + uAt, x, y, n === 2 ? 1 : z);
    storeCross(frames, at + wAt, at + uAt, at + vAt);
    frames[at + apexAt] = Math.max(0, Math.min(frames[at + lengthAt], dotAt(frames, at + uAt, x, y, z)));
    frames[at + heightAt] = Math.max(0, dotAt(frames, at + vAt, x, y, z));
  }
  return frames;
}

/** The length of an edge, or the area of a triangle. */
export function measureOf(frames: Float64Array, facet: number, n: number): number {
  const at = facet * frameSize;
  return frames[at + lengthAt] * (n === 2 ? 1 : frames[at + heightAt] / 2);
}

/** Writes the point of a facet that has weight s on its second corner and t on its third. */
export function pointOn(frames: Float64Array, facet: number, s: number, t: number, out: Float64Array): void {
  const at = facet * frameSize;
  const along = s * frames[at + lengthAt] + t * frames[at + apexAt];
  const across = t * frames[at + heightAt];
  for (let k = 0; k < 3; k++) out[k] = frames[at + k] + along * frames[at + uAt + k] + across * frames[at + vAt + k];
}

/**
 * The squared distance from a point to a facet. If that is less than `limit`, the way from the facet to the point is
 * left in `offset`, in the facet's frame.
 */
export function squaredDistance(
  frames: Float64Array,
  at: number,
  point: Float64Array,
  limit: number,
  offset: Float64Array,
): number {
  const px = point[0] - frames[at];
  const py = point[1] - frames[at + 1];
  const pz = point[2] - frames[at + 2];
  const z = frames[at + 9] * px + frames[at + 10] * py + frames[at + 11] * pz;
  if (z * z >= limit) return limit;
  let x = frames[at + 3] * px + frames[at + 4] * py + frames[at + 5] * pz;
  let y = frames[at + 6] * px + frames[at + 7] * py + frames[at + 8] * pz;
  const length = frames[at + 12];
  const apex = frames[at + 13];
  const height = frames[at + 14];
  if (y <= 0 || height === 0) x = x < 0 ? x : x > length ? x - length : 0;
  else {
    // Both angles at the longest edge are acute, so the side of the apex tells which other edge is the nearer.
    const run = x < apex ? apex : apex - length;
    const isOutside = y > height || (x < apex ? y * run > x * height : y * run < (x - length) * height);
    if (x >= apex) x -= length;
    const share = Math.max(0, Math.min(1, (x * run + y * height) / (run * run + height * height + 1e-300)));
    x = isOutside ? x - share * run : 0;
    y = isOutside ? y - share * height : 0;
  }
  const squared = x * x + y * y + z * z;
  if (squared < limit) {
    offset[0] = x;
    offset[1] = y;
    offset[2] = z;
  }
  return squared;
}
