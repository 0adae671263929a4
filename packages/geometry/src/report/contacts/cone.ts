import { grown } from "../../grown.js";

/** A vector that adds less than this to the span of those in use, or to the fit, is passed over. */
const negligible = 1e-11;

/**
 * The cone of a few vectors, and its distance from the unit vector along the last axis, by the non-negative least
 * squares method of Lawson and Hanson. It runs once or more for every sphere, so it allocates nothing.
 */
export class Cone {
  count = 0;
  /** After `distance`: the unit vector less the nearest point of the cone. */
  readonly residual: Float64Array;
  private vectors: Float64Array;
  private readonly size: number;
  // The vectors in use, their weights, and their QR factors.
  private readonly used: Int32Array;
  private readonly weights: Float64Array;
  private readonly trial: Float64Array;
  private readonly q: Float64Array;
  private readonly r: Float64Array;

  constructor(size: number) {
    this.size = size;
    this.vectors = new Float64Array(size);
    this.residual = new Float64Array(size);
    this.used = new Int32Array(size);
    this.weights = new Float64Array(size);
    this.trial = new Float64Array(size);
    this.q = new Float64Array(size * size);
    this.r = new Float64Array(size * size);
  }

  /** Adds `sign` times the `length` entries of `source` from `from` on, filled up with ones. */
  add(source: Float64Array, from: number, length: number, sign: number): void {
    const { size, vectors } = this;
    if (this.count * size === vectors.length) this.vectors = grown(vectors);
    for (let k = 0; k < size; k++) this.vectors[this.count * size + k] = k < length ? sign * source[from + k] : 1;
    this.count++;
  }

  distance(): number {
    const { size, vectors, residual, used, weights } = this;
    let inUse = 0;
    for (let round = 0; ; round++) {
      let squared = 0;
      for (let k = 0; k < size; k++) {
        let rest = Number(k === size - 1);
        for (let at = 0; at < inUse; at++) rest -= weights[at] * vectors[used[at] * size + k];
        residual[k] = rest;
        squared += rest * rest;
      }
      const next = inUse < size && round < 10 * size ? this.steepest() : -1;
      if (next < 0) return Math.sqrt(squared);
      used[inUse] = next;
      weights[inUse] = 0;
      inUse = this.refit(inUse + 1);
    }
  }

  /** The vector with the greatest dot product with the residual, or -1 if none is positive. */
  private steepest(): number {
    const { size, vectors, residual } = this;
    let best = -1;
    let most = negligible;
    for (let v = 0; v < this.count; v++) {
      let dot = 0;
      for (let k = 0; k < size; k++) dot += vectors[v * size + k] * residual[k];
      if (dot <= most) continue;
      most = dot;
      best = v;
    }
    return best;
  }

  /** Moves the weights towards the least-squares fit, dropping each that reaches zero. Returns how many are left. */
  private refit(given: number): number {
    const { used, weights, trial } = this;
    for (let inUse = given; ; inUse--) {
      if (!this.fit(inUse)) return inUse - 1;
      let step = 1;
      let blocked = -1;
      for (let at = 0; at < inUse; at++) {
        if (trial[at] >= 0 || weights[at] / (weights[at] - trial[at]) >= step) continue;
        step = weights[at] / (weights[at] - trial[at]);
        blocked = at;
      }
      for (let at = 0; at < inUse; at++) weights[at] += step * (trial[at] - weights[at]);
      if (blocked < 0) return inUse;
      used.copyWithin(blocked, blocked + 1);
      weights.copyWithin(blocked, blocked + 1);
    }
  }

  /** Least squares on the vectors in use, by Gram and Schmidt, into `trial`. False if they are not independent. */
  private fit(inUse: number): boolean {
    const { size, vectors, used, trial, q, r } = this;
    for (let a = 0; a < inUse; a++) {
      for (let k = 0; k < size; k++) q[a * size + k] = vectors[used[a] * size + k];
      for (let b = 0; b <= a; b++) {
        let dot = 0;
        for (let k = 0; k < size; k++) dot += q[b * size + k] * q[a * size + k];
        r[b * size + a] = b < a ? dot : Math.sqrt(dot);
        if (b < a) for (let k = 0; k < size; k++) q[a * size + k] -= dot * q[b * size + k];
      }
      if (r[a * size + a] < negligible) return false;
      for (let k = 0; k < size; k++) q[a * size + k] /= r[a * size + a];
    }
    for (let a = inUse - 1; a >= 0; a--) {
      let rest = q[a * size + size - 1];
      for (let b = a + 1; b < inUse; b++) rest -= r[a * size + b] * trial[b];
      trial[a] = rest / r[a * size + a];
    }
    return true;
  }
}
