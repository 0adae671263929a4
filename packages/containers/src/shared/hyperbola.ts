/**
 * Distance from (u, v), v ≥ 0, to the curve u = A(√(1 + v²/B²) − 1), positive on the side of greater u. Writes its
 * derivatives in u and v, then the distance.
 *
 * The foot w solves g(w) = (1 + A²/B²)w − v − (u + A)·u′(w) = 0. For u + A > 0, g is convex and Newton's method from
 * above reaches the largest root, which is the nearest point. Otherwise g is increasing and has one root.
 */
export function hyperbolaDistance(A: number, B: number, u: number, v: number, out: Float64Array): void {
  const k = A / (B * B);
  let w = (v + (Math.max(u + A, 0) * A) / B) / (1 + A * k);
  let rise = 0;
  let slope = 0;
  for (let step = 0, change = Infinity; ; step++) {
    const root = Math.sqrt(1 + (w / B) ** 2);
    rise = (k * w * w) / (1 + root);
    slope = (k * w) / root;
    if (step === 100 || Math.abs(change) <= 1e-8 * w) break;
    const derivative = 1 + slope * slope + ((rise - u) * k) / (root * root * root);
    if (!(derivative > 0)) break;
    change = Math.min(w, (w - v + (rise - u) * slope) / derivative);
    w -= change;
  }
  const inverse = 1 / Math.sqrt(1 + slope * slope);
  out[0] = inverse;
  out[1] = -slope * inverse;
  out[2] = (u - rise - slope * (v - w)) * inverse;
}
