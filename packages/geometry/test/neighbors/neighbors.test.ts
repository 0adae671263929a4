import { createRandom } from "@phipack/core";
import fc from "fast-check";
import { expect, test } from "vitest";
import { Grid } from "../../src/neighbors/grid.js";
import { NeighborSearch } from "../../src/neighbors/neighbors.js";
import { pairPhi } from "../../src/phi/pair.js";
import { range, seeded } from "../naive.js";

function found(search: NeighborSearch, centers: Float64Array, reach: Float64Array, periods?: Float64Array) {
  const count = search.find(centers, reach, periods);
  const pairs = Array.from({ length: count }, (_, k) => [search.pairs[2 * k], search.pairs[2 * k + 1]]);
  return pairs.map(([i, j]) => Math.min(i, j) * reach.length + Math.max(i, j)).sort((a, b) => a - b);
}

function bruteForce(centers: Float64Array, reach: Float64Array, n: number) {
  const pairs = [];
  for (let i = 0; i < reach.length; i++) {
    for (let j = i + 1; j < reach.length; j++) {
      if (pairPhi(centers, n, i, j, reach[i] + reach[j]) < 0) pairs.push(i * reach.length + j);
    }
  }
  return pairs;
}

test.each([2, 3, 4, 7, 24])("finds the pairs that brute force does in %i dimensions", (n) => {
  const search = new NeighborSearch(n);
  const cloud = fc.record({
    seed: fc.nat(),
    count: fc.integer({ min: 1, max: 250 }),
    ratio: fc.constantFrom(1, 3, 100, 1e7),
    scale: fc.constantFrom(1e-9, 1, 1e12),
    width: fc.constantFrom(0, 3, 10, 30),
    wideAxes: fc.integer({ min: 1, max: n }),
    outlier: fc.constantFrom(0, 0, 1e6),
  });
  let total = 0;
  const property = fc.property(cloud, ({ seed, count, ratio, scale, width, wideAxes, outlier }) => {
    const random = createRandom(seed);
    const reach = Float64Array.from({ length: count }, () => scale / ratio ** random.next());
    const spread = (k: number) => (k % n < wideAxes ? width : 0.1);
    const centers = Float64Array.from({ length: count * n }, (_, k) => scale * spread(k) * (random.next() - 0.5));
    centers[0] += outlier * scale;
    const expected = bruteForce(centers, reach, n);
    expect(found(search, centers, reach).join()).toBe(expected.join());
    total += expected.length;
  });
  fc.assert(property, { seed: 1, numRuns: 50 });
  expect(total).toBeGreaterThan(1000);
});

test("balls that only touch are no pair", () => {
  expect(found(new NeighborSearch(2), Float64Array.of(0, 0, 3, 4, 0, -4.9), Float64Array.of(2, 3, 3))).toEqual([2]);
});

test.each([2, 3, 4, 8])("finds each pair once, by its nearest images, in a cell of %i dimensions", (n) => {
  const search = new NeighborSearch(n);
  const cloud = fc.record({
    seed: fc.nat(),
    count: fc.integer({ min: 1, max: 200 }),
    ratio: fc.constantFrom(1, 3, 100),
    widths: fc.array(fc.constantFrom(0, 0.7, 2, 4.1, 7, 20), { minLength: n, maxLength: n }),
    // Centres may keep to a part of the cell, or lie in other copies of it.
    spread: fc.constantFrom(0.3, 1, 5),
  });
  let total = 0;
  const property = fc.property(cloud, ({ seed, count, ratio, widths, spread }) => {
    const random = createRandom(seed);
    const reach = Float64Array.from({ length: count }, () => 1 / ratio ** random.next());
    const centers = new Float64Array(count * n).map((_, k) => spread * (widths[k % n] || 5) * (random.next() - 0.1));
    const expected = [];
    for (let i = 0; i < count; i++) {
      for (let j = i + 1; j < count; j++) {
        const offsets = widths.map((width, k) => {
          const direct = Math.abs(centers[i * n + k] - centers[j * n + k]);
          return width ? Math.min(direct % width, width - (direct % width)) : direct;
        });
        if (Math.hypot(...offsets) < reach[i] + reach[j]) expected.push(i * count + j);
      }
    }
    expect(found(search, centers, reach, Float64Array.from(widths)).join()).toBe(expected.join());
    total += expected.length;
  });
  fc.assert(property, { seed: 1, numRuns: 80 });
  expect(total).toBeGreaterThan(100);
});

function gridOf(n, centers, reach, members = range(centers.length)) {
  const grid = new Grid(n);
  grid.fill(Int32Array.from(members), Float64Array.from(centers.flat()), new Float64Array(centers.length).fill(reach));
  return grid;
}

test.each([2, 3, 9])("each member is listed once, in the cell that holds its centre, in %i dimensions", (n) => {
  const { point } = seeded(n);
  const centers = range(300).map(() => point(n, -10, 10));
  const members = range(300).filter((i) => i % 3 > 0);
  const { spheres, rows, cellStart, axes, axisCount, low, strides, inverseCell } = gridOf(n, centers, 0.5, members);
  expect([...spheres].sort((a, b) => a - b)).toEqual(members);
  expect([...rows]).toEqual([...spheres].flatMap((sphere) => [...centers[sphere], 0.5]));
  const misplaced = [...spheres].filter((sphere, at) => {
    const steps = range(axisCount).map((a) => Math.floor((centers[sphere][axes[a]] - low[axes[a]]) * inverseCell));
    const cell = steps.reduce((sum, step, a) => sum + step * strides[a], 0);
    return at < cellStart[cell] || at >= cellStart[cell + 1];
  });
  expect(misplaced).toEqual([]);
});

test("a far sphere widens the cells, and does not multiply them", () => {
  const { cells, axisCount } = gridOf(
    3,
    [
      [0, 0, 0],
      [1, 1, 1],
      [1e12, 1e12, 1e12],
    ],
    1e-3,
  );
  expect(range(axisCount).reduce((total, a) => total * cells[a], 1)).toBeLessThanOrEqual(24);
});

test("a centre that is not finite is refused", () => {
  expect(() =>
    gridOf(
      2,
      [
        [0, 0],
        [Infinity, 0],
      ],
      1,
    ),
  ).toThrow(RangeError);
});
