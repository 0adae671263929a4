// A drawn container shares its facets out among its walls, so the walls are checked together, against `boundary`.
import { dot } from "@phipack/core/internal";
import { FloatFacet } from "@phipack/geometry/internal";
import { ensure, rounded } from "../check.js";
import { moved, type Point, type Probe } from "./probe.js";
import { wrongReach } from "./walls.js";

/** The corners of each facet at the probe's size. */
function facetsOf({ container, size }: Probe): Point[][] {
  const { boundary, dimension: n } = container;
  ensure(boundary, () => "The plugin is drawn, but its container has no boundary. Make it with boundaryContainers.");
  const { vertices, facets } = boundary;
  const cornerAt = (at: number): Point => Array.from({ length: n }, (_, k) => size * vertices[n * facets[at] + k]);
  return Array.from({ length: facets.length / n }, (_, facet) =>
    Array.from({ length: n }, (_, k) => cornerAt(n * facet + k)),
  );
}

/** To an edge or a triangle, by the verifier's code, which the walls do not share. An edge is the triangle a, b, b. */
function distanceTo([a, b, c = b]: readonly Point[], point: Point): number {
  const inSpace = ([x, y, z = 0]: Point): [number, number, number] => [x, y, z];
  const facet = new FloatFacet(point.length, 0);
  facet.corners.set([a, b, c].flatMap(inSpace));
  facet.prepare();
  return facet.distance(...inSpace(point));
}

export function checkBoundaryDistances(probe: Probe): void {
  const { container, points, depth, noise, random } = probe;
  const facets = facetsOf(probe);
  for (const point of points) {
    const distance = facets.reduce((least, corners) => Math.min(least, distanceTo(corners, point)), Infinity);
    ensure(
      Math.abs(probe.clearance(point) - distance) <= 1e-8 * distance + noise,
      () => rounded`The nearest wall is ${probe.clearance(point)} from ${point}, but the nearest facet is ${distance}.`,
    );
    for (const wall of container.walls) {
      const reach = 2 * depth * random.next();
      const gap = probe.read(wall, point).phi - reach;
      const { phi } = probe.read(wall, point, reach);
      ensure(phi <= gap + noise && (gap < 0 || phi >= Math.min(gap, reach) - noise), () =>
        wrongReach(wall, point, reach, phi, gap),
      );
    }
  }
}

/** By the divergence theorem, facets that all face outward enclose the container's volume. */
export function checkBoundarySides(probe: Probe): void {
  const { container, size, points } = probe;
  let enclosed = 0;
  for (const corners of facetsOf(probe)) {
    const [a, b, c] = corners.map((corner) => moved(corner, points[0], -1));
    const turn = (i: number, j: number): number => a[i] * b[j] - a[j] * b[i];
    enclosed += c ? dot(c, [turn(1, 2), turn(2, 0), turn(0, 1)]) / 6 : turn(0, 1) / 2;
  }
  ensure(
    Math.abs(enclosed / container.volume(size) - 1) < 1e-6,
    () =>
      rounded`The facets enclose ${enclosed}, but volume(${size}) is ${container.volume(size)}. ` +
      "List each edge with the region on its left, and each triangle anticlockwise from outside.",
  );
}
