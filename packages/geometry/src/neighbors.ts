import { Grid } from "./grid.js";

const levels = 12;
/** Reaches within this factor share a grid. */
const levelRatio = 3;

/**
 * Finds the pairs of balls that intersect, in time linear in their number. Each class of sizes has a grid of its own,
 * and a ball looks only at its own grid and the coarser ones, so a wide range of radii costs little more. The buffers
 * are kept between calls.
 */
export class NeighborSearch {
  /** Pair k is `pairs[2k]` and `pairs[2k + 1]`, in either order. The array is replaced when it grows. */
  pairs: Int32Array = new Int32Array(1024);
  private found = 0;
  private members = new Int32Array(0);
  private readonly grids: Grid[] = [];
  private readonly from: Int32Array;
  private readonly to: Int32Array;
  private readonly at: Int32Array;
  private readonly dimension: number;

  constructor(dimension: number) {
    this.dimension = dimension;
    this.from = new Int32Array(dimension);
    this.to = new Int32Array(dimension);
    this.at = new Int32Array(dimension);
  }

  /** Lists each pair whose centres are nearer than `reach[i] + reach[j]`, and returns how many there are. */
  find(centers: Float64Array, reach: Float64Array): number {
    const used = this.fillGrids(centers, reach);
    this.found = 0;
    for (let fine = 0; fine < used; fine++) {
      const grid = this.grids[fine];
      for (let coarse = 0; coarse <= fine; coarse++) {
        for (let row = 0; row < grid.count; row++) this.visit(grid, row, this.grids[coarse]);
      }
    }
    return this.found;
  }

  private fillGrids(centers: Float64Array, reach: Float64Array): number {
    if (this.members.length < reach.length) this.members = new Int32Array(reach.length);
    const { members } = this;
    let used = 0;
    for (let ceiling = Infinity; ; used++) {
      let largest = -1;
      for (let i = 0; i < reach.length; i++) if (reach[i] <= ceiling && reach[i] > largest) largest = reach[i];
      if (largest < 0) return used;
      const floor = used === levels - 1 || largest === 0 ? -1 : largest / levelRatio;
      let count = 0;
      for (let i = 0; i < reach.length; i++) if (reach[i] <= ceiling && reach[i] > floor) members[count++] = i;
      this.grids[used] ??= new Grid(this.dimension);
      this.grids[used].fill(members.subarray(0, count), centers, reach);
      ceiling = floor;
    }
  }

  /** Compares one ball of `home` with the balls of `grid` in the cells that it could touch. */
  private visit(home: Grid, row: number, grid: Grid): void {
    const { dimension: n, from, to, at } = this;
    const { axes, low, cells, strides, axisCount, inverseCell, cellStart, rows, spheres } = grid;
    const own = home.rows;
    const base = row * (n + 1);
    const reach = own[base + n];
    const window = reach + grid.largestReach;
    let cell = 0;
    for (let a = 0; a < axisCount; a++) {
      const along = own[base + axes[a]] - low[axes[a]];
      const first = Math.max(0, Math.floor((along - window) * inverseCell));
      const last = Math.min(cells[a] - 1, Math.floor((along + window) * inverseCell));
      if (first > last) return;
      at[a] = from[a] = first;
      to[a] = last;
      cell += from[a] * strides[a];
    }
    const run = to[0] - from[0] + 1;
    const earliest = home === grid ? row + 1 : 0;
    let { found, pairs } = this;
    for (;;) {
      const start = Math.max(cellStart[cell], earliest);
      const end = cellStart[cell + run];
      if (2 * (found + end - start) > pairs.length) pairs = this.grow(2 * (found + end - start));
      for (let other = start, offset = start * (n + 1); other < end; other++, offset += n + 1) {
        let squared = 0;
        for (let k = 0; k < n; k++) {
          const difference = own[base + k] - rows[offset + k];
          squared += difference * difference;
        }
        // Written always and kept on a hit, which spares a branch that is hard to predict.
        const apart = reach + rows[offset + n];
        pairs[2 * found] = home.spheres[row];
        pairs[2 * found + 1] = spheres[other];
        found += +(squared < apart * apart);
      }
      let a = 1;
      for (; a < axisCount && at[a] === to[a]; a++) {
        cell -= (to[a] - from[a]) * strides[a];
        at[a] = from[a];
      }
      if (a >= axisCount) break;
      at[a]++;
      cell += strides[a];
    }
    this.found = found;
  }

  private grow(needed: number): Int32Array {
    const larger = new Int32Array(2 * needed);
    larger.set(this.pairs);
    this.pairs = larger;
    return larger;
  }
}
