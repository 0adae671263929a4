import { createRandom } from "@phipack/core";
import { countBins } from "@phipack/core/internal";
import { expect, test } from "vitest";
import { chooseGrades } from "../../src/many-bins/grades.js";
import { Master } from "../../src/many-bins/master.js";
import { simplex } from "../../src/many-bins/simplex.js";

const column = (cost, ...gives) => ({ cost, gives: Float64Array.from(gives) });
const dot = (a, b) => a.reduce((sum, x, k) => sum + x * b[k], 0);
const typesOf = (radii, wallClearances = []) =>
  radii.map((radius, at) => ({ radius, wallClearance: wallClearances[at] ?? 0 }));
/** Each place has its own item type as its only coordinate, so that a layout shows what was put where. */
const layoutOf = (...types) => ({ itemTypes: Int32Array.from(types), centers: Float64Array.from(types) });

test("the simplex meets the demands, and its prices prove that none is cheaper", () => {
  const random = createRandom(1);
  for (let round = 0; round < 100; round++) {
    const rows = 1 + random.integer(12);
    const each = (entry) => Array.from({ length: rows }, (_, k) => entry(k));
    const alone = (cost, amount) => each((row) => column(cost, ...each((k) => (k === row ? amount() : 0))));
    const mixed = Array.from({ length: 30 }, () => column(1, ...each(() => random.integer(4))));
    const columns = [...alone(1, () => 1 + random.integer(9)), ...alone(0, () => -1), ...mixed];
    const demands = each(() => random.integer(3) * random.integer(500));
    const { cost, uses, prices } = simplex(columns, demands);
    const given = each((k) => columns.reduce((sum, { gives }, at) => sum + uses[at] * gives[k], 0));
    expect(given).toEqual(demands.map((demand) => expect.closeTo(demand, 6)));
    expect(Math.min(...uses)).toBeGreaterThanOrEqual(0);
    expect(Math.max(...columns.map((one) => dot(prices, one.gives) - one.cost))).toBeLessThan(1e-8);
    expect(dot(prices, demands)).toBeCloseTo(cost, 6);
  }
});

test("the master combines its layouts, where the fullest first would take more bins", () => {
  const master = new Master(typesOf([3, 1]), [0, 1], [layoutOf(0), layoutOf(1, 1, 1, 1, 1, 1)]);
  master.add(layoutOf(0, 1, 1));
  expect(countBins(master.round(Int32Array.of(100, 260)))).toBe(110);
});

test("rounding gives every item once, in a place that holds it", () => {
  const random = createRandom(2);
  for (let round = 0; round < 30; round++) {
    const radii = Array.from({ length: round % 2 ? 200 : 6 }, (_, at) => 10 - at / 25);
    const types = typesOf(radii, radii.length < 10 ? radii.map(() => random.integer(2)) : []);
    const grades = chooseGrades(types);
    const master = new Master(
      types,
      grades,
      grades.map((type) => layoutOf(type, type)),
    );
    for (let more = 0; more < 10; more++)
      master.add(layoutOf(...[0, 1, 2, 3].map(() => grades[random.integer(grades.length)])));
    const wanted = Int32Array.from(radii, () => 1 + random.integer(40));
    const placed = new Int32Array(radii.length);
    const misplaced = [];
    for (const layout of master.round(wanted.slice())) {
      for (const [i, type] of layout.itemTypes.entries()) {
        placed[type] += layout.copies;
        const place = types[layout.centers[i]];
        if (types[type].radius > place.radius || types[type].wallClearance > place.wallClearance) misplaced.push(type);
      }
    }
    expect([placed, misplaced]).toEqual([wanted, []]);
  }
});
