// Rows and layers that span a box from wall to wall. Once it is known how many planes of spheres lie along each axis,
// the pitches follow from the box, so every layout is counted and measured without placing a sphere.
import type { Grain } from "../measures/grain.js";
import type { Crystal } from "./crystal.js";
import { type Cut, cutsAcross, makeCut, planeGrids } from "./cuts.js";
import { leastPitch, type Pattern } from "./patterns.js";
import { dot, endAt, type Room } from "./rooms.js";

/** A layout, the spheres that it holds, and the least size at which they are apart. */
export interface Rows {
  readonly cuts: readonly Cut[];
  readonly count: number;
  readonly size: number;
}

export function familyOf({ cuts }: Rows): string {
  return cuts
    .map(({ planes, repeats }) => `${planes.toSorted()}+${repeats}`)
    .sort()
    .join(" ");
}

/** The pitch of an axis that has only one plane. */
const endless = 1e9;

const mostRepeats = (dimension: number): number => [8, 2][dimension - 2] ?? 0;

/** Lays rows in one room. */
export class RowLayer {
  private readonly room: Room;
  private readonly grain: Grain;
  private readonly isFixed: boolean;
  private readonly offsets: (readonly number[])[] = [];
  private readonly pitch: Float64Array;
  /** By axis, at the last call of `fits`: the margin that was given up at each end. */
  private readonly given: Float64Array;
  /** Layouts measured so far. */
  tried = 0;

  /** In a room that `isFixed`, rows may span it exactly along an axis that grows, too. */
  constructor(room: Room, grain: Grain, isFixed: boolean) {
    this.room = room;
    this.grain = grain;
    this.isFixed = isFixed;
    this.pitch = new Float64Array(room.frame.length);
    this.given = new Float64Array(room.frame.length);
  }

