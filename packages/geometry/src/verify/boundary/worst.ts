// A sphere is in a drawn container when no facet comes nearer to its centre than its reach, and a ray from the centre
// crosses an odd number of facets. Floating point decides where rounding cannot matter, and whole numbers elsewhere.
// None of this code, and no index, is shared with the walls that the strategies see.
import type { DrawnShape, Rational } from "@phipack/core";
import { fault } from "@phipack/core/internal";
import { BoxTree } from "../box-tree.js";
import { type Gap, withSign } from "../gap.js";
import type { Written } from "../written.js";
import { exactlyAbove, exactSquaredDistance } from "./exact.js";
import { FloatFacet } from "./float-facet.js";
import { forNearFacet } from "./near-facet.js";

type WrittenBoundary = ReturnType<DrawnShape["written"]>;

const periods = new Float64Array(3);

/** The facets at the arrangement's size, in floating point and exactly. */
class Facets {
  readonly count: number;
  /** The greatest coordinate. */
  readonly extent: number = 0;
  readonly float: FloatFacet;
  readonly written: Written;
  private readonly boundary: WrittenBoundary;
  private readonly dimension: number;
  private readonly size: Rational;

  constructor(written: Written, boundary: WrittenBoundary) {
    const { problem, size } = written.arrangement;
    const n = problem.dimension;
    const { vertices, facets } = boundary;
    this.written = written;
    this.boundary = boundary;
    this.dimension = n;
    this.size = written.size();
    this.count = facets.length / n;
    for (let at = 0; at < facets.length * n; at++) {
      this.extent = Math.max(this.extent, size * Math.abs(vertices[facets[Math.floor(at / n)] * n + (at % n)]));
    }
    if (!(this.extent < 1e70))
      throw fault("over-limit", `size ${size} takes the container beyond the limit of 1e70.`, "size", { limit: 1e70 });
    this.float = new FloatFacet(n, 2e-15 * this.extent);
  }

  /** Puts a facet's corners into `float`. */
  load(facet: number): FloatFacet {
    const { dimension: n, boundary, float } = this;
    const { size } = this.written.arrangement;
    for (let corner = 0; corner < 3; corner++) {
      const at = n * boundary.facets[n * facet + Math.min(corner, n - 1)];
      float.corners[3 * corner] = size * boundary.vertices[at];
      float.corners[3 * corner + 1] = n === 2 ? 0 : size * boundary.vertices[at + 1];
      float.corners[3 * corner + 2] = size * boundary.vertices[at + n - 1];
    }
    return float;
  }

  /** With `seen`, vertices that are equal as doubles are taken as one, so that no ray slips between their decimals. */
  exact(facet: number, seen?: Map<string, Rational[]>): Rational[][] {
    const { dimension: n, boundary, written } = this;
    return Array.from({ length: n }, (_, corner) => {
      const vertex = boundary.facets[n * facet + corner];
      const doubles = Array.from({ length: n }, (_, k) => boundary.vertices[n * vertex + k]);
      const point =
        seen?.get(`${doubles}`) ??
        doubles.map((x, k) => written.read(x, "problem.container", boundary.pathOf(vertex), k).times(this.size));
      seen?.set(`${doubles}`, point);
      return point;
    });
  }
}

interface Setting {
  readonly facets: Facets;
  /** Three coordinates for each centre, as a `FloatFacet` has them. */
  readonly points: Float64Array;
  readonly reach: Float64Array;
}

/** Those of the `members` whose centres are outside. */
function findOutside({ facets, points }: Setting, members: readonly number[]): number[] {
  const inside = new Uint8Array(points.length / 3);
  const projected = points.map((x, at) => (at % 3 === 2 ? 0 : x));
  const tree = new BoxTree({ centers: projected, radii: new Float64Array(inside.length), periods }, members);
  const anyOverlap = (): number => 0;
  const seen = new Map<string, Rational[]>();
  for (let facet = 0; facet < facets.count; facet++) {
    const near: number[] = [];
    facets.load(facet).flatten();
    forNearFacet(tree, facets.float, anyOverlap, (i) => near.push(i));
    const float = facets.load(facet);
    for (const i of near) {
      const isAbove = float.isAbove(points[3 * i], points[3 * i + 1], points[3 * i + 2]);
      if (isAbove ?? exactlyAbove(facets.written.center(i), facets.exact(facet, seen))) inside[i] ^= 1;
    }
  }
  return members.filter((i) => !inside[i]);
}

