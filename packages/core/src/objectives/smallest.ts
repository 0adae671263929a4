import type { Objective } from "../model/model.js";
import { formatNumber } from "../summary/numbers.js";

/** A size or a scale that is within this share of its bound counts as optimal. */
export const optimalGap = { size: 1e-6, scale: 1e-9 } as const;

/** The gap rounded up to one digit, such as 5e-7. */
function gapText(size: number, bound: number): string {
  return Number(formatNumber(Math.max(size / bound - 1, Number.EPSILON), "up", 1)).toExponential();
}

export const smallest: Objective = {
  summary: "The least size that holds every sphere",
  isSizeFree: true,
  mayLeaveOut: false,
  supply: 1,
  measure: { name: "size", sign: 1, takesTarget: true },
  cost: (_, [layout]) => layout.size,
  optimalCost: (_, bound) => bound * (1 + optimalGap.size),
  record: ({ bound }) => ({ lowerBound: Math.max(bound, 0) }),
  boundIn: ({ lowerBound }) => lowerBound ?? -Infinity,
  describe: (_, { cost, bound }, { size, length, best }) => ({
    headline: size,
    brief: `${size.name} ${size.text}`,
    figures: bound > 0 ? [{ key: "bound", name: "lower bound", text: length(bound, "down") }] : [],
    whenOptimal: `the size met the lower bound to within ${gapText(cost, bound)}, so this is ${best}`,
    mayGain: "find a smaller packing",
  }),
};
