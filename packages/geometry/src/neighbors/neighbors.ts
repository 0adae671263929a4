import { grown } from "../grown.js";
import { wrapCenters } from "../space/periods.js";
import { Grid } from "./grid.js";

/** The most grids. The last takes all the smaller balls. */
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
  private wrapped = new Float64Array(0);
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

  /**
   * Lists each pair whose centres are nearer than `reach[i] + reach[j]`, and returns how many there are. With `periods`
   * the nearest images count, each pair is still listed once, and no ball is paired with itself.
   */
  find(centers: Float64Array, reach: Float64Array, periods?: Float64Array): number {
    const used = this.fillGrids(periods ? this.wrap(centers, periods) : centers, reach);
    this.found = 0;
    for (let fine = 0; fine < used; fine++) {
      const grid = this.grids[fine];
      for (let coarse = 0; coarse <= fine; coarse++) {
        const other = this.grids[coarse];
        if (periods) for (let row = 0; row < grid.count; row++) this.visitPeriodic(grid, row, other, periods);
        else for (let row = 0; row < grid.count; row++) this.visit(grid, row, other);
      }
    }
    return this.found;
  }

  private wrap(centers: Float64Array, periods: Float64Array): Float64Array {
    if (this.wrapped.length !== centers.length) this.wrapped = new Float64Array(centers.length);
    this.wrapped.set(centers);
    wrapCenters(this.wrapped, periods);
    return this.wrapped;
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
      if (2 * (found + end - start) > pairs.length) pairs = this.pairs = grown(pairs, 4 * (found + end - start));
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

  /** `visit` in a periodic cell. Along each axis, the cells from `from` to `to` may run on past the last to the first. */
  private visitPeriodic(home: Grid, row: number, grid: Grid, periods: Float64Array): void {
    const { dimension: n, from, to, at } = this;
    const { axes, low, cells, strides, axisCount, inverseCell } = grid;
    const base = row * (n + 1);
    const window = home.rows[base + n] + grid.largestReach;
    let isInner = true;
    for (let k = 0; k < n; k++) {
      const x = home.rows[base + k];
      if (periods[k] > 0 && (x < window || x + window > periods[k])) isInner = false;
    }
    if (isInner) {
      this.visit(home, row, grid);
      return;
    }
    for (let a = 0; a < axisCount; a++) {
      const period = periods[axes[a]];
      const x = home.rows[base + axes[a]];
      const under = period > 0 && x < window;
      const over = period > 0 && x + window > period;
      const along = x - low[axes[a]];
      const first = Math.min(cells[a], Math.max(0, Math.floor((along - window + (under ? period : 0)) * inverseCell)));
      const last = Math.max(
        -1,
        Math.min(cells[a] - 1, Math.floor((along + window - (over ? period : 0)) * inverseCell)),
      );
      const end = Math.min(last + (+under + +over) * cells[a], first + cells[a] - 1);
      if (first > end) return;
      at[a] = from[a] = first;
      to[a] = end;
    }
    for (;;) {
      let cell = 0;
      for (let a = 1; a < axisCount; a++) cell += (at[a] % cells[a]) * strides[a];
      this.compareImages(home, row, grid, cell + from[0], cell + Math.min(to[0] + 1, cells[0]), periods);
      if (to[0] >= cells[0]) this.compareImages(home, row, grid, cell, cell + to[0] + 1 - cells[0], periods);
      let a = 1;
      for (; a < axisCount && at[a] === to[a]; a++) at[a] = from[a];
      if (a >= axisCount) return;
      at[a]++;
    }
  }

  /** Compares one ball with the nearest image of each in the cells from `first` up to `end`. */
  private compareImages(home: Grid, row: number, grid: Grid, first: number, end: number, periods: Float64Array): void {
    const n = this.dimension;
    const { cellStart, rows, spheres } = grid;
    const own = home.rows;
    const base = row * (n + 1);
    for (let other = Math.max(cellStart[first], home === grid ? row + 1 : 0); other < cellStart[end]; other++) {
      let squared = 0;
      for (let k = 0; k < n; k++) {
        const direct = Math.abs(own[base + k] - rows[other * (n + 1) + k]);
        const difference = Math.min(direct, Math.abs(periods[k] - direct));
        squared += difference * difference;
      }
      const apart = own[base + n] + rows[other * (n + 1) + n];
      if (squared >= apart * apart) continue;
      if (2 * this.found + 2 > this.pairs.length) this.pairs = grown(this.pairs, 4 * this.found + 4);
      this.pairs[2 * this.found] = home.spheres[row];
      this.pairs[2 * this.found++ + 1] = spheres[other];
    }
  }
}
