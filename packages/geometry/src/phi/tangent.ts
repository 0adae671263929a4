/**
 * The paper's Φ-function for a sphere and the paraboloid ρ² = 2p·x_n, as its equations (7) to (9) give it: the least
 * signed distance ω(t) from the centre to a tangent, less the radius. The tangent at (t√(2p), t²) is found by
 * bisection. `paraboloidWall` is faster, and differs only for a sphere that crosses the wall near the axis.
 */
export function tangentPhi(center: ArrayLike<number>, radius: number, p: number): number {
  const y = center[center.length - 1];
  const rho = Math.hypot(...Array.from(center).slice(0, -1));
  const root = Math.sqrt(2 * p);
  const omega = (t: number): number => (p * (y + t * t) - rho * t * root) / Math.sqrt(2 * p * t * t + p * p);
  // ω′(t), less a positive factor.
  const slope = (t: number): number => 2 * t * (t * t + p - y) - rho * root;

  // The bracket's ends are the points of the parabola straight above or below the centre, and level with it.
  const plumb = rho / root;
  const level = y < 0 ? -plumb : Math.sqrt(y);
  let low = Math.min(plumb, level);
  let high = Math.max(plumb, level);
  for (let step = 0; step < 100; step++) {
    const middle = (low + high) / 2;
    if (slope(middle) > 0) high = middle;
    else low = middle;
  }
  return omega(high) - radius;
}
