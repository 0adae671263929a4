import { describe, expect, test } from "vitest";
import { Depths } from "../../src/boundary/index/depths.js";
import { everyGroup, FacetTree } from "../../src/boundary/index/facet-tree.js";
import { groupRims, weld } from "../../src/boundary/index/group-equal.js";
import { Rays } from "../../src/boundary/index/rays.js";
import { cornersOf, facetDistance, range, seeded, signedDistance } from "../naive.js";
import { ring, star } from "../shapes.js";

/** A boundary's tree, its facets in the tree's coordinates, and some points around them. */
function indexOf(boundary, n) {
  const tree = new FacetTree(boundary, n);
  const facets = cornersOf(boundary, n).map((corners) =>
    corners.map((corner) => corner.map((x, k) => (x - tree.middle[k]) / tree.length)),
  );
  const { between } = seeded();
  const points = range(80).map(() => range(n).map((k) => 1.2 * tree.half[k] * between(-1, 1)));
  return { tree, facets, points };
}

const padded = ([x, y, z = 0]) => Float64Array.of(x, y, z);

test.each([2, 3])("the tree finds what a scan of loose facets does, in each group, in %i dimensions", (n) => {
  const { point } = seeded(n);
  const vertices = range(60).flatMap(() => {
    const corner = point(n, 10, 30);
    return range(n).flatMap(() => point(n, -3, 3).map((x, k) => x + corner[k]));
  });
  const { tree, facets, points } = indexOf({ vertices, facets: range(60 * n) }, n);
  tree.group((facet) => facet % 3);
  for (const [trial, from] of points.entries()) {
    const groups = [everyGroup, 0b001, 0b110][trial % 3];
    const distances = facets.map((corners, facet) =>
      (groups >> (facet % 3)) & 1 ? facetDistance(from, corners) : Infinity,
    );
    const least = Math.min(...distances);
    expect(tree.nearest(padded(from), groups, Infinity)).toBe(distances.indexOf(least));
    expect(tree.distance()).toBeCloseTo(least, 12);
    expect(tree.nearest(padded(from), groups, 0.99 * least)).toBe(-1);
    const within = tree.within(padded(from), groups, 0.4, Infinity).sort((a, b) => a - b);
    expect(within).toEqual(range(60).filter((facet) => distances[facet] < 0.4));
  }
});

describe.each([
  ["a star with a hole", star, 2],
  ["a ring", ring, 3],
])("in %s", (_, boundary, n) => {
  const { tree, facets, points } = indexOf(boundary, n);
  const signed = points.map((point) => signedDistance(point, facets));

  test("rays tell inside from outside as the winding number does", () => {
    const rays = new Rays(tree);
    expect(points.map((point) => rays.isInside(padded(point)))).toEqual(signed.map((depth) => depth > 0));
    expect(signed.filter((depth) => depth > 0).length).toBeGreaterThan(10);
  });

  test.each([0, 0.05, 1])("a depth has the right sign and is never too great, when %d is wanted", (wanted) => {
    const depths = new Depths(tree, new Rays(tree));
    const found = points.map((point) => depths.atLeast(padded(point), wanted));
    expect(found.map((depth) => depth >= 0)).toEqual(signed.map((depth) => depth > 0));
    expect(found.filter((depth, at) => depth > Math.max(0, signed[at]))).toEqual([]);
    expect(Math.max(...found)).toBeGreaterThan(0.02);
  });
});

test("a ray tells the first facet that it meets, and doubts a count that passes a vertex", () => {
  const rays = new Rays(new FacetTree({ vertices: [-1, -1, 1, -1, 1, 1, -1, 1], facets: [0, 1, 1, 2, 2, 3, 3, 0] }, 2));
  expect(rays.cast(padded([-3, 0.5]), 2, 0, 0)).toBe(true);
  expect(rays).toMatchObject({ crossings: 2, first: 3, firstDistance: 2 });
  expect(rays.cast(padded([0, 0]), 1, 1, 0)).toBe(false);
});

test("equal vertices become one, whatever the sign of a zero, and triangles meet along an edge in either direction", () => {
  expect([...weld([0, 1, 2, 3, -0, 1, 2, 3.5], [0, 1, 2, 3], 2)]).toEqual([0, 1, 0, 3]);
  expect([...groupRims(Int32Array.of(0, 1, 2, 2, 1, 3), 3)]).toEqual([0, 1, 2, 1, 4, 5]);
});