/** Of the centres outside, the one whose sphere has the furthest to go. */
function worstOutside({ facets, points, reach }: Setting, outside: readonly number[]): Gap {
  let worst: Gap = { gap: 0, spheres: [] };
  // Each one costs a pass over every facet, and any of them proves the fault.
  for (const i of outside.slice(0, Math.ceil(2e6 / facets.count))) {
    let least = Infinity;
    for (let facet = 0; facet < facets.count; facet++) {
      const float = facets.load(facet);
      float.prepare();
      least = Math.min(least, float.distance(points[3 * i], points[3 * i + 1], points[3 * i + 2]));
    }
    if (-least - reach[i] < worst.gap) worst = { gap: -least - reach[i], spheres: [i] };
  }
  return worst;
}

/** Visits the gaps between the spheres and the facets that may be `window()` or less. Their signs are exact. */
function forNearGaps(
  { facets, points, reach }: Setting,
  members: readonly number[],
  window: () => number,
  visit: (sphere: number, gap: number) => void,
): void {
  const { written } = facets;
  const balls = new BoxTree({ centers: points, radii: reach, periods }, members);
  let facet = 0;
  const measure = (i: number, distance: number): void => {
    let gap = distance - reach[i];
    if (Math.abs(gap) <= facets.float.error + 2e-8 * reach[i]) {
      const squared = exactSquaredDistance(written.center(i), facets.exact(facet));
      const excess = squared.minus(written.reach(i, "wall").squared());
      gap = withSign(excess.toNumber() / (distance + reach[i]), excess.sign() >= 0);
    }
    visit(i, gap);
  };
  for (; facet < facets.count; facet++) {
    facets.load(facet).prepare();
    forNearFacet(balls, facets.float, window, measure);
  }
}

function worstInside(setting: Setting, members: readonly number[]): Gap {
  let worst: Gap = { gap: Infinity, spheres: [] };
  const visit = (i: number, gap: number): void => {
    if (gap < worst.gap) worst = { gap, spheres: [i] };
  };
  forNearGaps(setting, members, () => worst.gap, visit);
  return worst;
}

function settingOf(written: Written, boundary: WrittenBoundary): Setting {
  const n = written.arrangement.problem.dimension;
  const reach = Float64Array.from(written.spheres, ({ radius, wallClearance }) => radius + wallClearance);
  const points = new Float64Array(3 * reach.length);
  for (const [at, x] of written.centers.entries()) points[3 * Math.floor(at / n) + (at % n === n - 1 ? 2 : at % n)] = x;
  return { facets: new Facets(written, boundary), points, reach };
}

/** Of the spheres listed in `members`, the one with the least gap to a drawn container's boundary. */
export function worstAtBoundary(written: Written, boundary: WrittenBoundary, members: readonly number[]): Gap {
  const setting = settingOf(written, boundary);
  const { facets, points } = setting;
  // The bounds on rounding hold for centres that are about as near to the origin as the facets are.
  const farOutside = members.filter((i) => [0, 1, 2].some((k) => Math.abs(points[3 * i + k]) > 2 * facets.extent));
  const outside = farOutside.length > 0 ? farOutside : findOutside(setting, members);
  const found = [worstOutside(setting, outside), worstInside(setting, members)];
  return { ...found[outside.length > 0 && found[0].gap <= found[1].gap ? 0 : 1], wall: "boundary" };
}

/** Whether not one of the spheres is inside. Their centres must lie in the box around the boundary. */
export function allCrossBoundary(written: Written, boundary: WrittenBoundary): boolean {
  const setting = settingOf(written, boundary);
  const all = [...written.spheres.keys()];
  const inside = new Set(all);
  for (const i of findOutside(setting, all)) inside.delete(i);
  const visit = (i: number, gap: number): void => {
    if (gap < 0) inside.delete(i);
  };
  if (inside.size > 0) forNearGaps(setting, [...inside], () => 0, visit);
  return inside.size === 0;
}
