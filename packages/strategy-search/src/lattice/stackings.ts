import { type Axis, offsetsOf } from "./lattices.js";

/** The planes along one axis: `repeats` copies of the first, `whole` pitches, then those up to the grid `last`. */
export interface Stacking {
  readonly axis: Axis;
  readonly repeats: number;
  readonly whole: number;
  readonly last: number;
  readonly shift: number;
  readonly offsets: readonly number[];
  /** By grid: how many of the planes are its. */
  readonly planes: readonly number[];
}

export function makeStacking(axis: Axis, repeats: number, whole: number, last: number, shift: number): Stacking {
  const offsets = offsetsOf(axis, shift);
  const planes = offsets.map((offset) => whole + Number(offset <= offsets[last]) + (offset === 0 ? repeats : 0));
  return { axis, repeats, whole, last, shift, offsets, planes };
}

/** One grid for each plane within a pitch, in their order. */
export function planeGrids(axis: Axis): number[] {
  const offsets = offsetsOf(axis, axis.shift);
  return [...new Set(offsets)].sort((a, b) => a - b).map((offset) => offsets.indexOf(offset));
}

/** The few stackings across a length that strain the lattice least, with up to so many repeats. */
export function stackingsAcross(axis: Axis, length: number, apart: number, limit: number, most: number): Stacking[] {
  const stackings: { stacking: Stacking; strain: number }[] = [];
  const mostRepeats = axis.pitch > 1 ? limit : 0;
  for (let repeats = 0; repeats <= mostRepeats && repeats * apart <= Math.max(length, 0); repeats++) {
    const pitches = Math.max(0, length - repeats * apart) / (axis.pitch * apart);
    const fewest = Math.max(0, Math.floor(pitches - most / (1 + 4 * repeats)));
    for (let whole = fewest; whole < pitches * axis.pitch + 3; whole++) {
      for (const last of planeGrids(axis)) {
        const crowded = axis.slides[last] ? pitches - whole - axis.base[last] - 1e-14 * (whole + 1) : 0;
        for (const shift of crowded > 0 && crowded < axis.shift ? [axis.shift, crowded] : [axis.shift]) {
          const stacking = makeStacking(axis, repeats, whole, last, shift);
          const excess = whole + stacking.offsets[last] - pitches;
          stackings.push({ stacking, strain: repeats > 0 ? repeats / 2 + 4 * Math.abs(excess) : Math.abs(excess) });
        }
      }
    }
  }
  return stackings
    .sort((a, b) => a.strain - b.strain)
    .slice(0, most)
    .map(({ stacking }) => stacking);
}
