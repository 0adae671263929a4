/** Reaches within this factor share a grid. */
const levelRatio = 3;
const mostLevels = 8;

interface Level {
  readonly reach: number;
  /** By grid axis. */
  readonly cells: Int32Array;
  readonly inverseWidth: Float64Array;
  /** By cell: its first sphere, or −1. */
  readonly first: Int32Array;
}

/**
 * Finds the spheres near a point while they move one at a time. Each class of sizes has a grid over the last three axes,
 * with a linked list for each cell. Whatever lies beyond a grid's open side counts to its outermost cells.
 */
export class MovingGrid {
  /** What `near` found. */
  readonly found: Int32Array;
  private readonly levels: Level[] = [];
  private readonly levelOf: Uint8Array;
  private readonly cellOf: Int32Array;
  private readonly next: Int32Array;
  /** By grid axis. One that the space lacks has a single cell. */
  private readonly axes: readonly number[];
  private readonly wraps: readonly boolean[];
  private readonly low = new Float64Array(3);
  private readonly from = new Int32Array(3);
  private readonly span = new Int32Array(3);
  private readonly centers: Float64Array;
  private readonly n: number;

  constructor(centers: Float64Array, reach: Float64Array, periods: Float64Array | undefined) {
    const count = reach.length;
    const n = centers.length / count;
    this.centers = centers;
    this.n = n;
    this.axes = [n - 3, n - 2, n - 1].map((k) => Math.max(k, 0));
    this.wraps = this.axes.map((k) => periods !== undefined && periods[k] > 0);
    const widths = this.axes.map((k, a) => {
      if (a + n < 3) return 0;
      if (periods && this.wraps[a]) return periods[k];
      let [least, most] = [Infinity, -Infinity];
      for (let at = k; at < centers.length; at += n) {
        least = Math.min(least, centers[at]);
        most = Math.max(most, centers[at]);
      }
      this.low[a] = least;
      return most - least;
    });
    this.found = new Int32Array(count);
    this.cellOf = new Int32Array(count);
    this.next = new Int32Array(count);
    this.levelOf = new Uint8Array(count);
    for (let ceiling = Infinity; ; ) {
      const largest = reach.reduce((most, one) => (one <= ceiling && one > most ? one : most), 0);
      if (largest === 0) break;
      for (let i = 0; i < count; i++) if (reach[i] <= ceiling) this.levelOf[i] = this.levels.length;
      let width = 2 * largest;
      const divide = (): Int32Array => Int32Array.from(widths, (one) => Math.max(1, Math.min(count, one / width)));
      while (divide().reduce((product, one) => product * one) > 8 * count) width *= 1.25;
      const cells = divide();
      const inverseWidth = Float64Array.from(widths, (one, a) => (one > 0 ? cells[a] / one : 0));
      const first = new Int32Array(cells[0] * cells[1] * cells[2]).fill(-1);
      ceiling =
        this.levels.push({ reach: largest, cells, inverseWidth, first }) < mostLevels ? largest / levelRatio : 0;
    }
    for (let i = 0; i < count; i++) this.enter(i);
  }

  /** To be called when a sphere's centre has changed. */
  update(sphere: number): void {
    const { next } = this;
    const { first } = this.levels[this.levelOf[sphere]];
    let before = first[this.cellOf[sphere]];
    if (before === sphere) first[this.cellOf[sphere]] = next[sphere];
    else {
      while (next[before] !== sphere) before = next[before];
      next[before] = next[sphere];
    }
    this.enter(sphere);
  }

  /** Lists each sphere that may reach to within `distance` of a point, once, and returns how many there are. */
  near(point: Float64Array, distance: number): number {
    const { from, span, next, found } = this;
    let count = 0;
    for (const level of this.levels) {
      const { cells, first } = level;
      for (let a = 0; a < 3; a++) {
        const start = this.along(level, a, point[this.axes[a]] - distance - level.reach);
        span[a] = Math.min(cells[a], this.along(level, a, point[this.axes[a]] + distance + level.reach) - start + 1);
        from[a] = ((start % cells[a]) + cells[a]) % cells[a];
      }
      for (let c = 0, z = from[2]; c < span[2]; c++, z = z + 1 < cells[2] ? z + 1 : 0) {
        for (let b = 0, y = from[1]; b < span[1]; b++, y = y + 1 < cells[1] ? y + 1 : 0) {
          const row = (z * cells[1] + y) * cells[0];
          for (let a = 0, x = from[0]; a < span[0]; a++, x = x + 1 < cells[0] ? x + 1 : 0) {
            for (let sphere = first[row + x]; sphere >= 0; sphere = next[sphere]) found[count++] = sphere;
          }
        }
      }
    }
    return count;
  }

  /** The cell of a coordinate. On a periodic axis it may be one of another copy of the grid. */
  private along({ cells, inverseWidth }: Level, a: number, x: number): number {
    const cell = Math.floor((x - this.low[a]) * inverseWidth[a]);
    return (this.wraps[a] ? cell : Math.max(0, Math.min(cells[a] - 1, cell))) | 0;
  }

  private enter(sphere: number): void {
    const level = this.levels[this.levelOf[sphere]];
    const { cells, first } = level;
    let cell = 0;
    for (let a = 2; a >= 0; a--) {
      const along = this.along(level, a, this.centers[sphere * this.n + this.axes[a]]);
      cell = cell * cells[a] + (((along % cells[a]) + cells[a]) % cells[a]);
    }
    this.cellOf[sphere] = cell;
    this.next[sphere] = first[cell];
    first[cell] = sphere;
  }
}
