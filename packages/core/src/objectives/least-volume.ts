import type { Objective } from "../model/model.js";
import { withValues } from "../problem/ranges.js";
import { formatNumber } from "../summary/numbers.js";
import { formatSides, shapeOf } from "../summary/stock.js";
import { smallest } from "./smallest.js";

/** The goal `smallest`, for a container with free parameters. A bound for some values is none for the others, so it has none. */
export const leastVolume: Objective = {
  ...smallest,
  measure: { name: "volume", sign: 1, takesTarget: true },
  cost: ({ binTypes: [{ container, problem }] }, [{ size, values }]) =>
    shapeOf({ container, problem: withValues(problem, values) }, size).volume,
  record: () => ({ lowerBound: 0 }),
  boundIn: () => -Infinity,
  describe({ space, binTypes: [{ container, problem }] }, { cost }) {
    const name = space.dimension === 2 ? "area" : "volume";
    const headline = { key: "cost", name, text: formatNumber(cost, "up"), isKey: true };
    const reached = container.parameters.flatMap(({ name, kind }) => {
      const values = [problem.container[name] ?? []].flat().map(Number);
      const text = formatSides(values, kind === "length" ? problem.unit : undefined, "up");
      return values.length > 0 ? { key: name, name, text } : [];
    });
    return {
      headline,
      brief: `${name} ${headline.text}`,
      figures: [...reached, headline],
      whenOptimal: "",
      mayGain: "find a smaller container",
    };
  },
};
