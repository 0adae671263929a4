import type { Container } from "@phipack/core";
import { nothing, type Spots } from "./spots.js";
import type { Supply } from "./supply.js";
import type { Surroundings } from "./surroundings.js";

/**
 * A hole is filled at once if it has room for the share `window` of the largest radius that is left, and smaller ones
 * wait. No spot is sought against a row that is hidden by the factor `hiding`. In space that also packs better, as such
 * spots leave wide gaps.
 */
const inPlane = { window: 0.3, hiding: 1.7 };
const inSpace = { window: 0.65, hiding: 1.2 };
/** A spot that fails by no more than this share is kept, as in a lattice it may be by rounding alone. */
const lenience = 1e-9;
/** Where the rows leave a guest free to roll, it is set down towards these. No container is likely to be square to them. */
const skew = [
  [0.8, 0.36, 0.48],
  [-0.36, 0.8, 0.48],
];

/** Finds the spots beside a sphere that has just been placed, and ranks them. */
export class Survey {
  private readonly around: Surroundings;
  private readonly balls: Float64Array;
  private readonly spots: Spots;
  private readonly supply: Supply;
  private readonly isFlat: boolean;
  private readonly focus = new Float64Array(3);
  /** What is taken off the rank of a hole, so that it comes before every open corner. */
  private lead = 0.5;
  /** In space: for each two rows, whether the largest guest could touch both. */
  private isMet = new Uint8Array(0);
  private sign = -1;
  private host = 0;
  private top = 0;
  private corners = 0;

  constructor(around: Surroundings, balls: Float64Array, spots: Spots, supply: Supply, dimension: number) {
    this.around = around;
    this.balls = balls;
    this.spots = spots;
    this.supply = supply;
    this.isFlat = dimension === 2;
  }

  /** Spots that are further from the focus come first, or those that are nearer if the pass goes outward. */
  setFocus(focus: readonly number[], isOutward: boolean, { low, high }: ReturnType<Container["bounds"]>): void {
    this.focus.set(focus);
    this.sign = isOutward ? 1 : -1;
    // Going outward, holes that led would grow the packing to one side.
    this.lead = isOutward ? 0 : low.reduce((sum, least, k) => sum + high[k] - least, 0);
  }

  /** The host's rows are in the surroundings, and `top` is the turn of the largest sphere that is left. */
  listSpots(host: number, top: number): void {
    this.host = host;
    this.top = top;
    this.corners = 0;
    const inverse = 1 / (this.balls[4 * host + 3] + this.supply.radii[top]);
    if (this.isFlat) this.listInPlane(inverse);
    else this.listInSpace(inverse);
    if (this.corners === 0) this.listLoose(inverse);
  }

  private listInPlane(inverse: number): void {
    const { around } = this;
    for (let a = 0, count = around.sortOutHidden(inPlane.hiding); a < count; a++) {
      around.touch(0, a, inverse);
      if (around.meet()) this.addCorners(inverse, a, nothing);
      for (let b = 0; b < a; b++) {
        around.touchBoth(0, a, b);
        if (around.meet()) this.addHoles(inverse, a, b, nothing);
      }
    }
  }

  private listInSpace(inverse: number): void {
    const { around } = this;
    const count = around.sortOutHidden(inSpace.hiding);
    if (this.isMet.length < count * count) this.isMet = new Uint8Array(2 * count * count);
    const { isMet } = this;
    for (let a = 0; a < count; a++) {
      for (let b = 0; b < a; b++) {
        around.touch(0, a, inverse);
        around.touch(1, b, inverse);
        isMet[a * count + b] = around.meet() ? 1 : 0;
        if (!isMet[a * count + b]) continue;
        this.addCorners(inverse, a, b);
        around.touchBoth(0, a, b);
        for (let c = 0; c < b; c++) {
          if (!isMet[a * count + c] || !isMet[b * count + c]) continue;
          around.touchBoth(1, a, c);
          if (around.meet()) this.addHoles(inverse, a, b, c);
        }
      }
    }
  }

  /** A host with no corner may still have room beside it: one of the first spheres, or one that spans a tube. */
  private listLoose(inverse: number): void {
    const { around, isFlat } = this;
    if (around.count > 6) return;
    for (let a = 0; a < around.count && !isFlat; a++) {
      for (const [x, y, z] of skew) {
        around.touch(0, a, inverse);
        around.passThrough(x, y, z);
        if (around.meet()) this.addCorners(inverse, a, nothing);
      }
    }
    around.roots.set(isFlat ? [0, 1, 0, 0, -1, 0] : [0, 0, 1, 0, 0, -1]);
    this.addCorners(inverse, nothing, nothing);
  }

  private addCorners(inverse: number, a: number, b: number): void {
    for (let root = 0; root < 6; root += 3) {
      if (!this.around.admits(root, inverse, lenience)) continue;
      this.corners++;
      this.add(root, this.supply.radii[this.top], 0, this.top, a, b, nothing);
    }
  }

  private addHoles(inverse: number, a: number, b: number, c: number): void {
    const { around, supply } = this;
    for (let root = 0; root < 6; root += 3) {
      const own = around.value(a, root);
      // Beyond the largest guest, the rows may lack some neighbours.
      if (own < inverse * (1 - lenience)) continue;
      const room = 1 / own - this.balls[4 * this.host + 3];
      if (room < supply.radii[supply.count - 1] * (1 - lenience) || !around.admits(root, own, lenience)) continue;
      const { window } = this.isFlat ? inPlane : inSpace;
      this.add(root, room, this.lead, supply.firstWithin(room / window, this.top), a, b, c);
    }
  }

  private add(root: number, room: number, lead: number, turn: number, a: number, b: number, c: number): void {
    const { spots, balls, host, focus } = this;
    const { roots, names: rows } = this.around;
    const spot = spots.create();
    const { numbers, names } = spots;
    let squared = 0;
    for (let k = 0; k < 3; k++) {
      const offset = balls[4 * host + k] + (balls[4 * host + 3] + room) * roots[root + k] - focus[k];
      squared += offset * offset;
      numbers[5 * spot + k] = roots[root + k];
    }
    numbers[5 * spot + 3] = room;
    numbers[5 * spot + 4] = this.sign * Math.sqrt(squared) - lead;
    names[4 * spot] = host;
    names[4 * spot + 1] = a === nothing ? a : rows[a];
    names[4 * spot + 2] = b === nothing ? b : rows[b];
    names[4 * spot + 3] = c === nothing ? c : rows[c];
    spots.sleep(spot, turn);
  }
}
