import { describe, expect, test, vi } from "vitest";
import { boundaryContainers } from "../../src/boundary/containers.js";
import { Rays } from "../../src/boundary/index/rays.js";
import { boundaryLoops } from "../../src/boundary/loops.js";
import {
  boundaryOf,
  cornersOf,
  expectDerivatives,
  leastPhi,
  mean,
  meshBoundary,
  near,
  range,
  readWall,
  seeded,
  signedDistance,
  windingNumber,
} from "../naive.js";
import { brick, polygon, rectangle, ring, star } from "../shapes.js";

const polygonArea = (sides, radius) => (sides * radius ** 2 * Math.sin((2 * Math.PI) / sides)) / 2;

/** The same boundary with every third facet turned the other way. */
const muddled = ({ vertices, facets }, n) => ({
  vertices,
  facets: facets.map((vertex, at) => (at % (3 * n) < 2 ? facets[at + (at % (3 * n) ? -1 : 1)] : vertex)),
});

describe.each([
  ["a star with a hole", star, 2, 56 * Math.sin(Math.PI / 7) - polygonArea(5, 1), [1, 2]],
  ["a ring", ring, 3, 2 * (polygonArea(12, 4) - polygonArea(12, 2)), [0, 0, 1]],
])("%s, whose facets turn either way,", (_, boundary, n, volume, middle) => {
  const { asDrawn, centered, centroid, length } = boundaryContainers(muddled(boundary, n), n);
  const facets = cornersOf(boundary, n);
  const { between, random } = seeded();
  const { low, high } = asDrawn.bounds(1);
  const points = range(60).map(() => range(n).map((k) => between(low[k] - 0.5, high[k] + 0.5)));

  test("has its volume, centroid and bounds", () => {
    expect([asDrawn.volume(3) / 3 ** n, centered.volume(length), ...centroid]).toEqual(
      near([volume, volume, ...middle]),
    );
    const along = (k) => facets.flat().map((corner) => corner[k]);
    expect([...low, ...high]).toEqual(
      near([Math.min, Math.max].flatMap((end) => range(n).map((k) => end(...along(k))))),
    );
  });

  test("has walls whose least is the signed distance, at any size and about its centroid", () => {
    for (const point of points) {
      const depth = signedDistance(point, facets);
      const doubled = point.map((x) => 2 * x);
      const moved = point.map((x, k) => x - middle[k]);
      expect(leastPhi(asDrawn.walls, doubled, { size: 2 })).toBeCloseTo(2 * depth, 10);
      expect(leastPhi(centered.walls, moved, { size: length })).toBeCloseTo(depth, 10);
      // A wall need not look beyond twice a sphere's reach.
      expect(leastPhi(asDrawn.walls, point, { reach: 0.2 })).toBeCloseTo(Math.min(depth, 0.4) - 0.2, 10);
    }
  });

  test("has walls with the right derivatives, inside and outside", () => {
    for (const point of points.slice(0, 25)) for (const wall of asDrawn.walls) expectDerivatives(wall, point, 1);
  });

  test("gives its facets turned outward, and random points from all over its inside", () => {
    const outward = cornersOf(asDrawn.boundary, n);
    const samples = range(300).map(() => {
      const out = new Float64Array(n);
      asDrawn.sample(2, random, out);
      return Array.from(out, (x) => x / 2);
    });
    expect(new Set(samples.slice(0, 60).map((point) => windingNumber(point, outward)))).toEqual(new Set([1]));
    for (const k of range(n)) expect(Math.abs(mean(samples.map((point) => point[k])) - middle[k])).toBeLessThan(0.3);
  });
});

test("a sphere in a corner touches two walls", () => {
  const { walls } = boundaryContainers(boundaryOf(rectangle(0, 0, 9, 9), rectangle(4, 4, 1, 1)), 2).asDrawn;
  const touched = walls.map((wall) => readWall(wall, [1, 1], { reach: 1 })).filter(({ phi }) => Math.abs(phi) < 1e-12);
  expect(touched.map(({ gradient }) => gradient).sort((a, b) => a[0] - b[0])).toEqual([near([0, 1]), near([1, 0])]);
});

test("a convex shape of few sides has a flat wall for each", () => {
  const { walls } = boundaryContainers(meshBoundary(brick([1, 2, 3], [4, 6, 8])), 3).asDrawn;
  expect(walls.map(({ flat }) => flat)).toEqual(new Array(6).fill(true));
  const distances = walls.map((wall) => readWall(wall, [3, 6, 9], { size: 2 }).phi);
  expect(distances.sort((a, b) => a - b)).toEqual(near([1, 2, 3, 5, 6, 7]));
});

test("among thousands of facets the inner side is passed on from one to the next, with few rays", () => {
  const probes = vi.spyOn(Rays.prototype, "inwardSide");
  const { asDrawn } = boundaryContainers(muddled(boundaryOf(polygon(1500, 2), polygon(600, 1)), 2), 2);
  expect(asDrawn.volume(1)).toBeCloseTo(polygonArea(1500, 2) - polygonArea(600, 1), 10);
  expect(probes.mock.calls.length).toBeLessThan(100);
  probes.mockRestore();
});

test("a boundary that encloses nothing is refused", () => {
  const line = { vertices: [0, 0, 1, 1], facets: [0, 1, 1, 0] };
  expect(() => boundaryContainers(line, 2)).toThrow(expect.objectContaining({ field: "container" }));
});

test("edges in any order are joined into loops, which run the way that most of their edges do", () => {
  const { vertices } = boundaryOf(rectangle(0, 0, 2, 1));
  expect(boundaryLoops({ vertices, facets: [1, 0, 2, 3, 1, 2, 3, 0] }, 10)).toEqual([
    [
      [20, 10],
      [0, 10],
      [0, 0],
      [20, 0],
    ],
  ]);
});
