import type { Wall } from "@phipack/core";
import { radialWall } from "./radial.js";

/**
 * The wall ρ² = 2p·x_n. Its nearest point to (ρ, y) lies at the largest root u of u³ + 2p(p − y)u − 2p²ρ. The cubic is
 * convex for u > 0, so Newton's method from above cannot overshoot.
 */
export function paraboloidWall(p: number, dimension: number): Wall {
  return radialWall(dimension, (point, out) => {
    const rho = point[0];
    const y = point[1];
    const linear = 2 * p * (p - y);
    const constant = 2 * p * p * rho;
    let u = 2 * p * y > rho * rho ? Math.sqrt(2 * p * y) : rho;
    for (let step = 0; step < 100; step++) {
      const change = ((u * u + linear) * u - constant) / (3 * u * u + linear);
      if (!(change > 0)) break;
      u -= change;
      if (change < 1e-7 * u) break;
    }
    const inverse = 1 / Math.sqrt(u * u + p * p);
    out[0] = -u * inverse;
    out[1] = p * inverse;
    out[2] = 0;
    out[3] = (p * y + u * (u / 2 - rho)) * inverse;
  });
}
