import { expect, test } from "vitest";
import { createWallBatch, reachFor } from "../../src/walls/batch.js";
import { flatWall, lidWall } from "../../src/walls/flat.js";
import { near, readWall } from "../naive.js";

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
