import type { Objective } from "../model/model.js";
import { formatNumber } from "../summary/numbers.js";
import { optimalGap } from "./smallest.js";

/** The cost is minus the scale. */
export const largest: Objective = {
  summary: "The greatest factor on every radius at which all the spheres fit",
  isSizeFree: false,
  scalesItems: true,
  mayLeaveOut: false,
  supply: 1,
  measure: { name: "scale", sign: -1, takesTarget: true },
  cost: (_, [{ scale = 1 }]) => -scale,
  optimalCost: (_, bound) => bound * (1 - optimalGap.scale),
  record: ({ bound }) => (bound > -Infinity ? { upperBound: -bound } : {}),
  boundIn: ({ upperBound = Infinity }) => -upperBound,
  describe(_, { cost, bound }, { best }) {
    const headline = { key: "cost", name: "radii scaled by", text: formatNumber(-cost, "down"), isKey: true };
    const limit = bound > -Infinity ? [{ key: "bound", name: "upper bound", text: formatNumber(-bound, "up") }] : [];
    return {
      headline,
      brief: `scale ${headline.text}`,
      figures: [headline, ...limit],
      whenOptimal: `the scale met the upper bound to nine digits, so this is ${best}`,
      mayGain: "make them larger",
    };
  },
};
