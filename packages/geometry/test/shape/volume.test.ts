import { expect, test } from "vitest";
import { ballVolume, sizeForVolume } from "../../src/shape/volume.js";
import { near } from "../naive.js";

test("the unit ball has its known volumes", () => {
  expect([1, 2, 3, 4].map(ballVolume)).toEqual(near([2, Math.PI, (4 * Math.PI) / 3, Math.PI ** 2 / 2], 14));
});

test.each([1e-27, 0.3, 1, 7, 1e27])("the side of a cube is found from below, when it is %d", (side) => {
  const share = sizeForVolume({ volume: (size) => size * size * size }, side * side * side) / side;
  expect(share).toBeLessThanOrEqual(1);
  expect(share).toBeGreaterThan(1 - 1e-12);
});
