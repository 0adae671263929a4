import { createRandom } from "@phipack/core";
import { countBins, countPlaced } from "@phipack/core/internal";
import { expect, test } from "vitest";
import { generateColumns } from "../../src/many-bins/column-generation.js";
import { constructBins, sample, wholeDemand } from "../../src/many-bins/demand.js";
import { exchange } from "../../src/many-bins/exchange.js";
import { packEvenly } from "../../src/many-bins/redistribute.js";
import { searchBins } from "../../src/many-bins/search.js";
import { packSequentially } from "../../src/many-bins/sequential.js";
import { finish, layoutOf } from "../models.js";

/** Bin packing in one dimension, in bins of length 100. It constructs by first fit, and searches every choice. */
function packerOf(lengths, counts) {
  const itemTypes = lengths.map((length, type) => {
    return {
      radius: length,
      share: length / 100,
      wallClearance: 0,
      capacity: Math.floor(100 / length),
      most: counts[type],
    };
  });
  const choices = ([entry, ...rest], room) => {
    if (!entry) return [{ items: [], value: 0 }];
    const most = Math.min(entry.most, Math.floor(room / lengths[entry.itemType]));
    return Array.from({ length: Math.max(0, most + 1 - entry.least) }, (_, fewer) => most - fewer).flatMap((count) =>
      choices(rest, room - count * lengths[entry.itemType]).map(({ items, value }) => ({
        items: [...new Array(count).fill(entry.itemType), ...items],
        value: value + count * entry.value,
      })),
    );
  };
  const laid = ({ items }) => layoutOf(100, ...items.map((type) => [type, 0]));
  return {
    itemTypes,
    construct: (knapsack) => laid(choices(knapsack, 100)[0]),
    *search(knapsack) {
      yield;
      return laid(choices(knapsack, 100).reduce((best, choice) => (choice.value > best.value ? choice : best)));
    },
  };
}

const fixedWork = (seed = 1) => ({ random: createRandom(seed) });
const placedBy = (packer, layouts) => [...countPlaced(packer, layouts)];

// The classic case on which first fit decreasing needs 11 bins for 9.
const hard = (times) =>
  packerOf(
    [51, 27, 26, 23],
    [6, 6, 6, 12].map((count) => count * times),
  );

test("a choice among several bins' worth of items saves bins", () => {
  const packer = hard(1);
  expect(countBins(constructBins(packer, wholeDemand(packer.itemTypes)))).toBeGreaterThanOrEqual(11);
  expect(countBins(finish(packSequentially(packer, 4, fixedWork())))).toBe(9);
});

test("column generation finds the layouts that are worth repeating", () => {
  const packer = hard(100);
  const best = [...generateColumns(packer, fixedWork())].filter(Boolean).at(-1);
  expect([countBins(best), placedBy(packer, best)]).toEqual([900, [600, 600, 600, 1200]]);
  expect(best.length).toBeLessThan(5);
});

test("what an even share leaves over stays in the demand", () => {
  const packer = packerOf([60, 30], [3, 4]);
  const demand = wholeDemand(packer.itemTypes);
  const layouts = finish(packEvenly(packer, demand, 2, fixedWork()));
  expect([countBins(layouts), placedBy(packer, layouts), [...demand]]).toEqual([2, [2, 2], [1, 2]]);
});

test("an exchange changes only as many copies as the unplaced items serve", () => {
  const packer = packerOf([60, 30], [5, 2]);
  const demand = Int32Array.of(0, 2);
  const layouts = finish(exchange(packer, [{ ...layoutOf(100, [0, 0]), copies: 5 }], demand, fixedWork()));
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

test("every answer places each item once, in fewer bins than the last", () => {
  const random = createRandom(3);
  for (let round = 0; round < 40; round++) {
    const lengths = Array.from({ length: 1 + random.integer(4) }, () => 15 + random.integer(60)).sort((a, b) => b - a);
    const counts = lengths.map(() => 1 + random.integer(round % 2 ? 6 : 200));
    const packer = packerOf(lengths, counts);
    const answers = [...searchBins(packer, 1, fixedWork(round), undefined)].filter(Boolean);
    const bins = answers.map(countBins);
    expect(answers.map((layouts) => placedBy(packer, layouts))).toEqual(answers.map(() => counts));
    expect(bins).toEqual([...new Set(bins)].sort((a, b) => b - a));
    expect(bins).not.toEqual([]);
  }
});
