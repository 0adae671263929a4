import fc from "fast-check";
import { expect, test } from "vitest";
import { ballVolume, createWallBatch, pairPhi, paraboloidWall } from "../src/index.js";

const between = (low: number, high: number) => fc.nat(1e6).map((k) => low + ((high - low) * k) / 1e6);

function read(p: number, center: number[], reach: number) {
  const batch = createWallBatch(center.length, 1);
  batch.centers.set(center);
  batch.reach[0] = reach;
  paraboloidWall(p, center.length).evaluate(batch);
  return { phi: batch.phi[0], gradient: [...batch.gradient] };
}

function differences(phi: (at: number[]) => number, at: number[], step: number) {
  return at.map((x, k) => (phi(at.with(k, x + step)) - phi(at.with(k, x - step))) / (2 * step));
}

test("the pair function's gradient matches finite differences", () => {
  const property = fc.property(fc.array(between(-5, 5), { minLength: 6, maxLength: 6 }), (centers) => {
    const gradient = new Float64Array(3);
    pairPhi(Float64Array.from(centers), 3, 0, 1, 2, gradient);
    const slopes = differences((at) => pairPhi(Float64Array.from(at), 3, 0, 1, 2), centers, 1e-4);
    expect([...gradient, ...gradient.map((g) => -g)]).toEqual(slopes.map((slope) => expect.closeTo(slope, 7)));
  });
  fc.assert(property, { seed: 1 });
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

test("the unit ball has its known volumes", () => {
  const known = [2, Math.PI, (4 * Math.PI) / 3, Math.PI ** 2 / 2];
  expect([1, 2, 3, 4].map(ballVolume)).toEqual(known.map((volume) => expect.closeTo(volume, 14)));
});