  /**
   * The few smallest layouts of so many spheres that are below the ceiling, for a size of about `near`. Best first. The
   * effort, up to 1, is the share of the usual choices that is tried along each axis.
   */
  smallest(
    patterns: readonly Pattern[],
    count: number,
    near: number,
    ceiling: number,
    most: number,
    effort: number,
  ): Rows[] {
    const n = this.pitch.length;
    const { apart } = this.grain;
    const lengths = this.room.frame.map((_, k) => this.lengthAt(k, near));
    // The longest axis has the most choices, so its planes are counted instead of tried.
    const open = lengths.findLastIndex((length) => length >= Math.max(...lengths) - apart);
    const found: Rows[] = [];
    for (const pattern of patterns) {
      const choices = (k: number): Cut[] => {
        const usual = [150 + (2 * lengths[k]) / apart, 16 + lengths[k] / apart, 7, 4][n - 2] ?? 2;
        return cutsAcross(pattern.axes[k], lengths[k], apart, mostRepeats(n), Math.max(2, effort * usual));
      };
      this.forEachLayout(pattern, open, choices, count, (cuts, held) => {
        const limit = found.length < most ? ceiling : found[most - 1].size * (1 - 1e-9);
        if (!this.fits(cuts, limit)) return;
        found.push({ cuts: [...cuts], count: held, size: this.leastSize(cuts, limit) });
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
      for (const [k, { axis, repeats, whole, last }] of best.cuts.entries()) {
        for (const shift of [best.cuts[k].shift - step, best.cuts[k].shift + step]) {
          if (axis.shift === 0 || shift <= 0 || shift >= 0.5) continue;
          const cuts = best.cuts.with(k, makeCut(axis, repeats, whole, last, shift));
          if (this.fits(cuts, best.size * (1 - 1e-11))) best = { ...best, cuts, size: this.leastSize(cuts, best.size) };
        }
      }
      if (best === before) step /= 3;
    }
    return best;
  }

  /** The layout spread over the room of this size, if it fits. */
  crystal({ cuts }: Rows, size: number): Crystal | undefined {
    if (!this.fits(cuts, size)) return undefined;
    const { room, grain, given } = this;
    const repeats = cuts.map((cut) => cut.repeats);
    return {
      frame: room.frame,
      origin: room.low.map((end, k) => endAt(end, size) - given[k] + repeats[k] * grain.apart),
      pitch: [...this.pitch],
      offsets: cuts.map((cut) => cut.offsets),
      repeats,
      tight: given.some((margin) => margin > 0),
    };
  }

  private lengthAt(axis: number, size: number): number {
    return endAt(this.room.high[axis], size) - endAt(this.room.low[axis], size);
  }

  /** Every choice of cuts for the axes but one, with as few planes along that one as hold the count. */
  private forEachLayout(
    { axes }: Pattern,
    open: number,
    choices: (axis: number) => readonly Cut[],
    count: number,
    use: (cuts: Cut[], held: number) => void,
  ): void {
    const grids = planeGrids(axes[open]);
    const repeatable = axes[open].pitch > 1 ? mostRepeats(axes.length) : 0;
    const known = new Map<number, Cut>();
    const openCut = (repeats: number, plane: number): Cut => {
      const key = plane * (repeatable + 1) + repeats;
      if (!known.has(key)) {
        const whole = Math.floor(plane / grids.length);
        known.set(key, makeCut(axes[open], repeats, whole, grids[plane % grids.length], axes[open].shift));
      }
      return known.get(key) as Cut;
    };
    const across = axes.map((_, k) => (k === open ? [] : choices(k)));
    const cuts = new Array<Cut>(axes.length);
    // By depth, then by grid: the spheres in one plane across the open axis.
    const columns = Array.from({ length: axes.length + 1 }, () => new Float64Array(axes[0].base.length).fill(1));
    const finish = (column: Float64Array): void => {
      const perPitch = column.reduce((sum, held) => sum + held);
      for (let repeats = 0; repeats <= repeatable; repeats++) {
        const first = dot(column, openCut(repeats, 0).planes);
        let plane = grids.length * Math.max(0, Math.floor((count - first) / perPitch));
        while (dot(column, openCut(repeats, plane).planes) < count) plane++;
        cuts[open] = openCut(repeats, plane);
        use(cuts, dot(column, cuts[open].planes));
      }
    };
    const visit = (k: number, column: Float64Array): void => {
      if (k === axes.length) finish(column);
      else if (k === open) visit(k + 1, column);
      else {
        for (const cut of across[k]) {
          cuts[k] = cut;
          for (let grid = 0; grid < column.length; grid++) columns[k][grid] = column[grid] * cut.planes[grid];
          visit(k + 1, columns[k]);
        }
      }
    };
    visit(0, columns[axes.length]);
  }

  /** Sets the pitches for this size, and says whether the spheres are then apart. */
  private fits(cuts: readonly Cut[], size: number): boolean {
    const { pitch, given, room } = this;
    const { apart, margin } = this.grain;
    this.tried++;
    for (let k = 0; k < cuts.length; k++) {
      const { repeats, whole, offsets, last } = cuts[k];
      const length = this.lengthAt(k, size) - repeats * apart;
      const pitches = whole + offsets[last];
      given[k] = 0;
      this.offsets[k] = offsets;
      if (length < pitches * apart) {
        const isStill = this.isFixed || room.high[k].growth === room.low[k].growth;
        if (!isStill || repeats > 0 || length + 2.1 * margin < pitches * (apart - margin)) return false;
        given[k] = margin;
      }
      pitch[k] = pitches > 0 ? (length + 2 * given[k]) / pitches : endless * apart;
    }
    return leastPitch(this.offsets, pitch, 0, apart) <= pitch[0];
  }

  private leastSize(cuts: readonly Cut[], enough: number): number {
    let [low, high] = [0, enough];
    while (high - low > 1e-14 * high && high > 1e-9 * enough) {
      const middle = (low + high) / 2;
      if (this.fits(cuts, middle)) high = middle;
      else low = middle;
    }
    return high;
  }
}
