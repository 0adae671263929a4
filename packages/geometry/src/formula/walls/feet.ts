// The places where a growing sphere would first meet the boundary of a piece. They lie on its surfaces or, in a union,
// where surfaces meet. A foot counts only if the region ends there, so a seam within a union is no wall.
import { type Open, surfacesOf } from "../algebra/conditions.js";
import { type Box, longestSide } from "../intervals/range.js";
import { Manifold, norm, squaredDistance } from "./manifold.js";
import { createFootFinder, type FootSink } from "./seeds.js";
import { holdsAt, Surface } from "./surface.js";

/** The most feet that are kept, and the most surfaces that make one corner. */
export const mostFeet = 4;

/** A manifold, and those that it makes with each later surface. These are made when first needed. */
interface Face {
  readonly manifold: Manifold;
  readonly find: ReturnType<typeof createFootFinder>;
  readonly edges: Face[];
}

export class Feet implements FootSink {
  /** Of the last centre: whether it is in the region, and how many feet it has. */
  isInside = false;
  count = 0;
  /** For each of those, from the nearest: its distance, and the gradient of the signed distance. */
  readonly distances = new Float64Array(mostFeet);
  readonly normals: Float64Array;
  sight = Infinity;
  private readonly condition: Open;
  private readonly box: Box;
  private readonly length: number;
  private readonly surfaces: readonly Surface[];
  private readonly faces: readonly Face[];
  private readonly points: Float64Array;
  private readonly center: Float64Array;
  private readonly aside: Float64Array;
  /** By surface, the distance to its nearest foot, whether that counts or not. */
  private readonly toSurface: Float64Array;
  private wanted = 1;
  private nearestTaken = Infinity;

  /** Only the boundary within the box is sure to be seen. */
  constructor(condition: Open, box: Box) {
    const n = box.length;
    this.condition = condition;
    this.box = box;
    this.length = longestSide(box);
    this.surfaces = surfacesOf(condition).map((term) => new Surface(term, n));
    this.faces = this.surfaces.map((surface) => this.faceOf([surface]));
    this.normals = new Float64Array(mostFeet * n);
    this.points = new Float64Array(mostFeet * n);
    this.center = new Float64Array(n);
    this.aside = new Float64Array(n);
    this.toSurface = new Float64Array(this.faces.length);
  }

  private faceOf(surfaces: readonly Surface[]): Face {
    const manifold = new Manifold(surfaces, this.box.length, this.length);
    return { manifold, find: createFootFinder(manifold, this.box), edges: [] };
  }

  /** Finds up to so many of the nearest feet that are within sight. */
  find(center: Float64Array, wanted: number, sight: number): void {
    const { faces, toSurface } = this;
    for (let k = 0; k < this.center.length; k++) this.center[k] = center[k];
    this.isInside = holdsAt(this.condition, center);
    this.count = 0;
    this.wanted = wanted;
    this.sight = sight;
    for (let at = 0; at < faces.length; at++) toSurface[at] = this.visit(faces[at]);
    for (let at = 0; at < faces.length - 1; at++) if (toSurface[at] <= this.sight) this.visitEdges(faces[at], at);
  }

  /** Returns the distance to the face, or Infinity if it is out of sight. */
  private visit(face: Face): number {
    this.nearestTaken = Infinity;
    face.find(this.center, this);
    return this.nearestTaken;
  }

  /** An edge is no nearer than the faces that it lies on. */
  private visitEdges({ manifold, edges }: Face, last: number): void {
    if (manifold.surfaces.length >= Math.min(this.box.length, mostFeet)) return;
    for (let at = last + 1; at < this.faces.length; at++) {
      if (!(this.toSurface[at] < this.sight)) continue;
      edges[at] ??= this.faceOf([...manifold.surfaces, this.surfaces[at]]);
      if (this.visit(edges[at]) < this.sight) this.visitEdges(edges[at], at);
    }
  }

  /** Around a foot the surfaces part space into cones, numbered by their signs. Returns a bit for each that is inside. */
  private conesInside(manifold: Manifold, foot: Float64Array): number {
    const { condition, aside } = this;
    if (condition.kind === "side") return condition.sign > 0 ? 0b10 : 0b01;
    let inside = 0;
    for (let signs = 0; signs < 1 << manifold.surfaces.length; signs++) {
      manifold.stepAside(foot, signs, 1e-9 * this.length, aside);
      if (holdsAt(condition, aside)) inside |= 1 << signs;
    }
    return inside;
  }

  /** Whether the cone that lies beyond the foot is on the other side from the centre, and those next to it are not. */
  private facesCenter(manifold: Manifold, foot: Float64Array, inside: number): boolean {
    const coefficients = manifold.resolve(foot, this.center);
    if (!coefficients) return false;
    const other = this.isInside ? ~inside : inside;
    let beyond = 0;
    for (let i = 0; i < manifold.surfaces.length; i++) if (coefficients[i] < 0) beyond |= 1 << i;
    for (let i = 0; i < manifold.surfaces.length; i++) if ((other >> (beyond ^ (1 << i))) & 1) return false;
    return ((other >> beyond) & 1) === 1;
  }

  take(manifold: Manifold, foot: Float64Array): void {
    const { center, distances, normals, points, length } = this;
    const n = center.length;
    const distance = Math.sqrt(squaredDistance(center, foot));
    this.nearestTaken = Math.min(this.nearestTaken, distance);
    if (!(distance < this.sight)) return;
    for (let at = 0; at < this.count; at++) if (squaredDistance(foot, points, at * n) < 1e-12 * length * length) return;
    const inside = this.conesInside(manifold, foot);
    if (inside === 0 || inside === 2 ** (2 ** manifold.surfaces.length) - 1) return;
    // Any point of the boundary may be the nearest. The others must be places of their own that a sphere can touch.
    if (this.wanted > 1 && !this.facesCenter(manifold, foot, inside)) return;

    let at = Math.min(this.count, this.wanted - 1);
    for (; at > 0 && distances[at - 1] > distance; at--) {
      distances[at] = distances[at - 1];
      normals.copyWithin(at * n, (at - 1) * n, at * n);
      points.copyWithin(at * n, (at - 1) * n, at * n);
    }
    distances[at] = distance;
    const { gradient } = manifold.surfaces[0];
    // So near the boundary, the line to the foot is mostly rounding.
    const slope = distance < 1e-7 * length ? norm(gradient) * (inside & 0b10101010 ? 1 : -1) : 0;
    for (let k = 0; k < n; k++) {
      points[at * n + k] = foot[k];
      normals[at * n + k] = slope
        ? gradient[k] / slope
        : (center[k] - foot[k]) / (this.isInside ? distance : -distance);
    }
    this.count = Math.min(this.count + 1, this.wanted);
    if (this.count === this.wanted) this.sight = distances[this.count - 1];
  }
}
