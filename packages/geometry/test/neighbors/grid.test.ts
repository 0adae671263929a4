import { expect, test } from "vitest";
import { Grid } from "../../src/neighbors/grid.js";
import { range, seeded } from "../naive.js";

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
