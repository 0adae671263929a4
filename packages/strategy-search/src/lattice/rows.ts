// Rows and layers that span a box from wall to wall. Once it is known how many planes of spheres lie along each axis,
// the pitches follow from the box, so every layout is counted and measured without placing a sphere.
import type { Spacing } from "../measures/spacing.js";
import { dot } from "../vectors.js";
import { type Box, endAt } from "./boxes.js";
import type { Crystal } from "./crystal.js";
import { type Lattice, leastPitch } from "./lattices.js";
import { makeStacking, planeGrids, type Stacking, stackingsAcross } from "./stackings.js";

/** A layout, the spheres that it holds, and the least size at which they are apart. */
export interface Rows {
  readonly stackings: readonly Stacking[];
  readonly count: number;
  readonly size: number;
}

export function familyOf({ stackings }: Rows): string {
  return stackings
    .map(({ planes, repeats }) => `${planes.toSorted()}+${repeats}`)
    .sort()
    .join(" ");
}

/** The pitch of an axis that has only one plane. */
const endless = 1e9;

const mostRepeats = (dimension: number): number => [8, 2][dimension - 2] ?? 0;

/** Lays rows in one room. */
export class RowBuilder {
  private readonly box: Box;
  private readonly spacing: Spacing;
  private readonly isFixed: boolean;
  private readonly offsets: (readonly number[])[] = [];
  private readonly pitch: Float64Array;
  /** By axis, at the last call of `fits`: the margin that was given up at each end. */
  private readonly given: Float64Array;
  /** Layouts measured so far. */
  tried = 0;

  /** In a room that `isFixed`, rows may span it exactly along an axis that grows, too. */
  constructor(box: Box, spacing: Spacing, isFixed: boolean) {
    this.box = box;
    this.spacing = spacing;
    this.isFixed = isFixed;
    this.pitch = new Float64Array(box.frame.length);
    this.given = new Float64Array(box.frame.length);
  }

  /**
   * The few smallest layouts of so many spheres that are below the ceiling, for a size of about `near`. Best first. The
   * effort, up to 1, is the share of the usual choices that is tried along each axis.
   */
  smallest(
    lattices: readonly Lattice[],
    count: number,
    near: number,
    ceiling: number,
    most: number,
    effort: number,
  ): Rows[] {
    const n = this.pitch.length;
    const { apart } = this.spacing;
    const lengths = this.box.frame.map((_, k) => this.lengthAt(k, near));
    // The longest axis has the most choices, so its planes are counted instead of tried.
    const open = lengths.findLastIndex((length) => length >= Math.max(...lengths) - apart);
    const found: Rows[] = [];
    for (const lattice of lattices) {
      const choices = (k: number): Stacking[] => {
        const usual = [150 + (2 * lengths[k]) / apart, 16 + lengths[k] / apart, 7, 4][n - 2] ?? 2;
        return stackingsAcross(lattice.axes[k], lengths[k], apart, mostRepeats(n), Math.max(2, effort * usual));
      };
      this.forEachLayout(lattice, open, choices, count, (stackings, held) => {
        const limit = found.length < most ? ceiling : found[most - 1].size * (1 - 1e-9);
        if (!this.fits(stackings, limit)) return;
        found.push({ stackings: [...stackings], count: held, size: this.leastSize(stackings, limit) });
        found.sort((a, b) => a.size - b.size).splice(most);
      });
    }
    return found;
  }

  /** The same layout with its planes slid to where they let it be smallest. */
  refine(rows: Rows): Rows {
    let best = rows;
    for (let step = 0.03, moves = 0; step > 1e-10 && moves < 200; moves++) {
      const before = best;
      for (const [k, { axis, repeats, whole, last }] of best.stackings.entries()) {
        for (const shift of [best.stackings[k].shift - step, best.stackings[k].shift + step]) {
          if (axis.shift === 0 || shift <= 0 || shift >= 0.5) continue;
          const stackings = best.stackings.with(k, makeStacking(axis, repeats, whole, last, shift));
          if (this.fits(stackings, best.size * (1 - 1e-11)))
            best = { ...best, stackings, size: this.leastSize(stackings, best.size) };
        }
      }
      if (best === before) step /= 3;
    }
    return best;
  }

