import { createRandom } from "@phipack/core";
import { expect, test } from "vitest";
import { Book } from "../src/bins/book.js";
import { cover } from "../src/bins/cover.js";
import { chooseGrades } from "../src/bins/grades.js";
import { binsOf } from "../src/bins/plan.js";

const column = (cost, ...gives) => ({ cost, gives: Float64Array.from(gives) });
const dot = (a, b) => a.reduce((sum, x, k) => sum + x * b[k], 0);
const kindsOf = (radii, wallClearances = []) =>
  radii.map((radius, at) => ({ radius, wallClearance: wallClearances[at] ?? 0 }));
/** Each place has its own kind as its only coordinate, so that a plan shows what was put where. */
const loadOf = (...kinds) => ({ kinds: Int32Array.from(kinds), centers: Float64Array.from(kinds) });

test("a cover meets the demands, and its prices prove that none is cheaper", () => {
  const random = createRandom(1);
  for (let round = 0; round < 100; round++) {
    const rows = 1 + random.integer(12);
    const each = (entry) => Array.from({ length: rows }, (_, k) => entry(k));
    const alone = (cost, amount) => each((row) => column(cost, ...each((k) => (k === row ? amount() : 0))));
    const mixed = Array.from({ length: 30 }, () => column(1, ...each(() => random.integer(4))));
    const columns = [...alone(1, () => 1 + random.integer(9)), ...alone(0, () => -1), ...mixed];
    const demands = each(() => random.integer(3) * random.integer(500));
    const { cost, uses, prices } = cover(columns, demands);
    const given = each((k) => columns.reduce((sum, { gives }, at) => sum + uses[at] * gives[k], 0));
    expect(given).toEqual(demands.map((demand) => expect.closeTo(demand, 6)));
    expect(Math.min(...uses)).toBeGreaterThanOrEqual(0);
    expect(Math.max(...columns.map((one) => dot(prices, one.gives) - one.cost))).toBeLessThan(1e-8);
    expect(dot(prices, demands)).toBeCloseTo(cost, 6);
  }
});

test("a book combines its loads, where the fullest load first would take more containers", () => {
  const book = new Book(kindsOf([3, 1]), [0, 1], [loadOf(0), loadOf(1, 1, 1, 1, 1, 1)]);
  book.add(loadOf(0, 1, 1));
  expect(binsOf(book.plan(Int32Array.of(100, 260)))).toBe(110);
});

test("a plan has every sphere once, in a place that holds it", () => {
  const random = createRandom(2);
  for (let round = 0; round < 30; round++) {
    const radii = Array.from({ length: round % 2 ? 200 : 6 }, (_, at) => 10 - at / 25);
    const kinds = kindsOf(radii, radii.length < 10 ? radii.map(() => random.integer(2)) : []);
    const grades = chooseGrades(kinds);
    const book = new Book(
      kinds,
      grades,
      grades.map((kind) => loadOf(kind, kind)),
    );
    for (let more = 0; more < 10; more++)
      book.add(loadOf(...[0, 1, 2, 3].map(() => grades[random.integer(grades.length)])));
    const wanted = Int32Array.from(radii, () => 1 + random.integer(40));
    const placed = new Int32Array(radii.length);
    const misplaced = [];
    for (const { load, copies } of book.plan(wanted.slice())) {
      for (const [i, kind] of load.kinds.entries()) {
        placed[kind] += copies;
        const place = kinds[load.centers[i]];
        if (kinds[kind].radius > place.radius || kinds[kind].wallClearance > place.wallClearance) misplaced.push(kind);
      }
    }
    expect([placed, misplaced]).toEqual([wanted, []]);
  }
});
