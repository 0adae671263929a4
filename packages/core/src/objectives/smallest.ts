import type { Objective } from "../model/model.js";

/** A length this close to its bound counts as optimal. */
export const optimalGap = 1e-9;

export const smallest: Objective = {
  summary: "The least size that holds every sphere",
  isSizeFree: true,
  mayLeaveOut: false,
  supply: 1,
  measure: { name: "size", sign: 1, takesTarget: true },
  cost: (_, [layout]) => layout.size,
  optimalCost: (_, bound) => bound * (1 + optimalGap),
  record: ({ bound }) => ({ lowerBound: Math.max(bound, 0) }),
  boundIn: ({ lowerBound }) => lowerBound ?? -Infinity,
  describe: (_, { bound }, { size, length, best }) => ({
    headline: size,
    brief: `${size.name} ${size.text}`,
    figures: bound > 0 ? [{ key: "bound", name: "lower bound", text: length(bound, "down") }] : [],
    whenOptimal: `the size met the lower bound to nine digits, so this is ${best}`,
    mayGain: "find a smaller packing",
  }),
};
