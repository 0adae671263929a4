import { createRandom } from "@phipack/core";
import { expect, test } from "vitest";
import { chooseGrades, createRefiller, holds } from "../../src/many-bins/grades.js";
import { Ledger } from "../../src/many-bins/ledger.js";
import { Master } from "../../src/many-bins/master.js";
import { lp, shopOf } from "./lengths.js";

/** Each place has its own item type as its only coordinate, so that a layout shows what was put where. */
const layoutOf = (binType, ...types) => ({
  binType,
  copies: 1,
  itemTypes: Int32Array.from(types),
  centers: Float64Array.from(types),
});
const withoutDuals = { solve: (program) => ({ ...lp.solve(program), duals: undefined }) };

function masterOf(shop, solver, ...layouts) {
  const master = new Master(shop, chooseGrades(shop, shop.groups[0]), solver);
  for (const layout of layouts) master.add(layout);
  return master;
}

test.each([
  ["gives duals", lp],
  ["gives none", withoutDuals],
])("on a backend that %s, the master combines its layouts and prices the items", (_, solver) => {
  const shop = shopOf([60, 16], [100, 260]);
  const master = masterOf(shop, solver, layoutOf(0, 0), layoutOf(0, 1, 1, 1, 1, 1, 1), layoutOf(0, 0, 1, 1));
  const { uses, prices, cost } = master.relax(Int32Array.of(100, 260), new Ledger(shop));
  expect(uses.map(({ column, times }) => [column.counts, Math.round(times)]).sort()).toEqual([
    [[1, 2], 100],
    [[6], 10],
  ]);
  expect([cost, ...prices]).toEqual([110, 2 / 3, 1 / 6].map((right) => expect.closeTo(right, 1)));
});

test("the master keeps to a supply, and to the most bins for a group", () => {
  const stock = [
    { length: 100, cost: 1, supply: 3 },
    { length: 200, cost: 3 },
  ];
  const timesIn = (more) => {
    const shop = shopOf([50], [22], stock, more);
    const master = masterOf(shop, lp, layoutOf(0, 0, 0), layoutOf(1, 0, 0, 0, 0));
    const [demand, ledger] = [Int32Array.of(22), new Ledger(shop)];
    const uses = master.chooseWhole(demand, ledger, master.relax(demand, ledger));
    return [0, 1].map((binType) => uses.find(({ column }) => column.layout.binType === binType).times);
  };
  expect([timesIn({}), timesIn({ maxBins: 6 })]).toEqual([
    [3, 4],
    [1, 5],
  ]);
});

test("a backend that fails leaves the master without an optimum", () => {
  const shop = shopOf([50], [4]);
  const failing = { solve: () => ({ status: "too-large", message: "" }) };
  expect(masterOf(shop, failing, layoutOf(0, 0, 0)).relax(Int32Array.of(4), new Ledger(shop))).toBeUndefined();
});

test.each([
  ["is larger", { radius: 11 }],
  ["stays farther from the walls", { wallClearance: 2 }],
  ["is heavier", { mass: 6 }],
  ["has a narrower hole", { hole: 3 }],
  ["is of another class", { class: "b" }],
  ["is of another group", { group: "y" }],
])("a place is not handed down to an item that %s", (_, change) => {
  const item = { radius: 10, wallClearance: 1, mass: 5, hole: 4, class: "a", group: "x" };
  expect([holds(item, { ...item, radius: 9 }), holds(item, { ...item, radius: 9, ...change })]).toEqual([true, false]);
});

test("many item types are merged into grades, and each gets a place that holds it", () => {
  const random = createRandom(2);
  const radii = Array.from({ length: 200 }, (_, at) => 10 - at / 25);
  const demand = Int32Array.from(radii, () => 1 + random.integer(3));
  const shop = shopOf(radii, [...demand]);
  const grades = chooseGrades(shop, shop.groups[0]);
  expect([grades.length <= 24, grades.flat()]).toEqual([true, [...radii.keys()]]);
  const refill = createRefiller(shop, demand);
  const placed = new Int32Array(radii.length);
  for (let bin = 0; bin < 100; bin++) {
    const { itemTypes, centers } = refill(layoutOf(0, ...grades.map(([first]) => first)));
    for (const type of itemTypes) placed[type]++;
    expect(itemTypes.every((type, i) => radii[type] <= radii[centers[i]])).toBe(true);
  }
  expect([...placed]).toEqual(shop.itemTypes.map(({ most }) => most));
});
