import { expect, test } from "vitest";
import { containerOutline } from "../../src/shape/outline.js";
import { createSampler } from "../../src/shape/sampler.js";
import { ballVolume, sizeForVolume } from "../../src/shape/volume.js";
import { flatWall } from "../../src/walls/flat.js";
import { radialWall } from "../../src/walls/radial.js";
import { dot, mean, near, range, seeded } from "../naive.js";

const area = (loop) =>
  loop.reduce(
    (sum, [x, y], at) => sum + (x * loop.at(at + 1 - loop.length)[1] - y * loop.at(at + 1 - loop.length)[0]) / 2,
    0,
  );
const shape = (walls, low, high) => ({ dimension: low.length, walls, bounds: () => ({ low, high }) });
const flat = (normal, offset) => flatWall({ name: "side", normal, offset });

/** The inside of a ball about the origin, or with `side` −1 its outside. */
const round = (n, radius, side = 1) =>
  radialWall(n, (point, out) => out.set([-side, 0, side * (radius - point[0])]), [...new Array(n).keys()]);

test.for([
  [8, 3],
  [1e-9, 2e-9],
  [1e12, 1e17],
])("a rectangle of %d by %d is its four corners", ([width, height]) => {
  const walls = [flat([1, 0], 0), flat([0, 1], 0), flat([-1, 0], width), flat([0, -1], height)];
  const [loop, ...others] = containerOutline(shape(walls, [0, 0], [width, height]), 1);
  expect(others).toEqual([]);
  expect(loop.map(String).sort()).toEqual(["0,0", `${width},0`, `${width},${height}`, `0,${height}`].sort());
  expect(area(loop)).toBeGreaterThan(0);
});

test("a curve is followed closely, and meets a flat wall in sharp corners", () => {
  const [loop] = containerOutline(shape([round(2, 5), flat([0, 1], -3)], [-4, 3], [4, 5]), 1);
  expect(area(loop)).toBeCloseTo(25 * Math.acos(0.6) - 12, 4);
  const corners = loop.filter(([, y]) => y < 3 + 1e-9).map(([x]) => x);
  expect(corners.sort()).toEqual([expect.closeTo(-4, 12), expect.closeTo(4, 12)]);
});

test("a hole is a loop that turns the other way", () => {
  const loops = containerOutline(shape([round(2, 2), round(2, 1, -1)], [-2, -2], [2, 2]), 1);
  expect(loops.map(area)).toEqual([expect.closeTo(4 * Math.PI, 3), expect.closeTo(-Math.PI, 3)]);
});

test("a plane cuts a ball in a smaller circle, or misses it", () => {
  const ball = shape([round(3, 5)], [-5, -5, -5], [5, 5, 5]);
  const section = (z) => containerOutline(ball, 1, { axes: [0, 1], through: [0, 0, z] }).map(area);
  expect(section(3)).toEqual([expect.closeTo(16 * Math.PI, 3)]);
  expect(section(6)).toEqual([]);
});

test("the unit ball has its known volumes", () => {
  expect([1, 2, 3, 4].map(ballVolume)).toEqual(near([2, Math.PI, (4 * Math.PI) / 3, Math.PI ** 2 / 2], 14));
});

test.each([1e-27, 0.3, 1, 7, 1e27])("the side of a cube is found from below, when it is %d", (side) => {
  const share = sizeForVolume({ volume: (size) => size * size * size }, side * side * side) / side;
  expect(share).toBeLessThanOrEqual(1);
  expect(share).toBeGreaterThan(1 - 1e-12);
});

const ballIn = (n) => ({
  dimension: n,
  walls: [radialWall(n, ([rho, size], out) => out.set([-1, 1, size - rho]), range(n))],
  bounds: (size) => ({ low: new Array(n).fill(-size), high: new Array(n).fill(size) }),
});

// In 20 dimensions the ball is 2.5e-8 of its box, so the points come from the random walk.
test.each([2, 3, 20])("points are uniform in a ball of %i dimensions", (n) => {
  const sample = createSampler(ballIn(n), 2, seeded().random);
  const points = range(1000).map(() => {
    const out = new Float64Array(n + 1);
    sample(out, 1);
    return [...out.subarray(1)];
  });
  const squares = points.map((point) => dot(point, point) / 4);
  expect(Math.max(...squares)).toBeLessThanOrEqual(1);
  expect(Math.abs(mean(squares) - n / (n + 2))).toBeLessThan(0.02);
  expect(Math.abs(mean(points.map((point) => point[n - 1])))).toBeLessThan(0.1);
});

test("a container that draws its own points is left to", () => {
  const out = new Float64Array(4);
  createSampler({ dimension: 2, sample: (size, _, own) => own.set([size, 7]) }, 3, seeded().random)(out, 1);
  expect([...out]).toEqual([0, 3, 7, 0]);
});
