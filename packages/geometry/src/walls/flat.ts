import type { Wall, WallBatch } from "@phipack/core";

/** The half-space `normal·x + offset + growth·size ≥ 0`. */
export interface HalfSpace {
  readonly name: string;
  /** A unit vector that points inward. */
  readonly normal: readonly number[];
  readonly offset?: number;
  readonly growth?: number;
  readonly clearance?: Wall["clearance"];
}

export function flatWall({ name, normal, offset = 0, growth = 0, clearance = "wall" }: HalfSpace): Wall {
  const inward = Float64Array.from(normal);
  const n = inward.length;
  const evaluate = ({ count, size, centers, reach, phi, gradient, sizeGradient }: WallBatch): void => {
    for (let i = 0; i < count; i++) {
      let distance = offset + growth * size;
      for (let k = 0; k < n; k++) {
        distance += inward[k] * centers[i * n + k];
        gradient[i * n + k] = inward[k];
      }
      phi[i] = distance - reach[i];
      sizeGradient[i] = growth;
    }
  };
  return { name, clearance, flat: true, evaluate };
}

/** The paper's Θ_j = h − y_jn − r_j. */
export function lidWall(dimension: number): Wall {
  const normal = Array.from({ length: dimension }, (_, k) => (k === dimension - 1 ? -1 : 0));
  return flatWall({ name: "lid", normal, growth: 1, clearance: "lid" });
}
