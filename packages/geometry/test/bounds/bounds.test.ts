import { createRandom } from "@phipack/core";
import { createInstance } from "@phipack/geometry";
import { expect, test } from "vitest";
import { leastBins } from "../../src/bounds/bins.js";
import { largestRadius } from "../../src/bounds/largest-sphere.js";
import { mostValue } from "../../src/bounds/value.js";
import { presolve } from "../../src/presolve/presolve.js";
import { containerOf, modelOf } from "../models.js";

const typesOf = (keys) => presolve(modelOf({ goal: "fewest", ...keys })).itemTypes;

test.each([
  ["a square that they span", { size: 4 }, 4],
  ["a single file", { container: { type: "box", base: [2] }, size: 10 }, 5],
  ["a circle too small for two", { container: { type: "ball" }, size: 1.999 }, 1],
  ["a hexagon of seven", { container: { type: "ball" }, size: 3 }, 7],
  ["a square, with clearances", { size: 5, clearance: { pair: 0.5, wall: 0.25, lid: 0.25 } }, 4],
])("the capacity for unit discs in %s is the number that fit", (_, keys, count) => {
  expect(typesOf({ ...keys, spheres: [{ radius: 1 }] })[0].capacity).toBe(count);
});

test("no capacity is below a square grid's count, at any scale", () => {
  const random = createRandom(1);
  for (let round = 0; round < 60; round++) {
    const [dimension, side, radius] = [2 + random.integer(4), 1 + random.integer(6), 2 ** (random.integer(60) - 30)];
    const [{ capacity }] = typesOf({ dimension, size: 2 * side * radius, spheres: [{ radius }] });
    expect(capacity).toBeGreaterThanOrEqual(side ** dimension);
  }
});

test("the bound on bins counts items that exclude each other, as well as volume", () => {
  const large = [
    { radius: 3.2, count: 2 },
    { radius: 3.1, count: 3 },
  ];
  expect(leastBins(typesOf({ size: 10, spheres: large }), "most")).toBe(5);
  const mixed = typesOf({
    size: 10,
    spheres: [
      { radius: 3.2, count: 3 },
      { radius: 0.1, count: 7000 },
    ],
  });
  expect(leastBins(mixed, "most")).toBe(Math.ceil((Math.PI * (3 * 3.2 ** 2 + 70)) / 100));
});

test("the bound on the value is never below the best choice by volume and count", () => {
  const random = createRandom(2);
  for (let round = 0; round < 200; round++) {
    const shares = Array.from({ length: 7 }, () => 0.05 + 0.5 * random.next()).sort((a, b) => b - a);
    const itemTypes = shares.map((share) => ({ share, wallClearance: 0, capacity: 3 }));
    const values = shares.map(() => (round % 2 ? 1 + random.integer(5) : random.next()));
    const knapsack = values.map((value, itemType) => ({ itemType, least: 0, most: 1, value }));
    let best = 0;
    for (let chosen = 0; chosen < 128; chosen++) {
      const sum = (each) => each.reduce((total, one, type) => total + ((chosen >> type) & 1) * one, 0);
      if (sum(shares) <= 1 && sum(shares.map(() => 1)) <= 3) best = Math.max(best, sum(values));
    }
    const bound = mostValue(itemTypes, knapsack);
    expect(bound).toBeGreaterThanOrEqual(best * (1 - 1e-15));
    expect(bound).toBeLessThanOrEqual(best + Math.max(...values));
    if (round % 2) expect(bound).toBe(Math.floor(bound));
  }
});

test("the largest circle in a triangle of sides 3, 4 and 5 has radius 1", () => {
  const container = {
    type: "outline",
    points: [
      [0, 0],
      [4, 0],
      [0, 3],
    ],
  };
  const { problem } = modelOf({ container, spheres: [{ radius: 1 }] });
  const instance = createInstance(problem, containerOf(problem));
  const largest = (wanted) => largestRadius(instance, 1 / instance.sizeUnit, { wall: 0, lid: 0 }, wanted);
  expect(largest(0.99)).toBe(Infinity);
  expect(largest(2)).toBeGreaterThanOrEqual(1);
  expect(largest(2)).toBeLessThan(1.001);
});
