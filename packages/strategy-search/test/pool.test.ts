import { createRandom } from "@phipack/core";
import { expect, test } from "vitest";
import { Pool } from "../src/phases/pool.js";

const packing = (size) => ({ centers: new Float64Array(0), size });

function sizesDrawn(pool) {
  const random = createRandom(1);
  return new Set(Array.from({ length: 200 }, () => pool.draw(random).size));
}

function poolOf(...sizes) {
  const pool = new Pool();
  for (const size of sizes) pool.offer(packing(size), size);
  return pool;
}

test("the best member is drawn until rounds from it fail", () => {
  const pool = poolOf(10.2, 10, 10.1);
  expect(sizesDrawn(pool)).toEqual(new Set([10]));
  const best = pool.draw(createRandom(1));
  for (let round = 0; round < 5; round++) pool.offer(packing(10), 10, best);
  expect(sizesDrawn(pool)).toEqual(new Set([10, 10.1]));
});

test("an improvement takes its parent's place, and starts with no failures", () => {
  const pool = poolOf(10);
  const parent = pool.draw(createRandom(1));
  pool.offer(packing(10), Infinity, parent);
  expect(parent.failures).toBe(1);
  pool.offer(packing(9), 9, parent);
  expect(pool.draw(createRandom(1))).toEqual({ packing: packing(9), size: 9, failures: 0 });
  for (let round = 0; round < 50; round++) pool.offer(packing(9), 9, parent);
  expect(sizesDrawn(pool)).toEqual(new Set([9]));
});

test("layouts that share most of their contacts count as one, whatever their sizes", () => {
  const pool = new Pool(({ contacts }) => new Map(contacts.map((pair) => [pair, 1 / contacts.length])));
  for (const [size, contacts] of [
    [10, [1, 2, 3, 4]],
    [9, [1, 2, 3, 5]],
    [9.5, [1, 2, 3, 6]],
    [11, [1, 2, 7, 8]],
  ]) {
    pool.offer({ ...packing(size), contacts }, size);
  }
  expect(new Set(pool.shuffled(createRandom(1)).map(({ size }) => size))).toEqual(new Set([9, 11]));
});
