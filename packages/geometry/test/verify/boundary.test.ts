import { Rational } from "@phipack/core";
import { describe, expect, test } from "vitest";
import { exactlyAbove, exactSquaredDistance } from "../../src/verify/boundary/exact.js";
import { FloatFacet } from "../../src/verify/boundary/float-facet.js";
import { forNearFacet } from "../../src/verify/boundary/near-facet.js";
import { BoxTree } from "../../src/verify/box-tree.js";
import { boundaryOf, cornersOf, facetDistance, meshBoundary, range, seeded } from "../naive.js";
import { brick } from "../shapes.js";

const exact = (point) => point.map((x) => Rational.of(x));
const inSpace = (point) => (point.length === 2 ? [point[0], 0, point[1]] : point);

function floatFacet(corners) {
  const facet = new FloatFacet(corners.length, 1e-14);
  facet.corners.set([corners[0], corners[1], corners.at(-1)].flatMap(inSpace));
  facet.prepare();
  return facet;
}

describe.each([2, 3])("in %i dimensions", (n) => {
  test("both distances to a facet are those of the normal equations", () => {
    const { point } = seeded(n);
    for (let trial = 0; trial < 100; trial++) {
      const [from, ...corners] = range(n + 1).map(() => point(n, -3, 3).map((x) => Number(x.toFixed(2))));
      const expected = facetDistance(from, corners);
      expect(Math.sqrt(exactSquaredDistance(exact(from), corners.map(exact)).toNumber())).toBeCloseTo(expected, 10);
      expect(floatFacet(corners).distance(...inSpace(from))).toBeCloseTo(expected, 10);
    }
  });

  test("a ray through edges and vertices crosses a box once from inside, and else twice or never", () => {
    const box =
      n === 2
        ? boundaryOf([
            [0, 0],
            [2, 0],
            [4, 0],
            [4, 4],
            [2, 4],
            [0, 4],
          ])
        : meshBoundary(brick([0, 0, 0], [4, 4, 4]));
    const facets = cornersOf(box, n);
    const columns =
      n === 2 ? range(7).map((x) => [x - 1]) : range(49).map((at) => [(at % 7) - 1, Math.floor(at / 7) - 1]);
    for (const column of columns) {
      // The ray is moved aside towards greater coordinates.
      const isOver = column.every((x) => x >= 0 && x < 4);
      const crossings = [-1, 2, 5].map(
        (z) => facets.filter((corners) => exactlyAbove(exact([...column, z]), corners.map(exact))).length,
      );
      expect(crossings).toEqual(isOver ? [2, 1, 0] : [0, 0, 0]);
    }
  });

  test("floating point says of a ray what whole numbers do, or nothing", () => {
    const { random } = seeded(n);
    const said = range(600).map(() => {
      const [from, ...corners] = range(n + 1).map(() => range(n).map(() => random.integer(6) / 10));
      const verdict = floatFacet(corners).isAbove(...inSpace(from));
      if (verdict !== undefined) expect(verdict).toBe(exactlyAbove(exact(from), corners.map(exact)));
      return verdict;
    });
    expect(new Set(said)).toEqual(new Set([true, false, undefined]));
  });

  test("the tree visits the balls near a facet, and no others", () => {
    const { point } = seeded(n);
    const [centers, reach] = [range(150).map(() => point(n, 0, 10)), point(150, 0, 1)];
    const balls = { centers: Float64Array.from(centers.flatMap(inSpace)), radii: Float64Array.from(reach) };
    const tree = new BoxTree({ ...balls, periods: new Float64Array(3) }, range(150));
    for (const span of [0.5, 2, 2, 5, 5, 20]) {
      const middle = point(n, 2, 8);
      const corners = range(n).map(() => point(n, -span, span).map((x, k) => x + middle[k]));
      const visited = [];
      forNearFacet(
        tree,
        floatFacet(corners),
        () => 1,
        (ball) => visited.push(ball),
      );
      expect(visited.sort((a, b) => a - b)).toEqual(
        range(150).filter((i) => facetDistance(centers[i], corners) - reach[i] <= 1),
      );
    }
  });
});

test("a triangle of no area is as near as its edges", () => {
  const corners = [
    [0, 0, 0],
    [4, 0, 0],
    [1, 0, 0],
  ];
  expect(exactSquaredDistance(exact([2, 3, 4]), corners.map(exact)).toNumber()).toBe(25);
  expect(floatFacet(corners).distance(2, 3, 4)).toBe(5);
});
