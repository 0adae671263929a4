import type { Objective } from "../model/model.js";

/** The cost is the size of the bin used, so that a result in a larger one says how near the search has come. */
export const fit: Objective = {
  summary: "Every sphere in the container of the given size",
  isSizeFree: false,
  mayLeaveOut: false,
  supply: 1,
  measure: { name: "size", sign: 1, takesTarget: false },
  cost: (_, [layout]) => layout.size,
  optimalCost: ({ binTypes }) => binTypes[0].size ?? Infinity,
  record: ({ bound }) => ({ lowerBound: Math.max(bound, 0) }),
  boundIn: ({ lowerBound }) => lowerBound ?? -Infinity,
  describe: (_, __, { placed, items }) => ({
    headline: { key: "placed", name: "they all fit", text: items(placed) },
    brief: "all fit",
    figures: [],
    whenOptimal: "they all fit",
    mayGain: "fit them all",
  }),
};
