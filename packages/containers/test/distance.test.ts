// Distances against the curve that defines each shape, outside it and on its axes too.
import type { ContainerParameters, ContainerPlugin } from "@phipack/core";
import { createWallBatch } from "@phipack/geometry";
import fc from "fast-check";
import { expect, test } from "vitest";
import { ellipsoid, hourglass, hyperboloid, paraboloid } from "../src/index.js";

interface Shape {
  plugin: ContainerPlugin;
  parameters: ContainerParameters;
  curve(t: number): number[];
  isInside(x: number, y: number): boolean;
}

const shapes: Record<string, (a: number, b: number) => Shape> = {
  paraboloid: (p) => ({
    plugin: paraboloid,
    parameters: { p },
    curve: (t) => [p * Math.sinh(t), (p * Math.sinh(t) ** 2) / 2],
    isInside: (x, y) => x * x <= 2 * p * y,
  }),
  hyperboloid: (a, b) => ({
    plugin: hyperboloid,
    parameters: { a, b },
    curve: (t) => [a * Math.sinh(t), b * (Math.cosh(t) - 1)],
    isInside: (x, y) => y >= b * (Math.hypot(1, x / a) - 1),
  }),
  hourglass: (a, b) => ({
    plugin: hourglass,
    parameters: { a, b, waist: 0 },
    curve: (t) => [a * Math.cosh(t), b * Math.sinh(t)],
    isInside: (x, y) => (x / a) ** 2 - (y / b) ** 2 <= 1,
  }),
  ellipsoid: (a, b) => ({
    plugin: ellipsoid,
    parameters: { semiAxes: [a, b] },
    curve: (t) => [a * Math.cos(t), b * Math.sin(t)],
    isInside: (x, y) => Math.hypot(x / a, y / b) <= 1,
  }),
};

/** Scans the curve, and narrows in on every local minimum. */
function bruteForce({ curve }: Shape, x: number, y: number) {
  const away = (t: number) => Math.hypot(curve(t)[0] - x, curve(t)[1] - y);
  const step = 0.02;
  let least = Infinity;
  for (let t = -10; t <= 10; t += step) {
    if (away(t) > away(t - step) || away(t) > away(t + step)) continue;
    let [low, high] = [t - step, t + step];
    for (let round = 0; round < 90; round++) {
      const third = (high - low) / 3;
      if (away(low + third) < away(high - third)) high -= third;
      else low += third;
    }
    least = Math.min(least, away(low));
  }
  return least;
}

const length = fc.integer({ min: -150, max: 150 }).map((k) => 10 ** (k / 100));
const coordinate = fc.oneof(fc.constantFrom(0, 1e-12, 1e-6), length, length);

test.each(Object.keys(shapes))("the distance to the %s is the least to any point of it", (name) => {
  const property = fc.property(length, length, coordinate, coordinate, fc.boolean(), (a, b, x, height, below) => {
    const y = below ? -height : height;
    const shape = shapes[name](a, b);
    const batch = { ...createWallBatch(2, 1), size: 1, centers: Float64Array.of(x, y) };
    shape.plugin.create(shape.parameters, 2).walls[0].evaluate(batch);
    expect(batch.phi[0]).toBeCloseTo((shape.isInside(x, y) ? 1 : -1) * bruteForce(shape, x, y), 9);
  });
  fc.assert(property, { seed: 1, numRuns: 300 });
});
