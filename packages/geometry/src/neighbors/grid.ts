const mostAxes = 6;

/**
 * Spheres of similar reach, sorted by cell. Cells are numbered along the first grid axis first, so a run of cells is a
 * run of spheres. Only the widest few axes are divided, and cells grow until there are at most a few per sphere.
 */
export class Grid {
  count = 0;
  largestReach = 0;
  axisCount = 0;
  inverseCell = 0;
  readonly axes: Int32Array;
  readonly low: Float64Array;
  readonly cells = new Int32Array(mostAxes);
  readonly strides = new Int32Array(mostAxes);
  /** The spheres of cell c are those from `cellStart[c]` up to `cellStart[c + 1]`. */
  cellStart = new Int32Array(0);
  spheres = new Int32Array(0);
  /** Each sphere's centre and then its reach, in sorted order. */
  rows = new Float64Array(0);
  private cellOf = new Int32Array(0);
  private readonly width: Float64Array;
  private readonly dimension: number;

  constructor(dimension: number) {
    this.dimension = dimension;
    this.axes = Int32Array.from({ length: dimension }, (_, k) => k);
    this.low = new Float64Array(dimension);
    this.width = new Float64Array(dimension);
  }

  /** Takes the spheres listed in `members`. */
  fill(members: Int32Array, centers: Float64Array, reach: Float64Array): void {
    const n = this.dimension;
    const count = members.length;
    this.count = count;
    if (this.spheres.length < count) {
      this.spheres = new Int32Array(count);
      this.cellOf = new Int32Array(count);
      this.rows = new Float64Array(count * (n + 1));
      this.cellStart = new Int32Array(8 * count + 2);
    }
    const total = this.layOut(members, centers, reach);
    const { cellStart, cellOf, spheres, rows, axes, low, cells, strides, axisCount, inverseCell } = this;
    cellStart.fill(0, 0, total + 2);
    for (let at = 0; at < count; at++) {
      let cell = 0;
      for (let a = 0; a < axisCount; a++) {
        const along = ((centers[members[at] * n + axes[a]] - low[axes[a]]) * inverseCell) | 0;
        cell += Math.min(along, cells[a] - 1) * strides[a];
      }
      cellOf[at] = cell;
      cellStart[cell + 2]++;
    }
    for (let cell = 2; cell <= total; cell++) cellStart[cell] += cellStart[cell - 1];
    for (let at = 0; at < count; at++) {
      const sphere = members[at];
      const to = cellStart[cellOf[at] + 1]++;
      spheres[to] = sphere;
      for (let k = 0; k < n; k++) rows[to * (n + 1) + k] = centers[sphere * n + k];
      rows[to * (n + 1) + n] = reach[sphere];
    }
  }

  /** Chooses the axes and the cell width, and returns the number of cells. */
  private layOut(members: Int32Array, centers: Float64Array, reach: Float64Array): number {
    const { dimension: n, low, width, axes, cells, strides } = this;
    let largest = 0;
    for (let at = 0; at < members.length; at++) largest = Math.max(largest, reach[members[at]]);
    this.largestReach = largest;
    for (let k = 0; k < n; k++) {
      let least = Infinity;
      let most = -Infinity;
      for (let at = 0; at < members.length; at++) {
        const x = centers[members[at] * n + k];
        if (x < least) least = x;
        if (x > most) most = x;
      }
      if (!Number.isFinite(most - least)) throw new RangeError("A centre is not finite.");
      low[k] = least;
      width[k] = most - least;
    }
    axes.sort((a, b) => width[b] - width[a] || a - b);
    for (let cell = Math.max(2 * largest, width[axes[0]] / (8 * members.length), 1e-300); ; cell *= 1.25) {
      let total = 1;
      let used = 0;
      while (used < Math.min(n, mostAxes) && (used === 0 || width[axes[used]] > 2 * cell)) {
        strides[used] = total;
        cells[used] = width[axes[used]] / cell + 1;
        total *= cells[used++];
      }
      if (total > 8 * members.length) continue;
      this.axisCount = used;
      this.inverseCell = 1 / cell;
      return total;
    }
  }
}
