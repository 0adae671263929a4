import type { FacetTree } from "./facet-tree.js";
import { apexAt, dotAt, frameSize, heightAt, lengthAt, pointOn, storeUnit, uAt, vAt, wAt } from "./frames.js";

/** A ray that passes this near to the rim of a facet may have been miscounted. */
const doubt = 1e-13;
/** How far from a facet its two sides are probed. */
export const hair = 1e-9;

/** Casts rays through a boundary, to tell inside from outside and to see what faces what. */
export class Rays {
  /** Left by `cast`: the first `crossings` entries are the facets that the ray crossed. */
  readonly crossed: number[] = [];
  crossings = 0;
  /** Left by `cast`: the first facet that the ray met, or -1, and how far away. */
  first = -1;
  firstDistance = Infinity;
  private isSure = true;
  private readonly tree: FacetTree;
  private readonly from = new Float64Array(3);
  private readonly direction = new Float64Array(3);
  private readonly probe = new Float64Array(3);

  constructor(tree: FacetTree) {
    this.tree = tree;
  }

  private readonly meet = (facet: number): void => {
    const { from, direction } = this;
    const { frames, dimension } = this.tree;
    const at = facet * frameSize;
    const slope = dotAt(frames, at + wAt, direction[0], direction[1], direction[2]);
    const px = from[0] - frames[at];
    const py = from[1] - frames[at + 1];
    const pz = from[2] - frames[at + 2];
    const distance = -dotAt(frames, at + wAt, px, py, pz) / slope;
    if (!(distance > 0 && distance < Infinity)) return;
    const hx = px + distance * direction[0];
    const hy = py + distance * direction[1];
    const hz = pz + distance * direction[2];
    const x = dotAt(frames, at + uAt, hx, hy, hz);
    const length = frames[at + lengthAt];
    // About how far within the rim the ray passes.
    let within = Math.min(x, length - x);
    if (dimension === 3) {
      const y = dotAt(frames, at + vAt, hx, hy, hz);
      const apex = frames[at + apexAt];
      const height = frames[at + heightAt];
      const left = (x * height - y * apex) / (apex + height + 1e-300);
      const right = ((length - x) * height - y * (length - apex)) / (length - apex + height + 1e-300);
      within = Math.min(within, y, left, right);
    }
    if (Math.abs(within * slope) < doubt) this.isSure = false;
    if (!(within > 0)) return;
    this.crossed[this.crossings++] = facet;
    if (distance >= this.firstDistance) return;
    this.first = facet;
    this.firstDistance = distance;
  };

  /** Returns whether the count of crossings can be trusted. */
  cast(from: Float64Array, x: number, y: number, z: number): boolean {
    for (let k = 0; k < 3; k++) this.from[k] = from[k];
    storeUnit(this.direction, 0, x, y, this.tree.dimension === 2 ? 0 : z);
    this.crossings = 0;
    this.first = -1;
    this.firstDistance = Infinity;
    this.isSure = true;
    this.tree.along(this.from, this.direction, Infinity, this.meet);
    return this.isSure;
  }

  /** By the even-odd rule. */
  isInside(point: Float64Array): boolean {
    for (let attempt = 1; attempt <= 8; attempt++) {
      // Away from the middle, which is the short way out, and at a slant that no drawing favours.
      const x = point[0] + ((attempt * 0.8191725134) % 1) - 0.5;
      const y = point[1] + ((attempt * 0.6710436067) % 1) - 0.5;
      const z = point[2] + ((attempt * 0.5497004779) % 1) - 0.5;
      if (this.cast(point, x, y, z)) break;
    }
    return this.crossings % 2 === 1;
  }

  /** Whether the point just off a facet is inside: on the side of its normal for a `side` of 1, on the other for -1. */
  isInsideBeside(facet: number, side: number, away: number = hair): boolean {
    const { probe } = this;
    const { frames } = this.tree;
    pointOn(frames, facet, 0.3819660113, 0.2928932188, probe);
    for (let k = 0; k < 3; k++) probe[k] += side * away * frames[facet * frameSize + wAt + k];
    return this.isInside(probe);
  }

  /** 1 if the region lies on the side of a facet's normal, -1 if on the other, and 0 if on both or neither. */
  inwardSide(facet: number, away: number = hair): number {
    return Number(this.isInsideBeside(facet, 1, away)) - Number(this.isInsideBeside(facet, -1, away));
  }
}
