import fc from "fast-check";
import { expect, test } from "vitest";
import { createWallBatch, reachFor } from "../../src/walls/batch.js";
import { flatWall, lidWall } from "../../src/walls/flat.js";
import { paraboloidWall } from "../../src/walls/paraboloid.js";
import { radialWall } from "../../src/walls/radial.js";
import { differences, expectDerivatives, near, range, readWall, seeded } from "../naive.js";

const slope = flatWall({ name: "slope", normal: [0.6, -0.8], offset: 1, growth: 2 });

test("a flat wall answers for each sphere of a batch", () => {
  const batch = { ...createWallBatch(2, 2), size: 3 };
  batch.centers.set([5, 5, 0, 10]);
  batch.reach.set([1, 2]);
  slope.evaluate(batch);
  expect([...batch.phi]).toEqual(near([5, -3]));
  expect([...batch.gradient, ...batch.sizeGradient]).toEqual([0.6, -0.8, 0.6, -0.8, 2, 2]);
});

test("the lid lies at the size, and has a clearance of its own", () => {
  expect(readWall(lidWall(3), [7, 8, 2], { size: 5, reach: 1 })).toEqual({
    phi: 2,
    gradient: [0, 0, -1],
    sizeGradient: 1,
  });
  expect([lidWall(2), slope].map((wall) => reachFor({ lidReach: [1], wallReach: [2] }, wall))).toEqual([[1], [2]]);
});

const between = (low: number, high: number) => fc.nat(1e6).map((k) => low + ((high - low) * k) / 1e6);

const read = (p, center, reach) => readWall(paraboloidWall(p, center.length), center, { reach });

test("a profile is turned about the axes that are named, and gets the others in order", () => {
  // A cone about axes 0 and 2, which leans along axis 3 and widens with the size.
  const profile = ([rho, , w, size], out) => out.set([-0.6, 0, 0.8, 0.5, 0.8 * w - 0.6 * rho + 0.5 * size]);
  const { phi, gradient, sizeGradient } = readWall(radialWall(4, profile, [0, 2]), [3, 9, -4, 10], {
    size: 2,
    reach: 1,
  });
  expect([phi, sizeGradient, ...gradient]).toEqual(near([5, 0.5, -0.36, 0, 0.48, 0.8]));
});

test.each([2, 3, 5])("the paraboloid's distance is the least to any point of its parabola, in %i dimensions", (n) => {
  const { between, point } = seeded(n);
  for (let trial = 0; trial < 30; trial++) {
    const [p, across, y] = [between(0.3, 3), point(n - 1, -3, 3), between(-2, 8)];
    const rho = Math.hypot(...across);
    const squares = range(4000).map((k) => (k / 400 - rho) ** 2 + ((k / 400) ** 2 / (2 * p) - y) ** 2);
    const { phi } = read(p, [...across, y], 0);
    expect(Math.sign(phi)).toBe(Math.sign(2 * p * y - rho * rho));
    expect(phi ** 2).toBeCloseTo(Math.min(...squares), 3);
    expectDerivatives(paraboloidWall(p, n), [...across, y], 1);
  }
});

test("across the ridge, the gradient of a sphere that crosses the wall matches finite differences", () => {
  const offAxis = fc.oneof(fc.constant(0), between(-1.5, 1.5));
  const property = fc.property(between(3, 30), between(-3, 0), offAxis, offAxis, (y, exponent, a, b) => {
    const depth = 10 ** exponent;
    const reach = read(2, [0, 0, y], 0).phi + depth;
    const center = [a * depth, b * depth, y];
    const slopes = differences((at) => read(2, at, reach).phi, center, 1e-5 * depth);
    expect(read(2, center, reach).gradient).toEqual(slopes.map((slope) => expect.closeTo(slope, 4)));
  });
  fc.assert(property, { seed: 1, numRuns: 500 });
});

test("the ridge is rounded only for a sphere that crosses the wall", () => {
  const onRing = Math.sqrt(2 * 2 * 10 - 2 * 2);
  expect(read(2, [0, 0, 10], onRing - 1e-9).phi).toBeCloseTo(1e-9, 14);
  expect(read(2, [0, 0, 10], onRing + 1e-9).phi).toBeLessThan(-1e-9);
  expect(Math.abs(read(2, [1e-6, 0, 10], onRing + 0.1).gradient[0])).toBeLessThan(1e-4);
  expect(read(2, [1e-6, 0, 10], onRing - 0.1).gradient[0]).toBeCloseTo(-Math.sqrt(32) / 6, 5);
});
