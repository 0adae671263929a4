// Regular rows of equal circles across a floor's bounding box: square, staggered, or some of each. A staggered row is
// spread over the whole width, which lets the next one sink deeper.
import type { Floor } from "./floor.js";

export interface Pattern {
  /** The axis along which a row runs. */
  readonly axis: number;
  /** A row has its sites at every other one of so many equal steps. */
  readonly steps: number;
  readonly step: number;
  /** So many of the first rows lie squarely on the one before. */
  readonly squares: number;
  readonly rows: number;
  readonly rise: number;
  readonly count: number;
}

/** So many widths of step are tried. */
const spreads = 4;

export class Patterns {
  /** The fullest first. */
  readonly all: Pattern[];
  /** Whether they lie at short decimals, with no margin from the walls or between the circles of a row or a square. */
  readonly isTight: boolean;
  private readonly floor: Floor;
  /** The least coordinates of a centre, and how far from those the greatest are. */
  private readonly start: number[];
  private readonly span: number[];
  private readonly pitch: number;

  constructor(floor: Floor, type: number, maySnap: boolean) {
    const reaches = floor.reachesOf(type);
    const inset = (axis: number, sign: number): number => {
      const edges = floor.edges.filter(({ normalX, normalY }) => [normalX, normalY][axis] === sign);
      const end = sign * (sign > 0 ? floor.low : floor.high)[axis];
      return edges.length > 0
        ? Math.max(...edges.map(({ offset, kind }) => reaches[kind] - offset))
        : end + reaches.wall;
    };
    this.floor = floor;
    const [low, high] = [1, -1].map((sign) => [0, 1].map((axis) => sign * inset(axis, sign)));
    const pitch = floor.pitchOf(type);
    this.isTight = maySnap && [...low, ...high, pitch].every((x) => this.isShort(x));
    const margin = this.isTight ? 0 : floor.margin;
    this.start = low.map((x) => x + margin);
    // A tight pattern gets a hair more, so that rounding loses no circle.
    this.span = high.map((x, axis) => x - low[axis] - (this.isTight ? -floor.margin / 50 : 2 * margin));
    this.pitch = pitch + margin;
    this.all = Math.min(...this.span) < 0 ? [] : [0, 1].flatMap((axis) => this.along(axis));
    this.all.sort((a, b) => b.count - a.count);
  }

  private isShort(x: number): boolean {
    return Math.abs(this.floor.snap(x) - x) <= this.floor.margin / 20;
  }

  private along(axis: number): Pattern[] {
    const { pitch, span } = this;
    const [width, length] = [span[axis], span[1 - axis]];
    const inRow = Math.floor(width / pitch) + 1;
    const rows = Math.floor(length / pitch) + 1;
    const patterns = [
      { axis, steps: 2 * inRow - 2, step: pitch / 2, squares: rows - 1, rows, rise: pitch, count: rows * inRow },
    ];
    const most = Math.max(Math.floor((2 * width) / pitch), 1);
    for (let steps = most; steps > Math.max(most - spreads, 0); steps--) {
      const step = width / steps;
      const apart = pitch + 2 * this.floor.margin;
      const rise = Math.sqrt(Math.max((apart - step) * (apart + step), apart ** 2 / 4));
      const [long, short] = [(steps >> 1) + 1, (steps + 1) >> 1];
      const withSquares = (squares: number): Pattern => {
        const staggered = Math.floor((length - squares * pitch) / rise);
        const count = (squares + 1 + (staggered >> 1)) * long + ((staggered + 1) >> 1) * short;
        return { axis, steps, step, squares, rows: squares + 1 + staggered, rise, count };
      };
      // A square row gains a circle where every other staggered one is short, and may use length that is to spare.
      const mixed = Array.from({ length: long > short ? Math.min(rows, 16) : 1 }, (_, squares) => withSquares(squares));
      patterns.push(mixed.reduce((best, one) => (one.count > best.count ? one : best)));
    }
    return patterns;
  }

  /** The sites of a pattern, lowest first along an axis. */
  sitesOf({ axis, steps, step, squares, rows, rise }: Pattern, up: number): number[][] {
    const { floor, start, pitch } = this;
    const short = (x: number): number => (this.isTight && this.isShort(x) ? floor.snap(x) : x);
    const sites: number[][] = [];
    for (let row = 0; row < rows; row++) {
      const staggered = Math.max(row - squares, 0);
      const height = short(start[1 - axis] + (row - staggered) * pitch + staggered * rise);
      for (let at = staggered % 2; at <= steps; at += 2) {
        const place = short(start[axis] + at * step);
        sites.push(axis === 0 ? [place, height] : [height, place]);
      }
    }
    return axis === up ? sites.sort((a, b) => a[up] - b[up]) : sites;
  }
}
