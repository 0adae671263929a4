import type { Objective } from "../model/model.js";
import { nearestTotals } from "../model/totals.js";
import { formatAmount, formatNumber } from "../summary/numbers.js";
import { isPriced } from "../summary/stock.js";
import { fewest } from "./fewest.js";

export const cheapest: Objective = {
  summary: "Every sphere, in containers from the stock at the least total cost",
  isSizeFree: false,
  mayLeaveOut: false,
  supply: Infinity,
  takesStock: true,
  measure: { name: "cost", sign: 1, takesTarget: true },
  cost: ({ binTypes }, layouts) =>
    nearestTotals.round(layouts.map(({ binType, copies }) => [copies, binTypes[binType].cost])),
  breakTie: fewest.breakTie,
  optimalCost: (_, bound) => bound,
  record: ({ cost, bound }) => ({ cost, leastCost: Math.max(bound, 0) }),
  boundIn: ({ leastCost }) => leastCost ?? -Infinity,
  describe({ problem, space }, { cost, bound, status }, { best }) {
    const name = isPriced(problem) ? "cost" : `stock ${space.dimension === 2 ? "area" : "volume"}`;
    const shown = isPriced(problem) ? formatAmount : formatNumber;
    const isBest = status === "optimal";
    const text = shown(cost, "up");
    const figures = [{ key: "cost", name, text: isBest ? `${text}, ${best}` : text, isKey: true }];
    if (bound > -Infinity && !isBest)
      figures.push({ key: "bound", name: "lower bound", text: shown(bound, "down"), isKey: true });
    return {
      headline: { key: "cost", name, text },
      brief: `${name} ${text}`,
      figures,
      whenOptimal: `the ${name} met the lower bound, so this is ${best}`,
      mayGain: "find a cheaper plan",
    };
  },
};
