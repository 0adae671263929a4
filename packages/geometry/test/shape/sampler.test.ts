import { expect, test } from "vitest";
import { createSampler } from "../../src/shape/sampler.js";
import { radialWall } from "../../src/walls/radial.js";
import { dot, mean, range, seeded } from "../naive.js";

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