  /** The layout spread over the room of this size, if it fits. */
  crystal({ stackings }: Rows, size: number): Crystal | undefined {
    if (!this.fits(stackings, size)) return undefined;
    const { box, spacing, given } = this;
    const repeats = stackings.map((stacking) => stacking.repeats);
    return {
      frame: box.frame,
      origin: box.low.map((end, k) => endAt(end, size) - given[k] + repeats[k] * spacing.apart),
      pitch: [...this.pitch],
      offsets: stackings.map((stacking) => stacking.offsets),
      repeats,
      tight: given.some((margin) => margin > 0),
    };
  }

  private lengthAt(axis: number, size: number): number {
    return endAt(this.box.high[axis], size) - endAt(this.box.low[axis], size);
  }

  /** Every choice of cuts for the axes but one, with as few planes along that one as hold the count. */
  private forEachLayout(
    { axes }: Lattice,
    open: number,
    choices: (axis: number) => readonly Stacking[],
    count: number,
    use: (stackings: Stacking[], held: number) => void,
  ): void {
    const grids = planeGrids(axes[open]);
    const repeatable = axes[open].pitch > 1 ? mostRepeats(axes.length) : 0;
    const known = new Map<number, Stacking>();
    const openStacking = (repeats: number, plane: number): Stacking => {
      const key = plane * (repeatable + 1) + repeats;
      if (!known.has(key)) {
        const whole = Math.floor(plane / grids.length);
        known.set(key, makeStacking(axes[open], repeats, whole, grids[plane % grids.length], axes[open].shift));
      }
      return known.get(key) as Stacking;
    };
    const across = axes.map((_, k) => (k === open ? [] : choices(k)));
    const stackings = new Array<Stacking>(axes.length);
    // By depth, then by grid: the spheres in one plane across the open axis.
    const columns = Array.from({ length: axes.length + 1 }, () => new Float64Array(axes[0].base.length).fill(1));
    const finish = (column: Float64Array): void => {
      const perPitch = column.reduce((sum, held) => sum + held);
      for (let repeats = 0; repeats <= repeatable; repeats++) {
        const first = dot(column, openStacking(repeats, 0).planes);
        let plane = grids.length * Math.max(0, Math.floor((count - first) / perPitch));
        while (dot(column, openStacking(repeats, plane).planes) < count) plane++;
        stackings[open] = openStacking(repeats, plane);
        use(stackings, dot(column, stackings[open].planes));
      }
    };
    const visit = (k: number, column: Float64Array): void => {
      if (k === axes.length) finish(column);
      else if (k === open) visit(k + 1, column);
      else {
        for (const stacking of across[k]) {
          stackings[k] = stacking;
          for (let grid = 0; grid < column.length; grid++) columns[k][grid] = column[grid] * stacking.planes[grid];
          visit(k + 1, columns[k]);
        }
      }
    };
    visit(0, columns[axes.length]);
  }

  /** Sets the pitches for this size, and says whether the spheres are then apart. */
  private fits(stackings: readonly Stacking[], size: number): boolean {
    const { pitch, given, box } = this;
    const { apart, margin } = this.spacing;
    this.tried++;
    for (let k = 0; k < stackings.length; k++) {
      const { repeats, whole, offsets, last } = stackings[k];
      const length = this.lengthAt(k, size) - repeats * apart;
      const pitches = whole + offsets[last];
      given[k] = 0;
      this.offsets[k] = offsets;
      if (length < pitches * apart) {
        const isStill = this.isFixed || box.high[k].growth === box.low[k].growth;
        if (!isStill || repeats > 0 || length + 2.1 * margin < pitches * (apart - margin)) return false;
        given[k] = margin;
      }
      pitch[k] = pitches > 0 ? (length + 2 * given[k]) / pitches : endless * apart;
    }
    return leastPitch(this.offsets, pitch, 0, apart) <= pitch[0];
  }

  private leastSize(stackings: readonly Stacking[], enough: number): number {
    let [low, high] = [0, enough];
    while (high - low > 1e-14 * high && high > 1e-9 * enough) {
      const middle = (low + high) / 2;
      if (this.fits(stackings, middle)) high = middle;
      else low = middle;
    }
    return high;
  }
}
