import { createRandom } from "@phipack/core";
import { countBins, countPlaced } from "@phipack/core/internal";
import { expect, test } from "vitest";
import { constructBins } from "../../src/many-bins/construct.js";
import { sample, wholeDemand } from "../../src/many-bins/demand.js";
import { exchange } from "../../src/many-bins/exchange.js";
import { costOf, Ledger } from "../../src/many-bins/ledger.js";
import { chooseCheaper, packEvenly } from "../../src/many-bins/redistribute.js";
import { searchBins } from "../../src/many-bins/search.js";
import { packSequentially } from "../../src/many-bins/sequential.js";
import { finish, layoutOf } from "../models.js";
import { fixedWork, lp, shopOf } from "./lengths.js";

const placedBy = (shop, layouts) => [...countPlaced(shop, layouts)];
const answersFor = (shop, context) => [...searchBins(shop, context, [])].filter(Boolean);

// The classic case on which first fit decreasing needs 11 bins for 9.
const hard = (times) =>
  shopOf(
    [51, 27, 26, 23],
    [6, 6, 6, 12].map((count) => count * times),
  );

test("a choice among several bins' worth of items saves bins", () => {
  const shop = hard(1);
  expect(countBins(constructBins(shop, wholeDemand(shop)))).toBeGreaterThan(9);
  expect(countBins(finish(packSequentially(shop, shop.groups[0], [], 4, fixedWork())))).toBe(9);
});

test("column generation finds the layouts that are worth repeating", () => {
  const shop = hard(100);
  const best = answersFor(shop, fixedWork(1, { lp })).at(-1);
  expect([countBins(best), placedBy(shop, best), best.length]).toEqual([900, [600, 600, 600, 1200], 2]);
});

test.each([
  ["with", { lp }],
  ["without", {}],
])("%s an LP backend, the cheapest bins are not those that are cheapest for their size", (_, context) => {
  const shop = shopOf(
    [25],
    [8],
    [
      { length: 100, cost: 9 },
      { length: 150, cost: 12 },
    ],
  );
  expect(costOf(shop, answersFor(shop, fixedWork(1, context)).at(-1))).toBe(18);
});

test("the last items go into the cheapest bin that holds them", () => {
  const shop = shopOf(
    [25],
    [13],
    [
      { length: 150, cost: 12 },
      { length: 100, cost: 9 },
      { length: 30, cost: 5 },
    ],
  );
  expect(constructBins(shop, wholeDemand(shop)).map(({ binType, copies }) => [binType, copies])).toEqual([
    [0, 2],
    [2, 1],
  ]);
});

test("cheaper bins are chosen for the most room, within the supplies", () => {
  const shop = shopOf(
    [25],
    [8],
    [
      { length: 100, cost: 9, supply: 1 },
      { length: 150, cost: 12 },
      { length: 50, cost: 5 },
    ],
  );
  const choose = (budget) => chooseCheaper(shop, shop.groups[0], wholeDemand(shop), new Ledger(shop), budget)?.sort();
  expect([choose(22), choose(21), choose(17)]).toEqual([[0, 1], [1, 2], undefined]);
});

test("what an even share leaves over stays in the demand", () => {
  const shop = shopOf([60, 30], [4, 4]);
  const demand = wholeDemand(shop);
  const layouts = finish(packEvenly(shop, demand, [0, 0], fixedWork()));
  expect([countBins(layouts), placedBy(shop, layouts), [...demand]]).toEqual([2, [2, 2], [2, 2]]);
});

test("an exchange changes only as many copies as the unplaced items serve", () => {
  const shop = shopOf([60, 30], [5, 2]);
  const demand = Int32Array.of(0, 2);
  const layouts = finish(exchange(shop, [{ ...layoutOf(100, [0, 0]), copies: 5 }], demand, fixedWork()));
  expect(layouts.map(({ itemTypes, copies }) => [[...itemTypes], copies])).toEqual([
    [[0], 3],
    [[0, 1], 2],
  ]);
  expect([...demand]).toEqual([0, 0]);
});

test("a sample is spread over the sizes, and has one of the largest", () => {
  expect(sample(Int32Array.of(0, 1, 40, 20), 0.1)).toEqual([
    [1, 1],
    [2, 4],
    [3, 2],
  ]);
});

test("every answer places each item once, within the supplies, and costs no more than the last", () => {
  const random = createRandom(3);
  for (let round = 0; round < 40; round++) {
    const lengths = Array.from({ length: 1 + random.integer(4) }, () => 15 + random.integer(60)).sort((a, b) => b - a);
    const counts = lengths.map(() => 1 + random.integer(round % 2 ? 6 : 200));
    const scarce = { length: 40 + random.integer(100), cost: random.integer(4), supply: random.integer(5) + 1 };
    const shop = shopOf(lengths, counts, [{ length: 100, cost: 5 }, scarce]);
    const answers = answersFor(shop, fixedWork(round, round % 3 ? { lp } : {}));
    const costs = answers.map((layouts) => costOf(shop, layouts));
    expect(answers.map((layouts) => placedBy(shop, layouts))).toEqual(answers.map(() => counts));
    expect(answers.filter((layouts) => new Ledger(shop, layouts).excess > 0)).toEqual([]);
    expect(costs).toEqual(costs.toSorted((a, b) => b - a));
    expect(costs).not.toEqual([]);
  }
});
