import { obstacleValue, totalValue } from "../model/layouts.js";
import type { Model, Objective } from "../model/model.js";
import type { Phrases } from "../summary/figure.js";
import { formatNumber } from "../summary/numbers.js";

/** With one item type, a bound on the value is best said as a count. */
function describeBound(model: Model, upperBound: number, { items }: Phrases): string {
  const offered = model.itemTypes.filter(({ most }) => most > 0);
  const text = formatNumber(upperBound, "up");
  if (offered.length !== 1 || offered[0].value === 0) return text;
  return `${text} (${items(Math.floor((upperBound - obstacleValue(model)) / offered[0].value + 1e-6))})`;
}

export const fill: Objective = {
  summary: "The spheres of greatest total value that one container holds",
  isSizeFree: false,
  mayLeaveOut: true,
  supply: 1,
  measure: { name: "value", sign: -1, takesTarget: true },
  // Subtracting from 0 never gives −0.
  cost: (model, layouts) => 0 - totalValue(model, layouts),
  optimalCost: (_, bound) => bound * (1 - 1e-13),
  record: ({ cost, bound, status }) => ({ value: 0 - cost, upperBound: 0 - (status === "optimal" ? cost : bound) }),
  boundIn: ({ upperBound }) => 0 - (upperBound ?? Infinity),
  describe(model, { cost, bound, status }, phrases) {
    const { placed, items } = phrases;
    const isValued = model.problem.spheres.some(({ value }) => value !== undefined);
    const isBest = status === "optimal";
    const name = isValued ? "value" : model.space.dimension === 2 ? "area" : "volume";
    const value = formatNumber(0 - cost, "down");
    const figures = [{ key: "cost", name, text: isBest ? `${value}, proved best` : value, isKey: isValued || isBest }];
    if (bound > -Infinity && !isBest) {
      figures.push({ key: "bound", name: "upper bound", text: describeBound(model, -bound, phrases), isKey: isValued });
    }
    return {
      headline: { key: "placed", name: "this many fit", text: items(placed) },
      brief: `${placed} placed, ${name} ${value}`,
      figures,
      whenOptimal: `the ${name} met the upper bound, so this is proved best`,
      mayGain: "place more",
    };
  },
};
