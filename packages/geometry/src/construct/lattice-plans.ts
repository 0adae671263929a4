// The grids and codes that suit a container, for `code-lattice.ts` to lay.
import type { Instance, Reach } from "@phipack/core";
import { periodsAt } from "../space/periods.js";
import { createWallBatch } from "../walls/batch.js";
import { buildCode, type ParityCode } from "./parity-code.js";

/** The distances that the sites keep from each other, from the walls and from the lid. */
export interface SiteSpacing extends Reach {
  readonly apart: number;
}

/** Where centres may lie along an axis. */
interface Range {
  readonly from: number;
  readonly length: number;
  /** Whether flat walls stand at its low and its high end. */
  readonly isFlat: readonly [boolean, boolean];
  readonly isPeriodic: boolean;
}

/** The coordinates `first + index·pitch`, for an index from 0 up to `count`. */
interface Levels {
  readonly first: number;
  readonly pitch: number;
  readonly count: number;
  /** The parity of the index that stands for a 0 in a word. */
  readonly zero: number;
}

/** Axes that move together, and their part in the code. */
interface Step {
  readonly axes: readonly number[];
  readonly column: number;
  readonly isCheck: boolean;
}

export interface Plan {
  readonly levels: readonly Levels[];
  /** The last axis first, and the checks last. */
  readonly steps: readonly Step[];
  /** About how many sites it has in the box around the container. */
  readonly sites: number;
}

/**
 * The middle of a round container may be a site, the middle of an edge, a hole, or the middle of a cell. These are the
 * shifts that make it so, in pitches: along the widest axis of a layer, and along the others.
 */
const centerings = [
  [0, 0],
  [0.5, 0],
  [1, 0],
  [0.5, 0.5],
];

function rangesOf({ container, cell, dimension: n }: Instance, size: number, spacing: SiteSpacing): Range[] {
  const { low, high } = container.bounds(size);
  const periods = periodsAt(cell, size);
  const batch = { ...createWallBatch(n, 1), size };
  const sides = new Map<string, number>();
  for (const wall of container.walls.filter(({ flat }) => flat)) {
    wall.evaluate(batch);
    const axis = batch.gradient.findIndex((slope) => Math.abs(slope) === 1);
    if (axis >= 0) sides.set(`${axis} ${batch.gradient[axis]}`, spacing[wall.clearance]);
  }
  return low.map((least, axis) => {
    if (periods?.[axis]) return { from: 0, length: periods[axis], isFlat: [true, true], isPeriodic: true };
    const insets = [1, -1].map((inward) => sides.get(`${axis} ${inward}`));
    const [below = spacing.wall, above = spacing.wall] = insets;
    const isFlat = [insets[0] !== undefined, insets[1] !== undefined] as const;
    return { from: least + below, length: Math.max(high[axis] - above - least - below, 0), isFlat, isPeriodic: false };
  });
}

/** Levels at least `pitch` apart from wall to wall, or else at both walls. `slack` is what a length may lack. */
function spanning({ from, length, isPeriodic }: Range, pitch: number, hasParity: boolean, slack: number): Levels {
  const gaps = Math.floor((length + slack) / pitch);
  // Round a period, the parities must take turns all the way.
  const whole = isPeriodic && hasParity ? Math.max(2, gaps - (gaps % 2)) : Math.max(1, gaps);
  return { first: from, pitch: length / whole, count: isPeriodic ? whole : whole + 1, zero: 0 };
}

/** Levels `pitch` apart, with the one for a 0 at `shift` pitches from the middle. */
function aboutMiddle({ from, length }: Range, pitch: number, shift: number, slack: number): Levels {
  const [below, above] = [shift, -shift].map((by) => Math.floor((length / 2 + slack) / pitch + by));
  if (below + above < 0) return { first: from + length / 2, pitch, count: 1, zero: 0 };
  return { first: from + length / 2 + (shift - below) * pitch, pitch, count: below + above + 1, zero: below & 1 };
}

