import type { Wall, WallBatch } from "@phipack/core";

/**
 * Signed distance to a wall in reduced coordinates. `point` holds ρ, the other coordinates, then the size. The function
 * writes the derivative in each of those to `out`, followed by the distance, which must not grow with ρ.
 */
export type Profile = (point: Float64Array, out: Float64Array) => void;

/**
 * The distance has a ridge at ρ = 0, where a descent would zigzag. This rounds it off for a sphere whose overlap o with
 * the wall is over ρ, by taking o at (ρ² + w²)/2w instead of ρ, with w = min(o, reach). So o² is smooth and equally stiff
 * at every scale, and the set of feasible centres does not change. Newton's method finds o, and the derivatives follow
 * by implicit differentiation. On return `out` holds the derivatives and the rounded distance.
 */
export function roundRidge(profile: Profile, point: Float64Array, out: Float64Array, reach: number): void {
  const last = point.length;
  const rho = point[0];
  let overlap = reach - out[last];
  let width = 0;
  let slope = 1;
  for (let step = 0; step < 30; step++) {
    width = Math.max(Math.min(overlap, reach), rho, Number.MIN_VALUE);
    const ratio = rho / width;
    point[0] = (width * (1 + ratio * ratio)) / 2;
    profile(point, out);
    slope = overlap < reach ? 1 + (out[0] * (1 - ratio * ratio)) / 2 : 1;
    const change = (reach - out[last] - overlap) / slope;
    overlap += change;
    if (Math.abs(change) <= 1e-9 * overlap + 1e-15 * reach) break;
  }
  out[0] *= rho / width;
  for (let k = 0; k < last; k++) out[k] /= slope;
  out[last] = reach - overlap;
}

/**
 * A curved wall that depends on some coordinates only through their norm ρ. By default those are all but the last,
 * which makes a surface of revolution, and the profile gets (ρ, x_n, size).
 */
export function radialWall(dimension: number, profile: Profile, radialAxes?: readonly number[]): Wall {
  const axes = Array.from({ length: dimension }, (_, k) => k);
  const radial = Int32Array.from(radialAxes ?? axes.slice(0, -1));
  const others = Int32Array.from(axes.filter((k) => !radial.includes(k)));
  const last = others.length + 2;
  const point = new Float64Array(last);
  const out = new Float64Array(last + 1);

  const evaluate = ({ count, size, centers, reach, phi, gradient, sizeGradient }: WallBatch): void => {
    point[last - 1] = size;
    for (let i = 0, at = 0; i < count; i++, at += dimension) {
      let squared = 0;
      for (let k = 0; k < radial.length; k++) squared += centers[at + radial[k]] * centers[at + radial[k]];
      const rho = Math.sqrt(squared);
      point[0] = rho;
      for (let k = 0; k < others.length; k++) point[k + 1] = centers[at + others[k]];
      profile(point, out);
      if (rho < reach[i] - out[last] && rho < reach[i]) roundRidge(profile, point, out, reach[i]);

      // On the axis, zero is the mean of the gradients all round it.
      const outward = rho > 0 ? out[0] / rho : 0;
      for (let k = 0; k < radial.length; k++) gradient[at + radial[k]] = outward * centers[at + radial[k]];
      for (let k = 0; k < others.length; k++) gradient[at + others[k]] = out[k + 1];
      sizeGradient[i] = out[last - 1];
      phi[i] = out[last] - reach[i];
    }
  };
  return { name: "wall", clearance: "wall", flat: false, evaluate };
}
