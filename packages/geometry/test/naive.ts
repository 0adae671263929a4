// Slow and plain computations for the tests to compare with. They use nothing of the package but its batches.
import { createRandom } from "@phipack/core";
import { expect } from "vitest";
import { createWallBatch } from "../src/walls/batch.js";

export const range = (count) => [...new Array(count).keys()];
export const minus = (a, b) => Array.from(a, (x, k) => x - b[k]);
export const dot = (a, b) => a.reduce((sum, x, k) => sum + x * b[k], 0);
export const cross = (a, b) => range(3).map((k) => a[(k + 1) % 3] * b[(k + 2) % 3] - a[(k + 2) % 3] * b[(k + 1) % 3]);
export const mean = (values) => values.reduce((sum, x) => sum + x, 0) / values.length;
export const near = (values, digits = 10) => Array.from(values, (x) => expect.closeTo(x, digits));

export function seeded(seed = 1) {
  const random = createRandom(seed);
  const between = (low, high) => low + (high - low) * random.next();
  return { random, between, point: (n, low, high) => range(n).map(() => between(low, high)) };
}

/** What a wall says of one sphere. */
export function readWall(wall, center, { size = 1, reach = 0 } = {}) {
  const batch = { ...createWallBatch(center.length, 1), size };
  batch.centers.set(center);
  batch.reach[0] = reach;
  wall.evaluate(batch);
  return { phi: batch.phi[0], gradient: [...batch.gradient], sizeGradient: batch.sizeGradient[0] };
}

export const leastPhi = (walls, center, given) => Math.min(...walls.map((wall) => readWall(wall, center, given).phi));

/** Central differences. */
export const differences = (f, at, step = 1e-6) =>
  at.map((x, k) => (f(at.with(k, x + step)) - f(at.with(k, x - step))) / (2 * step));

/** Expects a wall's derivatives, in the centre and in the size, to be those of its distance. */
export function expectDerivatives(wall, center, size) {
  const { gradient, sizeGradient } = readWall(wall, center, { size });
  const phi = (at) => readWall(wall, at.slice(0, -1), { size: at.at(-1) }).phi;
  expect([...gradient, sizeGradient]).toEqual(near(differences(phi, [...center, size]), 5));
}

/** The images of a point that are up to `steps` periods away along each axis, itself included. */
export const imagesOf = (point, periods, steps = 1) =>
  point.reduce(
    (images, x, k) =>
      images.flatMap((image) =>
        periods[k] ? range(2 * steps + 1).map((step) => [...image, x + (step - steps) * periods[k]]) : [[...image, x]],
      ),
    [[]],
  );

export const distance = (a, b, periods = [], steps = 1) =>
  Math.min(...imagesOf(b, periods, steps).map((image) => Math.hypot(...minus(a, image))));

/** From a point to an edge or a triangle, in the same dimension. */
export function facetDistance(point, [a, b, c]) {
  const [u, p] = [minus(b, a), minus(point, a)];
  if (!c) {
    const t = Math.min(1, Math.max(0, dot(p, u) / dot(u, u) || 0));
    return Math.hypot(...p.map((x, k) => x - t * u[k]));
  }
  // The normal equations give the foot a + s·u + t·v.
  const v = minus(c, a);
  const determinant = dot(u, u) * dot(v, v) - dot(u, v) ** 2;
  const s = (dot(p, u) * dot(v, v) - dot(p, v) * dot(u, v)) / determinant;
  const t = (dot(p, v) * dot(u, u) - dot(p, u) * dot(u, v)) / determinant;
  if (s >= 0 && t >= 0 && s + t <= 1) return Math.hypot(...p.map((x, k) => x - s * u[k] - t * v[k]));
  return Math.min(facetDistance(point, [a, b]), facetDistance(point, [b, c]), facetDistance(point, [c, a]));
}

/** Each facet of a boundary, as a list of its corners. */
export const cornersOf = ({ vertices, facets }, n) =>
  range(facets.length / n).map((facet) =>
    range(n).map((k) => range(n).map((at) => vertices[n * facets[n * facet + k] + at])),
  );

/** Closed polygons as a boundary. */
export function boundaryOf(...rings) {
  const facets = rings.flatMap((ring, number) => {
    const first = rings.slice(0, number).flat().length;
    return ring.flatMap((_, at) => [first + at, first + ((at + 1) % ring.length)]);
  });
  return { vertices: rings.flat(2), facets };
}

export const meshBoundary = ({ vertices, triangles }) => ({ vertices: vertices.flat(), facets: triangles.flat() });

/** How often a boundary whose facets turn alike winds about a point, by the sum of their angles or solid angles. */
export function windingNumber(point, facets) {
  const angles = facets.map((corners) => {
    const [a, b, c] = corners.map((corner) => minus(corner, point));
    if (!c) return Math.atan2(a[0] * b[1] - a[1] * b[0], dot(a, b));
    const [x, y, z] = [a, b, c].map((offset) => Math.hypot(...offset));
    return Math.atan2(dot(a, cross(b, c)), x * y * z + dot(a, b) * z + dot(b, c) * x + dot(c, a) * y);
  });
  return Math.round(angles.reduce((sum, angle) => sum + angle) / (2 * Math.PI));
}

/** The distance to the nearest facet, negative outside. */
export const signedDistance = (point, facets) =>
  (windingNumber(point, facets) % 2 ? 1 : -1) * Math.min(...facets.map((corners) => facetDistance(point, corners)));
