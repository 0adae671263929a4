// Rows and layers that span a box from wall to wall. Once it is known how many planes of spheres lie along each axis,
// the pitches follow from the box, so every layout is counted and measured without placing a sphere.
import { dot } from "@phipack/core/internal";
import type { Spacing } from "../measures/spacing.js";
import { leastHolding } from "../numeric.js";
import { type Box, endAt } from "./boxes.js";
import type { Crystal } from "./crystal.js";
import { type Lattice, leastPitch } from "./lattices.js";
import { makeStacking, planeGrids, type Stacking, stackingsAcross } from "./stackings.js";

/** A stacking for each axis, the spheres that they hold, and the least size at which those are apart. */
interface Rows {
  readonly stackings: readonly Stacking[];
  readonly count: number;
  readonly size: number;
}

/** Rows that are spread over the box of this size. For `family` see `Candidate`. */
interface Laid {
  readonly crystal: Crystal;
  readonly size: number;
  readonly family: string;
}

/** Asks for the best few rows at about a size. The effort, up to 1, is the share of the stackings that is tried. */
interface Request extends Readonly<Record<"size" | "most" | "effort", number>> {
  readonly lattices: readonly Lattice[];
  readonly spacing: Spacing;
  addWork(amount: number): void;
}

/** The pitch of an axis that has only one plane. */
const endless = 1e9;

const mostRepeats = (dimension: number): number => [8, 2][dimension - 2] ?? 0;

/** Lays rows in one box. */
class RowBuilder {
  private readonly box: Box;
  private readonly spacing: Spacing;
  private readonly isFixed: boolean;
  private readonly offsets: (readonly number[])[] = [];
  private readonly pitch: Float64Array;
  /** By axis, at the last call of `fits`: the margin that was given up at each end. */
  private readonly given: Float64Array;
  /** Layouts measured so far. */
  tried = 0;

  /** In a box that `isFixed`, rows may span it exactly along an axis that grows, too. */
  constructor(box: Box, spacing: Spacing, isFixed: boolean) {
    this.box = box;
    this.spacing = spacing;
    this.isFixed = isFixed;
    this.pitch = new Float64Array(box.frame.length);
    this.given = new Float64Array(box.frame.length);
  }

  /** The few smallest layouts of so many spheres whose size is below the ceiling, best first. */
  smallest({ lattices, size: near, most, effort }: Request, count: number, ceiling: number): Rows[] {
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

  /** Spreads a layout over the box at a size at which it fits. */
  lay({ stackings }: Rows, size: number): Laid {
    const { box, spacing, given } = this;
    this.fits(stackings, size);
    const repeats = stackings.map((stacking) => stacking.repeats);
    const crystal = {
      frame: box.frame,
      origin: box.low.map((end, k) => endAt(end, size) - given[k] + repeats[k] * spacing.apart),
      pitch: [...this.pitch],
      offsets: stackings.map((stacking) => stacking.offsets),
      repeats,
      tight: given.some((margin) => margin > 0),
    };
    const signatures = stackings.map(({ planes, repeats }) => `${planes.toSorted()}+${repeats}`);
    return { crystal, size, family: signatures.sort().join(" ") };
  }

  private lengthAt(axis: number, size: number): number {
    return endAt(this.box.high[axis], size) - endAt(this.box.low[axis], size);
  }

  /** Every choice of stackings for the axes but one, with as few planes along that one as hold the count. */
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
    return leastHolding((size) => this.fits(stackings, size), 0, enough);
  }
}

/** The layouts of so many spheres that need the smallest container. */
export function smallestRows(box: Box, request: Request, count: number): Laid[] {
  const builder = new RowBuilder(box, request.spacing, false);
  const find = (size: number): Rows[] =>
    builder.smallest({ ...request, size }, count, 2 * size + 2 * request.spacing.apart);
  let found = find(request.size);
  const widens = box.low.slice(0, -1).some((end, k) => end.growth !== box.high[k].growth);
  if (widens && found.length > 0) found = find(found[0].size);
  const refined = found.map((rows) => (request.effort === 1 ? builder.refine(rows) : rows));
  request.addWork(30 * builder.tried);
  return refined.map((rows) => builder.lay(rows, rows.size));
}

/** The layouts that put the most spheres into the box at the very size, by bisection on their number. */
export function fullestRows(box: Box, request: Request): Laid[] {
  const { size, effort } = request;
  // Only the last axis grows here, so that layouts are ranked by the room that they leave along it.
  const still = (ends: Box["low"], growth: number): Box["low"] =>
    ends.map((end, k) => {
      const own = k === ends.length - 1 ? growth : 0;
      return { ...end, at: endAt(end, size) - own * size, growth: own };
    });
  const builder = new RowBuilder({ ...box, low: still(box.low, 0), high: still(box.high, 1) }, request.spacing, true);
  const find = (count: number, most: number): Rows[] =>
    builder.smallest({ ...request, most, effort: most > 1 ? effort : effort / 2 }, count, size);
  let [held, tooMany] = [0, Infinity];
  while (held + 1 < tooMany) {
    const count = tooMany === Infinity ? Math.ceil(1.1 * held + 1) : Math.floor((held + tooMany) / 2);
    const [rows] = find(count, 1);
    if (rows) held = rows.count;
    else tooMany = count;
  }
  const found = held === 0 ? [] : [held, Math.ceil(0.98 * held)].flatMap((count) => find(count, request.most));
  request.addWork(30 * builder.tried);
  return found.map((rows) => builder.lay(rows, size));
}
