// The set on which some surfaces are all zero: a surface, an edge or a corner. A point's foot on it is a point of it that
// is nearer than those around.
import { solveLinear } from "../linear.js";
import type { Surface } from "./surface.js";

export function squaredDistance(a: Float64Array, b: Float64Array, from: number = 0): number {
  let sum = 0;
  for (let k = 0; k < a.length; k++) sum += (a[k] - b[from + k]) * (a[k] - b[from + k]);
  return sum;
}

export class Manifold {
  readonly surfaces: readonly Surface[];
  readonly isFlat: boolean;
  private readonly dimension: number;
  /** A step that is shorter than this ends an iteration, whose error is then of the order of its square. */
  private readonly lastStep: number;
  private readonly matrix: Float64Array;
  private readonly right: Float64Array;
  private readonly multipliers: Float64Array;
  private readonly trial: Float64Array;
  private readonly way: Float64Array;

  /** `length` is about the size of the region. */
  constructor(surfaces: readonly Surface[], dimension: number, length: number) {
    const unknowns = dimension + surfaces.length;
    this.surfaces = surfaces;
    this.isFlat = surfaces.every(({ term }) => term.degree === 1);
    this.dimension = dimension;
    this.lastStep = 3e-9 * length;
    this.matrix = new Float64Array(unknowns * unknowns);
    this.right = new Float64Array(unknowns);
    this.multipliers = new Float64Array(surfaces.length);
    this.trial = new Float64Array(dimension);
    this.way = new Float64Array(dimension);
  }

  /**
   * Finds the shortest vector whose products with the surfaces' gradients, at the point last differentiated, are `right`'s
   * first entries. Those become its coefficients, and `way` the vector.
   */
  private combineGradients(): boolean {
    const { surfaces, matrix, right, way, dimension: n } = this;
    const count = surfaces.length;
    let diagonal = 1;
    for (let i = 0; i < count; i++) {
      for (let j = 0; j < count; j++) {
        let sum = 0;
        for (let k = 0; k < n; k++) sum += surfaces[i].gradient[k] * surfaces[j].gradient[k];
        matrix[i * count + j] = sum;
      }
      diagonal *= matrix[i * count + i];
    }
    if (!solveLinear(matrix, right, count)) return false;
    for (let k = 0; k < n; k++) {
      way[k] = 0;
      for (let i = 0; i < count; i++) way[k] += right[i] * surfaces[i].gradient[k];
    }
    // Surfaces that are parallel but for rounding make no edge.
    for (let i = 0; i < count; i++) diagonal /= Math.abs(matrix[i * count + i]);
    return diagonal < 1e12;
  }

  /** At the point last differentiated: the coefficients of the gradients that come nearest to `to − from`. */
  resolve(from: Float64Array, to: Float64Array): Float64Array | undefined {
    const { surfaces, right } = this;
    for (let i = 0; i < surfaces.length; i++) {
      right[i] = 0;
      for (let k = 0; k < this.dimension; k++) right[i] += surfaces[i].gradient[k] * (to[k] - from[k]);
    }
    return this.combineGradients() ? right : undefined;
  }

  /** Writes a point that is `length` away from one last differentiated. Bit i of `signs` is set if surface i rises to it. */
  stepAside(point: Float64Array, signs: number, length: number, out: Float64Array): void {
    const { surfaces, right, way } = this;
    for (let i = 0; i < surfaces.length; i++) right[i] = ((signs >> i) & 1 ? 1 : -1) * norm(surfaces[i].gradient);
    this.combineGradients();
    for (let k = 0, factor = length / norm(way); k < out.length; k++) out[k] = point[k] + factor * way[k];
  }

  /** Moves a point onto the manifold by the Gauss–Newton method. Returns whether it arrived. */
  project(point: Float64Array, steps: number = 60): boolean {
    const { surfaces, right, way } = this;
    for (let step = 0; step < steps; step++) {
      for (let i = 0; i < surfaces.length; i++) right[i] = surfaces[i].differentiate(point);
      if (!this.combineGradients()) return false;
      for (let k = 0; k < way.length; k++) point[k] -= way[k];
      if (this.isFlat || norm(way) < this.lastStep) return true;
    }
    return false;
  }

