import type { Instance } from "@phipack/core";

/** A sphere counts as fitting a hole that is smaller by this share. Rounding leaves the holes of a lattice so. */
const lenience = 1e-11;

/** The spheres of an instance by falling pair reach. A sphere's *turn* is its place in that order. */
export class Supply {
  readonly count: number;
  /** By turn: the sphere's number in the instance. */
  readonly order: Int32Array;
  /** By turn: the pair reach, with half of the widest clearance that any pair has besides. A 0 follows the last. */
  readonly radii: Float64Array;
  /** Spheres are placed this much further apart than they must be, so that the errors of rounding do not close a hole. */
  readonly slack: number;
  /** By turn: itself if the sphere is still to be placed, and otherwise a later turn. */
  private readonly skip: Int32Array;

  constructor({ count, pairReach, pairExtra, tolerance }: Instance) {
    let extra = 0;
    for (const gap of pairExtra.values()) extra = Math.max(extra, gap);
    this.count = count;
    this.skip = new Int32Array(count + 1);
    this.refill();
    this.order = this.skip.slice(0, count).sort((a, b) => pairReach[b] - pairReach[a] || a - b);
    this.radii = new Float64Array(count + 1);
    for (let turn = 0; turn < count; turn++) this.radii[turn] = pairReach[this.order[turn]] + extra / 2;
    this.slack = tolerance * (1 + Math.sqrt(count) / 4);
  }

  refill(): void {
    const { skip } = this;
    for (let turn = 0; turn < skip.length; turn++) skip[turn] = turn;
  }

  remove(turn: number): void {
    this.skip[turn] = turn + 1;
  }

  /** The first turn from this one on whose sphere is still to be placed, or the count. */
  nextLeft(from: number): number {
    const { skip } = this;
    let turn = from;
    while (skip[turn] !== turn) turn = skip[turn] = skip[skip[turn]];
    return turn;
  }

  /** The first turn from this one on whose radius is at most `room`, or the count. */
  firstWithin(room: number, from: number): number {
    const { radii } = this;
    const most = room * (1 + lenience);
    let low = from;
    for (let high = radii[from] <= most ? from : this.count; low < high; ) {
      const middle = (low + high) >> 1;
      if (radii[middle] <= most) high = middle;
      else low = middle + 1;
    }
    return low;
  }
}
