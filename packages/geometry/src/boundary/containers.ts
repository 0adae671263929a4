import type { Boundary, Container, Wall } from "@phipack/core";
import { fault } from "@phipack/core/internal";
import { flatWall } from "../walls/flat.js";
import { Depths } from "./index/depths.js";
import { FacetTree } from "./index/facet-tree.js";
import { weld } from "./index/group-equal.js";
import { Rays } from "./index/rays.js";
import { groupWall } from "./shape/group-wall.js";
import { groupFacets } from "./shape/groups.js";
import type { Placement } from "./shape/placement.js";
import { convexPlanes, type Plane } from "./shape/planes.js";
import { createRegionSampler } from "./shape/region-sampler.js";
import { findSides, pairRims } from "./shape/sides.js";
import { measureSolid } from "./shape/solid.js";
import { createSurfaceSampler } from "./shape/surface.js";

/** One boundary as two containers, which share a spatial index. */
export interface BoundaryContainers {
  readonly asDrawn: Container;
  /** Moved by `-centroid` and divided by `length`, so that a change of size moves it as little as it can. */
  readonly centered: Container;
  readonly centroid: readonly number[];
  /** Half the longest side of the box around the shape. */
  readonly length: number;
}

function planeWall({ normal, level }: Plane, at: number, { shift, length }: Placement): Wall {
  const growth = shift.reduce((sum, x, k) => sum - normal[k] * x, -level * length);
  return flatWall({ name: `side ${at + 1}`, normal: normal.slice(0, shift.length), growth });
}

/** Turns each facet so that its normal points out of the region. */
function turnOutward(facets: Int32Array, sides: Int8Array, n: number): Int32Array {
  const turned = facets.slice();
  for (let facet = 0, at = 0; facet < sides.length; facet++, at += n) {
    if (sides[facet] > 0) [turned[at], turned[at + 1]] = [facets[at + 1], facets[at]];
  }
  return turned;
}

/**
 * The containers whose region is the inside of a closed boundary in 2 or 3 dimensions. Its facets may turn either way.
 * Throws an `InputError` if it encloses nothing.
 */
export function boundaryContainers(boundary: Boundary, n: number): BoundaryContainers {
  const { vertices } = boundary;
  // A point that an outline repeats makes an edge of no length, which would part the edges on either side of it.
  const facets = weld(vertices, boundary.facets, n).filter((_, at, all) => n === 3 || all[at] !== all[at ^ 1]);
  const tree = new FacetTree({ vertices, facets }, n);
  const rays = new Rays(tree);
  const partners = pairRims(facets, n);
  const solid = measureSolid(tree, findSides(tree, facets, partners, rays), rays);
  if (!(solid.volume > 0))
    throw fault("bad-shape", `The container encloses no ${n === 2 ? "area" : "volume"}.`, "container");
  const parts = { tree, rays, depths: new Depths(tree, rays), normals: solid.normals };
  const pick = createSurfaceSampler(tree, solid);
  const samplePoint = createRegionSampler(parts, pick);
  const outward = turnOutward(facets, solid.sides, n);
  const half = tree.half.slice(0, n);

  const planes = convexPlanes(tree, facets, solid);
  const groups = planes ? undefined : groupFacets(partners, n, solid, rays, pick);
  if (groups) tree.group((facet) => groups[facet]);
  const used = [...new Set(groups)].sort();

  const place = (placement: Placement, placed: ArrayLike<number>): Container => {
    const { shift, length } = placement;
    return {
      dimension: n,
      walls:
        planes?.map((plane, at) => planeWall(plane, at, placement)) ??
        used.map((group, at) => ({ name: `boundary ${at + 1}`, ...groupWall(parts, group, placement) })),
      boundary: { vertices: placed, facets: outward },
      volume: (size) => half.reduce((product) => product * length * size, solid.volume),
      bounds: (size) => ({
        low: half.map((width, k) => (shift[k] - length * width) * size),
        high: half.map((width, k) => (shift[k] + length * width) * size),
      }),
      sample(size, random, out) {
        const point = samplePoint(random);
        for (let k = 0; k < n; k++) out[k] = (shift[k] + length * point[k]) * size;
      },
      leastSize: ({ wall }) => wall / (length * Math.min(...half)),
    };
  };

  const { length } = tree;
  const middle = tree.middle.slice(0, n);
  const centroid = middle.map((x, k) => x + length * solid.centroid[k]);
  const moved = new Float64Array(vertices).map((x, at) => (x - centroid[at % n]) / length);
  return {
    asDrawn: place({ shift: middle, length }, vertices),
    centered: place({ shift: middle.map((x, k) => (x - centroid[k]) / length), length: 1 }, moved),
    centroid,
    length,
  };
}