  /** For a point of the manifold: whether the surfaces are smooth for some way around it, as they are not at a cusp. */
  isRegularAt(point: Float64Array): boolean {
    return this.surfaces.every((surface) => {
      surface.differentiate(point);
      return norm(surface.gradient) > 1e3 * this.lastStep * norm(surface.hessian);
    });
  }

  /** Newton's method on point + Σ multiplier·gradient = center, with every surface zero. */
  private refine(center: Float64Array, point: Float64Array, longestStep: number): boolean {
    const { surfaces, matrix, right, multipliers, dimension: n } = this;
    const size = right.length;
    for (let step = 0; step < 12; step++) {
      for (let i = 0; i < surfaces.length; i++) right[n + i] = -surfaces[i].differentiate(point);
      // That leaves the values in `right` alone, as there are no more surfaces than dimensions.
      if (step === 0 && !this.resolve(point, center)) return false;
      for (let i = 0; step === 0 && i < surfaces.length; i++) multipliers[i] = right[i];
      for (let at = 0; at < matrix.length; at++) matrix[at] = 0;
      for (let i = 0; i < surfaces.length; i++) {
        const { gradient, hessian } = surfaces[i];
        for (let j = 0; j < n; j++) {
          for (let k = 0; k < n; k++) matrix[j * size + k] += multipliers[i] * hessian[j * n + k];
          matrix[j * size + n + i] = gradient[j];
          matrix[(n + i) * size + j] = gradient[j];
        }
      }
      for (let k = 0; k < n; k++) {
        matrix[k * size + k] += 1;
        right[k] = center[k] - point[k];
      }
      if (!solveLinear(matrix, right, size)) return false;
      const length = norm(right, n);
      for (let k = 0, share = Math.min(1, longestStep / length); k < n; k++) point[k] += share * right[k];
      for (let i = 0; i < surfaces.length; i++) multipliers[i] = right[n + i];
      if (length < this.lastStep) return true;
    }
    return false;
  }

  /** Walks along the manifold towards the centre, in steps that double while they gain and shrink when they do not. */
  private descend(center: Float64Array, point: Float64Array, firstStep: number): void {
    const { surfaces, trial, way } = this;
    let least = squaredDistance(center, point);
    for (let tries = 0, step = firstStep; tries < 100 && step > 1e-6 * this.lastStep; tries++) {
      for (const surface of surfaces) surface.differentiate(point);
      if (!this.resolve(point, center)) return;
      for (let k = 0; k < way.length; k++) trial[k] = center[k] - point[k] - way[k];
      const along = norm(trial);
      if (!(along > this.lastStep)) return;
      for (let k = 0; k < way.length; k++) trial[k] = point[k] + (step / along) * trial[k];
      const squared = this.project(trial, 12) ? squaredDistance(center, trial) : Infinity;
      step *= squared < least ? 2 : 0.25;
      if (squared < least) point.set(trial);
      least = Math.min(least, squared);
    }
  }

  /**
   * Writes the foot of `center` that `start` leads to, which is on the manifold and about `gap` or less from that foot.
   * Newton's method fails at a cusp, and may find a saddle. Then it returns false, unless it must `persist`.
   */
  findFoot(center: Float64Array, start: Float64Array, gap: number, persist: boolean, foot: Float64Array): boolean {
    const before = Math.sqrt(squaredDistance(center, start)) + 1e-5 * this.lastStep;
    for (let k = 0; k < foot.length; k++) foot[k] = start[k];
    if (this.refine(center, foot, gap) && squaredDistance(center, foot) <= before * before) return true;
    if (!persist) return false;
    foot.set(start);
    this.descend(center, foot, gap / 2);
    // At a cusp the gradient vanishes, and the walk ends a few of its shortest steps away.
    const share = Math.min(0.5, (10 * this.lastStep) / Math.sqrt(squaredDistance(center, foot)));
    if (!this.isRegularAt(foot)) for (let k = 0; k < foot.length; k++) foot[k] += share * (center[k] - foot[k]);
    return true;
  }
}

/** Of a vector's first entries. */
export function norm(vector: Float64Array, count: number = vector.length): number {
  let sum = 0;
  for (let k = 0; k < count; k++) sum += vector[k] * vector[k];
  return Math.sqrt(sum);
}
