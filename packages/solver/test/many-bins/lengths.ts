import { createRandom } from "@phipack/core";
import { highs } from "@phipack/lp-highs";
import { layoutOf } from "../models.js";

/**
 * Bin packing in one dimension. Each bin is { length, cost, supply }. It constructs by first fit, and searches every choice.
 */
export function shopOf(lengths, counts, stock = [{ length: 100 }], more = {}) {
  const longest = Math.max(...stock.map(({ length }) => length));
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
  const bins = stock.map(({ length, cost = 1, supply = Infinity }, binType) => {
    const laid = (choice) =>
      choice?.items.length ? { ...layoutOf(length, ...choice.items.map((type) => [type, 0])), binType } : undefined;
    return {
      cost,
      supply,
      volume: length / longest,
      capacity: (type) => Math.floor(length / lengths[type]),
      shareOf: (type) => (lengths[type] > length ? Infinity : lengths[type] / length),
      construct: (knapsack) => laid(choices(knapsack, length)[0]),
      *search(knapsack, _context, { toBeat }) {
        yield;
        return laid(choices(knapsack, length).sort((a, b) => b.value - a.value)[0]) ?? toBeat;
      },
    };
  });
  return {
    itemTypes: lengths.map((radius, type) => ({
      ...{ radius, hole: 0, wallClearance: 0, mass: 0 },
      weight: radius / longest,
      most: counts[type],
    })),
    bins,
    groups: [{ types: [...lengths.keys()], bins: [...stock.keys()], bound: 0 }],
    groupOf: new Int32Array(lengths.length),
    maxBins: Infinity,
    stockUsed: ({ length }) => length,
    ...more,
  };
}

export const lp = await highs.open();
export const fixedWork = (seed = 1, more = {}) => ({ random: createRandom(seed), ...more });
