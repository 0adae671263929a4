/**
 * The step nearest to a wanted one that keeps `gap + normal · step ≥ 0` for a few planes, by the dual active-set method
 * of Goldfarb and Idnani.
 */
export class NearestStep {
  readonly step: Float64Array;
  /** The planes: n numbers for each normal. */
  normals: Float64Array;
  gaps = new Float64Array(32);
  count = 0;
  private readonly active: Int32Array;
  private readonly forces: Float64Array;
  private held = 0;
  /** Orthogonal rows that span the active normals, with their squared lengths, and each normal in terms of them. */
  private readonly basis: Float64Array;
  private readonly squares: Float64Array;
  private readonly shares: Float64Array;
  private readonly relief: Float64Array;
  private readonly n: number;

  constructor(n: number) {
    this.n = n;
    this.step = new Float64Array(n);
    this.normals = new Float64Array(32 * n);
    this.active = new Int32Array(n + 1);
    this.forces = new Float64Array(n + 1);
    this.basis = new Float64Array((n + 1) * n);
    this.squares = new Float64Array(n + 1);
    this.shares = new Float64Array((n + 1) * n);
    this.relief = new Float64Array(n);
  }

  /** Adds a plane, and returns where its normal is to be written. */
  add(gap: number): number {
    if (this.count === this.gaps.length) {
      this.gaps = Float64Array.from([...this.gaps, ...this.gaps]);
      this.normals = Float64Array.from([...this.normals, ...this.normals]);
    }
    this.gaps[this.count] = gap;
    return this.count++ * this.n;
  }

  /**
   * Finds the step nearest to a fall of this depth along the last axis, and returns its length, or NaN if there is none.
   * Gaps from `−slack` to `touch` count as 0, and the step may overdraw one by `error`.
   */
  fall(depth: number, slack: number, touch: number, error: number): number {
    const { n, step, gaps, normals } = this;
    for (let k = 0; k < n; k++) step[k] = k < n - 1 ? 0 : -depth;
    this.held = 0;
    for (let pass = 0; pass < 20 * n; pass++) {
      let worst = -1;
      let least = -error;
      for (let plane = 0; plane < this.count; plane++) {
        let room = gaps[plane] >= -slack && gaps[plane] <= touch ? 0 : gaps[plane];
        for (let k = 0; k < n; k++) room += normals[plane * n + k] * step[k];
        if (room >= least) continue;
        least = room;
        worst = plane;
      }
      if (worst < 0) {
        let squared = 0;
        for (let k = 0; k < n; k++) squared += step[k] * step[k];
        return Math.sqrt(squared);
      }
      if (!this.meet(worst, -least)) break;
    }
    return NaN;
  }

  /** Moves the step onto a plane that it crosses by `depth`, letting go of the planes that no longer push. */
  private meet(plane: number, depth: number): boolean {
    const { n, step, active, forces, basis, squares, shares, relief } = this;
    for (let left = depth, force = 0; ; ) {
      const { held } = this;
      active[held] = plane;
      this.orthogonalize(held);
      let move = held < n && squares[held] > 1e-22 ? left / squares[held] : Infinity;
      let freed = -1;
      for (let row = held - 1; row >= 0; row--) {
        relief[row] = shares[held * n + row];
        for (let later = row + 1; later < held; later++) relief[row] -= shares[later * n + row] * relief[later];
        if (!(relief[row] > 0 && forces[row] / relief[row] < move)) continue;
        move = forces[row] / relief[row];
        freed = row;
      }
      if (!(move < Infinity)) return false;
      for (let k = 0; k < n; k++) step[k] += move * basis[held * n + k];
      for (let row = 0; row < held; row++) forces[row] -= move * relief[row];
      force += move;
      left -= move * squares[held];
      if (freed < 0) {
        forces[this.held++] = force;
        return true;
      }
      for (let row = freed; row < held - 1; row++) {
        active[row] = active[row + 1];
        forces[row] = forces[row + 1];
        this.orthogonalize(row);
      }
      this.held--;
    }
  }

  private orthogonalize(row: number): void {
    const { n, basis, squares, shares, normals } = this;
    const from = this.active[row] * n;
    for (let k = 0; k < n; k++) basis[row * n + k] = normals[from + k];
    for (let earlier = 0; earlier < row; earlier++) {
      let dot = 0;
      for (let k = 0; k < n; k++) dot += basis[row * n + k] * basis[earlier * n + k];
      const share = dot / squares[earlier];
      shares[row * n + earlier] = share;
      for (let k = 0; k < n; k++) basis[row * n + k] -= share * basis[earlier * n + k];
    }
    squares[row] = 0;
    for (let k = 0; k < n; k++) squares[row] += basis[row * n + k] ** 2;
  }
}
