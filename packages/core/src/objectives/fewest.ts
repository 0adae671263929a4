import { stockUsed } from "../model/handiness.js";
import type { Objective } from "../model/model.js";

export const fewest: Objective = {
  summary: "Every sphere, in as few copies of the container as it can",
  isSizeFree: false,
  mayLeaveOut: false,
  supply: Infinity,
  measure: { name: "containers", sign: 1, takesTarget: true },
  cost: ({ binTypes }, layouts) =>
    layouts.reduce((sum, { binType, copies }) => sum + copies * binTypes[binType].cost, 0),
  breakTie: (model, first, second) => stockUsed(model, first) - stockUsed(model, second) || 0,
  optimalCost: (_, bound) => bound,
  record: ({ cost, bound }) => ({ bins: cost, leastBins: Math.max(bound, 1) }),
  boundIn: ({ leastBins }) => leastBins ?? -Infinity,
  describe(_, { cost, bound, status }, { bins, binName, best }) {
    const isBest = status === "optimal";
    const figures = [{ key: "cost", name: `${binName}s`, text: `${cost}${isBest ? `, ${best}` : ""}`, isKey: isBest }];
    if (bound > -Infinity && !isBest)
      figures.push({ key: "bound", name: "lower bound", text: bins(bound), isKey: true });
    return {
      headline: { key: "cost", name: "you need", text: bins(cost) },
      brief: bins(cost),
      figures,
      whenOptimal: `the number of ${binName}s met the lower bound, so this is ${best}`,
      mayGain: `need fewer ${binName}s`,
    };
  },
};
