import type { Instance } from "@phipack/core";

/** How far apart the centres of spheres i and j must be: r_i + r_j + δ_ij. */
export function pairDistance({ pairReach, pairExtra, count }: Instance, i: number, j: number): number {
  const extra = pairExtra.size > 0 ? pairExtra.get(i < j ? i * count + j : j * count + i) : 0;
  return pairReach[i] + pairReach[j] + (extra ?? 0);
}

/**
 * The paper's Φ_ij = ‖y_i − y_j‖² − apart². The gradient in y_i, which is minus that in y_j, goes into `gradient`.
 */
export function pairPhi(
  centers: Float64Array,
  dimension: number,
  i: number,
  j: number,
  apart: number,
  gradient?: Float64Array,
): number {
  let squared = 0;
  for (let k = 0; k < dimension; k++) {
    const difference = centers[i * dimension + k] - centers[j * dimension + k];
    squared += difference * difference;
    if (gradient) gradient[k] = 2 * difference;
  }
  return squared - apart * apart;
}
