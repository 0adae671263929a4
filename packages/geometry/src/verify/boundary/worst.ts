// A sphere is in a drawn container when no facet comes nearer to its centre than its reach, and a ray from the centre
// crosses an odd number of facets. Floating point decides where rounding cannot matter, and whole numbers elsewhere.
// None of this code, and no index, is shared with the walls that the strategies see.
import { type DrawnShape, InputError, type Rational } from "@phipack/core";
import { type Gap, withSign } from "../gap.js";
import type { Written } from "../written.js";
import { BallTree } from "./ball-tree.js";
import { exactlyAbove, exactSquaredDistance } from "./exact.js";
import { FloatFacet } from "./float-facet.js";

interface Scene {
  readonly dimension: number;
  readonly boundary: ReturnType<DrawnShape["written"]>;
  readonly size: number;
  readonly written: Written;
}

/** The facets at the arrangement's size, in floating point and exactly. */
class Facets {
  readonly count: number;
  /** The greatest coordinate. */
  readonly extent: number = 0;
  readonly float: FloatFacet;
  private readonly scene: Scene;
  private readonly size: Rational;

  constructor(scene: Scene) {
    const { dimension: n, boundary, size } = scene;
    const { vertices, facets } = boundary;
    this.scene = scene;
    this.size = scene.written.size();
    this.count = facets.length / n;
    for (let at = 0; at < facets.length * n; at++) {
      this.extent = Math.max(this.extent, size * Math.abs(vertices[facets[Math.floor(at / n)] * n + (at % n)]));
    }
    if (!(this.extent < 1e70))
      throw new InputError(`size ${size} takes the container beyond the limit of 1e70.`, "size");
    this.float = new FloatFacet(n, 2e-15 * this.extent);
  }

  load(facet: number, float: FloatFacet = this.float): FloatFacet {
    const { dimension: n, boundary, size } = this.scene;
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
    const { dimension: n, boundary, written } = this.scene;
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

/** For each centre, 1 if it is inside. */
function findInside(facets: Facets, points: Float64Array, { dimension, written }: Scene): Uint8Array {
  const inside = new Uint8Array(points.length / 3);
  const columns = new BallTree(
    points.map((x, at) => (at % 3 === 2 ? 0 : x)),
    new Float64Array(inside.length),
  );
  const projected = new FloatFacet(dimension, 2e-15 * facets.extent);
  const seen = new Map<string, Rational[]>();
  let facet = 0;
  const none = (): number => 0;
  const visit = (i: number): void => {
    const float = facets.load(facet).isAbove(points[3 * i], points[3 * i + 1], points[3 * i + 2]);
    if (float ?? exactlyAbove(written.center(i), facets.exact(facet, seen))) inside[i] ^= 1;
  };
  for (; facet < facets.count; facet++) {
    facets.load(facet, projected).flatten();
    columns.search(projected, none, visit);
  }
  return inside;
}

/** Of the centres outside, the one whose sphere has the furthest to go. */
function worstOutside(facets: Facets, points: Float64Array, reach: Float64Array, outside: readonly number[]): Gap {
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

function worstInside(facets: Facets, points: Float64Array, reach: Float64Array, written: Written): Gap {
  const balls = new BallTree(points, reach);
  let worst: Gap = { gap: Infinity, spheres: [] };
  let facet = 0;
  const window = (): number => worst.gap;
  const visit = (i: number, distance: number): void => {
    let gap = distance - reach[i];
    if (Math.abs(gap) <= facets.float.error + 2e-8 * reach[i]) {
      const squared = exactSquaredDistance(written.center(i), facets.exact(facet));
      const excess = squared.minus(written.reach(i, "wall").squared());
      gap = withSign(excess.toNumber() / (distance + reach[i]), excess.sign() >= 0);
    }
    if (gap < worst.gap) worst = { gap, spheres: [i] };
  };
  for (; facet < facets.count; facet++) {
    facets.load(facet).prepare();
    balls.search(facets.float, window, visit);
  }
  return worst;
}

/** The sphere with the least gap to a drawn container's boundary. */
export function worstAtBoundary(scene: Scene, centers: Float64Array): Gap {
  const { dimension: n, written } = scene;
  const facets = new Facets(scene);
  const reach = Float64Array.from({ length: centers.length / n }, (_, i) => {
    return written.spheres[i].radius + written.spheres[i].wallClearance;
  });
  const points = new Float64Array(3 * reach.length);
  for (const [at, x] of centers.entries()) points[3 * Math.floor(at / n) + (at % n === n - 1 ? 2 : at % n)] = x;
  // The bounds on rounding hold for centres that are about as near to the origin as the facets are.
  const farOutside = [...reach.keys()].filter((i) =>
    [0, 1, 2].some((k) => Math.abs(points[3 * i + k]) > 2 * facets.extent),
  );
  const inside = farOutside.length > 0 ? undefined : findInside(facets, points, scene);
  const outside = inside ? [...inside.keys()].filter((i) => !inside[i]) : farOutside;
  const found = [worstOutside(facets, points, reach, outside), worstInside(facets, points, reach, written)];
  return { ...found[outside.length > 0 && found[0].gap <= found[1].gap ? 0 : 1], wall: "boundary" };
}