/** The code of the axes that have several levels. Where it would be too large, short axes move together. */
function codeOf(levels: readonly Levels[], least: number): { groups: number[][]; code: ParityCode } {
  const axes = [...levels.keys()].filter((axis) => levels[axis].count > 1);
  const isShort = (axis: number): boolean => levels[axis].count === 2 && 4 * levels[axis].pitch ** 2 < least;
  const short = axes.filter(isShort);
  for (let parts = short.length; ; parts = Math.floor(0.75 * parts)) {
    const joined = Array.from({ length: parts }, (_, part) => short.filter((_, at) => at % parts === part));
    const groups = [...axes.filter((axis) => !isShort(axis)).map((axis) => [axis]), ...joined];
    const weights = groups.map((group) => group.reduce((sum, axis) => sum + levels[axis].pitch ** 2, 0));
    const code = buildCode(weights, least);
    if (code) return { groups, code };
  }
}

/** Layers from the floor up, or else down from the lid, or else about the middle. */
function layers(range: Range, pitch: number, hasParity: boolean, shift: number, slack: number): Levels {
  const { from, length, isFlat, isPeriodic } = range;
  if (!isFlat.includes(true)) return aboutMiddle(range, pitch, shift, slack);
  const count = Math.floor((length + slack) / pitch) + 1;
  if (!isPeriodic)
    return { first: isFlat[0] ? from : from + length, pitch: isFlat[0] ? pitch : -pitch, count, zero: 0 };
  const whole = Math.max(1, hasParity ? count - 1 - ((count - 1) % 2) : count - 1);
  return { first: from, pitch: length / whole, count: whole, zero: 0 };
}

/** The ways to stack layers: along which range, and in which of each other's holes. */
function stackings(range: Range, isRound: boolean, { deepHole }: ParityCode): [Range, ParityCode["deepHole"]][] {
  // A period may take an odd number of layers that lie squarely on each other.
  if (range.isPeriodic) return [deepHole, { column: 0, weight: 0 }].map((hole) => [range, hole]);
  // A round container may be widest at its lid.
  const fromLid: Range[] = isRound && !range.isFlat.includes(false) ? [{ ...range, isFlat: [false, true] }] : [];
  return [range, ...fromLid].map((along) => [along, deepHole]);
}

/** The grids and codes that are worth laying, those with the most sites first. */
export function plansFor(instance: Instance, size: number, spacing: SiteSpacing): Plan[] {
  const { dimension: n, tolerance } = instance;
  const ranges = rangesOf(instance, size, spacing);
  const slack = tolerance / 8;
  const least = (spacing.apart - tolerance / 4) ** 2;
  const isRound = ranges.some(({ isFlat }) => !isFlat.includes(true));
  const widths = ranges.slice(0, -1).map(({ length }) => length);
  const widest = widths.indexOf(Math.max(...widths));
  const shifts = isRound ? centerings : centerings.slice(0, 1);
  // Where the spacing has no margin, only a distance that is a short decimal can be met exactly.
  const atLeast = (share: number): number =>
    spacing.apart * Math.sqrt(share) + (share === 1 || share === 0.25 ? 0 : 4 * tolerance);
  const plans = new Map<string, Plan>();
  for (const neighbours of [1, 2, 3, 4]) {
    const pitch = atLeast(1 / neighbours);
    for (const [widestShift, shift] of shifts) {
      const across = ranges.slice(0, -1).map((range, axis) => {
        if (range.isFlat.includes(false))
          return aboutMiddle(range, pitch, axis === widest ? widestShift : shift, slack);
        return spanning(range, pitch, neighbours > 1, slack);
      });
      const { groups, code } = codeOf(across, least);
      const inLayer = groups.map((axes, at): Step => ({ axes, column: code.columns[at], isCheck: code.isCheck[at] }));
      const perLayer = inLayer.reduce(
        (count, step) => (count * across[step.axes[0]].count) / (step.isCheck ? 2 : 1),
        1,
      );
      for (const [range, { column, weight }] of stackings(ranges[n - 1], isRound, code)) {
        const rise = atLeast(Math.max(1 - weight / spacing.apart ** 2, 0.25));
        const levels = [...across, layers(range, rise, column > 0, shift, slack)];
        const steps = [
          { axes: [n - 1], column, isCheck: false },
          ...inLayer.toSorted((a, b) => +a.isCheck - +b.isCheck),
        ];
        plans.set(JSON.stringify(levels), { levels, steps, sites: perLayer * levels[n - 1].count });
      }
    }
  }
  return [...plans.values()].sort((a, b) => b.sites - a.sites);
}
