import type { FacetTree } from "../index/facet-tree.js";
import { dotAt } from "../index/frames.js";
import type { Solid } from "./solid.js";

/** The half-space `normal·x ≥ level`. */
export interface Plane {
  readonly normal: readonly number[];
  level: number;
}

const mostPlanes = 12;
const flatness = 1e-12;

/** The sides of a convex region that has only a few, however many facets they are cut into. */
export function convexPlanes(tree: FacetTree, facets: Int32Array, { sides, normals }: Solid): Plane[] | undefined {
  const { dimension: n, count, points } = tree;
  const levelOf = ([x, y, z]: Plane["normal"], vertex: number): number => dotAt(points, 3 * vertex, x, y, z);
  const planes: Plane[] = [];
  // A facet with no inner side adds no plane, so those come last.
  for (const hasSide of [true, false]) {
    for (let facet = 0; facet < count; facet++) {
      if ((sides[facet] !== 0) !== hasSide) continue;
      const corners = facets.subarray(n * facet, n * facet + n);
      let plane = planes.find(({ normal, level }) =>
        corners.every((vertex) => Math.abs(levelOf(normal, vertex) - level) <= flatness),
      );
      if (!plane) {
        if (!hasSide || planes.length === mostPlanes) return;
        plane = { normal: Array.from(normals.subarray(3 * facet, 3 * facet + 3)), level: -Infinity };
        planes.push(plane);
      }
      for (const vertex of corners) plane.level = Math.max(plane.level, levelOf(plane.normal, vertex));
    }
  }
  const isConvex = planes.every(({ normal, level }) =>
    facets.every((vertex) => levelOf(normal, vertex) >= level - 2 * flatness),
  );
  return isConvex ? planes : undefined;
}
